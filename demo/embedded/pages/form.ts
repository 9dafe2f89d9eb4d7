import { attrs, html, type Template } from "../live/html.js"
import { isRecord, type Params } from "../live/params.js"
import { Page } from "./page.js"

/** A form's parameters, with the rows in order. */
type Recipe = { fields: Params; rows: Params[] }

const EXAMPLE: Recipe = {
  fields: { title: "Pancakes" },
  rows: [
    { name: "Flour", amount: "200 g" },
    { name: "Milk", amount: "300 ml" },
    { name: "Eggs", amount: "2" },
  ],
}
const CHANGE = JSON.stringify([["dispatch", { event: "change" }]])

const text = (value: unknown): string => (typeof value === "string" ? value : "")
const blank = (value: unknown): boolean => !text(value).trim()

/** `cast_embed/3` with `sort_param` and `drop_param`: an unknown index is a new row, and unsorted rows go last. */
function cast(fields: Params): Recipe {
  const given = isRecord(fields.ingredients) ? fields.ingredients : {}
  const [sort, drop] = [fields.ingredients_sort, fields.ingredients_drop].map((list) =>
    Array.isArray(list) ? list.map(String) : [],
  ) as [string[], string[]]
  const indexes = [...sort, ...Object.keys(given).filter((index) => !sort.includes(index))]
  const rows = indexes.filter((index) => !drop.includes(index)).map((index) => given[index])
  return { fields, rows: rows.map((row) => (isRecord(row) ? row : {})) }
}

/** As `inputs_for` does it: a row keeps its id, and a new one takes the first free number from the count up. */
function persistentIds(rows: Params[]): string[] {
  const seen = new Set(rows.map((row) => text(row._persistent_id)).filter(Boolean))
  return rows.map((row) => {
    let free = seen.size
    while (seen.has(String(free))) free++
    const id = text(row._persistent_id) || String(free)
    seen.add(id)
    return id
  })
}

/** The twin of `DemoWeb.FormLive`. */
export class FormLive extends Page {
  protected readonly name = "form"
  #saved = EXAMPLE
  #form = EXAMPLE
  #status = ""

  override handleEvent(event: string, { recipe }: Params): void {
    if (!isRecord(recipe)) throw new Error("the form has no recipe")
    const { fields, rows } = (this.#form = cast(recipe))
    const valid = !blank(fields.title) && !rows.some(({ name }) => blank(name))
    this.#status = event !== "save" ? "" : valid ? "Saved." : "Not saved."
    if (event === "save" && valid) this.#saved = this.#form
  }

  protected content(): Template {
    const { fields, rows } = this.#form
    const ids = persistentIds(rows)
    const saved = this.#saved.rows.map(
      ({ name, amount }) => html`<li>${text(name)} <span class="count">${text(amount)}</span></li>`,
    )
    return html`<h1>Recipe editor</h1>
      <p class="lead">
        Reorder the rows, even half-typed. There is no handler for it: Ecto's sort_param reads the order.
      </p>
      <div id="editor" class="editor" phx-hook="LiveBridge">
        <form id="recipe" method="post" phx-change="validate" phx-submit="save">
          ${renderInput("recipe", "recipe", fields, "Title", true)}
          <h2 id="ingredients-title">Ingredients</h2>
          <lv-sortable-list
            id="ingredients"
            items=".row"
            handle=".handle"
            aria-labelledby="ingredients-title"
          >
            ${rows.map((row, index) => renderRow(row, index, ids[index]!))}
          </lv-sortable-list>
          <input type="hidden" name="recipe[ingredients_drop][]" />
          <div class="buttons">
            <button
              id="add"
              type="button"
              class="button"
              name="recipe[ingredients_sort][]"
              value="new"
              phx-click="${CHANGE}"
            >
              Add an ingredient
            </button>
            <button id="save" class="button primary">Save</button>
            <span id="status" role="status">${this.#status}</span>
          </div>
        </form>
        <section id="saved" class="column" aria-labelledby="saved-title">
          <h2 id="saved-title">${text(this.#saved.fields.title)} <span class="count">as saved</span></h2>
          <ol>
            ${saved}
          </ol>
        </section>
      </div>`
  }
}

function renderRow(row: Params, index: number, persistentId: string): Template {
  const id = `recipe_ingredients_${persistentId}`
  const name = `recipe[ingredients][${index}]`
  const move = (by: number): string =>
    JSON.stringify([["dispatch", { detail: { by }, event: "demo:move", to: `#${id}` }]])
  return html`<input type="hidden" name="${name}[_persistent_id]" value="${persistentId}" />
    <div id="${id}" class="card row">
      <input type="hidden" name="recipe[ingredients_sort][]" value="${index}" />
      <button type="button" class="handle" aria-label="Move ingredient ${index + 1}"></button>
      ${renderInput(id, name, row, "Name", true)} ${renderInput(id, name, row, "Amount", false)}
      <div class="actions">
        <button
          type="button"
          class="icon up"
          aria-label="Move ingredient ${index + 1} up"
          phx-click="${move(-1)}"
        ></button>
        <button
          type="button"
          class="icon down"
          aria-label="Move ingredient ${index + 1} down"
          phx-click="${move(1)}"
        ></button>
        <button
          type="button"
          class="icon remove"
          aria-label="Remove ingredient ${index + 1}"
          name="recipe[ingredients_drop][]"
          value="${index}"
          phx-click="${CHANGE}"
        ></button>
      </div>
    </div>`
}

function renderInput(
  formId: string,
  formName: string,
  params: Params,
  label: string,
  required: boolean,
): Template {
  const field = label.toLowerCase()
  const id = `${formId}_${field}`
  const used = field in params && !(`_unused_${field}` in params)
  const error = required && used && blank(params[field])
  const state = attrs({
    value: field in params && text(params[field]),
    "aria-invalid": error && "true",
    "aria-describedby": error && `${id}_error`,
  })
  return html`<div class="field">
    <label for="${id}">${label}</label>
    <input
      id="${id}"
      class="input"
      name="${formName}[${field}]"
      autocomplete="off"
      phx-debounce="300"
      ${state}
    />
    ${error && html`<span id="${id}_error" class="error">${label} can't be blank</span>`}
  </div>`
}
