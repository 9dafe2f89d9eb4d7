import { renderVisitor } from "../drags.js"
import { html, type Template } from "../live/html.js"
import type { Params } from "../live/params.js"
import { read, write } from "../store.js"
import { handle } from "./buttons.js"
import { Page } from "./page.js"

interface Item {
  id: string
  name: string
  addedBy: string
}

const MAX_ITEMS = 100
const MAX_NAME = 80
const SEED = [
  "Book the venue",
  "Invite the speakers",
  "Open ticket sales",
  "Order the badges",
  "Test the projector",
].map((name, index) => ({ id: `${index + 1}`, name, addedBy: "Demo" }))

/** The twin of `DemoWeb.ItemsLive`. */
export class ItemsLive extends Page {
  protected readonly name = "items"
  #name = ""

  get #items(): Item[] {
    return read(this.topic, () => SEED)
  }

  override mount(params: Params): void {
    super.mount(params)
    this.subscribe()
  }

  override handleEvent(event: string, payload: Params): Params | void {
    const name = typeof payload.name === "string" ? payload.name : ""
    if (event === "drag") this.relay(payload)
    if (event === "type") this.#name = name
    if (event === "add") this.notice = this.#add(name.trim()) ?? ""
    if (event === "reorder") return this.answer(this.#reorder(payload.ids))
  }

  /** Returns the reason when the item is refused. */
  #add(name: string): string | undefined {
    const items = this.#items
    if (!name) return "Give the item a name."
    if ([...name].length > MAX_NAME) return `A name takes at most ${MAX_NAME} characters.`
    if (items.length >= MAX_ITEMS) return `The table takes at most ${MAX_ITEMS} items.`
    this.#name = ""
    write(this.topic, [...items, { id: `${items.length + 1}`, name, addedBy: this.visitor!.label }])
  }

  /** An unknown id is ignored, and an item that the client had not seen yet goes last. */
  #reorder(ids: unknown): string | undefined {
    if (!Array.isArray(ids)) return "That is not an order."
    const positions = new Map(ids.map((id, index) => [id, index]))
    const position = ({ id }: Item): number => positions.get(id) ?? ids.length
    write(
      this.topic,
      this.#items.toSorted((a, b) => position(a) - position(b)),
    )
  }

  protected content(): Template {
    const rows = this.#items.map(
      ({ id, name, addedBy }, index) =>
        html`<tr id="item-${id}" data-id="${id}">
          <td><span class="position">${handle(name)}${index + 1}</span></td>
          <td>${name}</td>
          <td>${addedBy}</td>
        </tr>`,
    )
    return html`<h1 id="items-title">Conference checklist</h1>
      <p class="lead">
        Open this page twice. A row that you drag moves in the other window as you go.
        ${renderVisitor(this.visitor)}
      </p>
      <form id="add-item" phx-change="type" phx-submit="add">
        <input
          class="input"
          name="name"
          value="${this.#name}"
          aria-label="New item"
          placeholder="New item"
          maxlength="80"
          autocomplete="off"
        />
        <button class="button primary">Add</button>
      </form>
      ${this.renderNotice()}
      <lv-drag-highlight
        id="checklist"
        phx-hook="LiveBridge"
        lv-on="lv-drag->drag"
        lv-handle="drag->show()"
        highlight-class="held"
        lock
      >
        <lv-sortable-list
          id="items"
          container="tbody"
          handle=".handle"
          send-order
          lv-on="lv-reorder->reorder"
        >
          <table aria-labelledby="items-title">
            <thead>
              <tr>
                <th scope="col">No.</th>
                <th scope="col">Item</th>
                <th scope="col">Added by</th>
              </tr>
            </thead>
            <tbody>
              ${rows}
            </tbody>
          </table>
        </lv-sortable-list>
      </lv-drag-highlight>`
  }
}
