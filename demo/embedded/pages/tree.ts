import seed from "../../phoenix/priv/tree.json" with { type: "json" }
import { layout } from "../layout.js"
import { html, type Template } from "../live/html.js"
import { isRecord, type Params } from "../live/params.js"
import { LiveView } from "../live/view.js"
import { place } from "../order.js"
import { read, roomOf, write } from "../store.js"

type Entry = { id: string; kind: string; label: string; children: Entry[] }

const KINDS = ["section", "page", "link"]
let added = 0

const flatten = (entries: Entry[]): Entry[] => entries.flatMap((entry) => [entry, ...flatten(entry.children)])
const find = (entries: Entry[], id: unknown): Entry | undefined =>
  flatten(entries).find((entry) => entry.id === id)
const without = (entries: Entry[], id: unknown): Entry[] =>
  entries
    .filter((entry) => entry.id !== id)
    .map((entry) => ({ ...entry, children: without(entry.children, id) }))

/** The twin of `DemoWeb.TreeLive`. */
export class TreeLive extends LiveView {
  override title = "Tree"
  #room = ""
  #notice = ""

  get #topic(): string {
    return `menu:${this.#room}`
  }

  get #entries(): Entry[] {
    return read<Entry[]>(this.#topic, () => seed)
  }

  override mount(params: Params): void {
    this.#room = roomOf(params)
    this.socket.subscribe(this.#topic, () => {})
  }

  override handleEvent(event: string, payload: Params): Params | void {
    this.#notice = ""
    if (event === "remove") return write(this.#topic, without(this.#entries, payload.id))
    if (!this.#drop(payload)) return { error: (this.#notice = "That entry cannot go there.") }
  }

  #drop(drop: Params): boolean {
    const kind = drop.copy === true && KINDS.find((kind) => kind === drop.id)
    const entry = kind
      ? { id: `new-${++added}`, kind, label: `New ${kind}`, children: [] }
      : find(this.#entries, drop.id)
    if (!entry || !isRecord(drop.to)) return false
    // The entry leaves the tree first, so a target inside it is not found.
    const root = { id: "root", kind: "section", label: "", children: without(this.#entries, entry.id) }
    const parent = find([root], drop.to.id)
    if (parent?.kind !== "section") return false
    parent.children = place(parent.children, entry, drop)
    write(this.#topic, root.children)
    return true
  }

  render(): Template {
    const palette = KINDS.map(
      (kind) =>
        html`<div id="kind-${kind}" data-id="${kind}" data-kind="${kind}" class="card row">
          ${kind[0]!.toUpperCase() + kind.slice(1)}
        </div>`,
    )
    return layout(
      "tree",
      this.#room,
      html`<h1>Site menu</h1>
        <p class="lead">
          Drag entries in and out of sections, or drag a new one in. A section takes its contents along.
        </p>
        <p id="notice" class="notice" role="status">${this.#notice}</p>
        <div id="tree" class="tree" phx-hook="LiveBridge" lv-on="lv-reorder->drop">
          <section class="column">
            <h2 id="palette-title">New entries</h2>
            <lv-sortable-list
              id="palette"
              group="menu"
              pull="copy"
              put="none"
              aria-labelledby="palette-title"
            >
              ${palette}
            </lv-sortable-list>
          </section>
          <section class="column">
            <h2>Menu</h2>
            ${renderBranch("root", "Menu", this.#entries)}
          </section>
        </div>`,
    )
  }
}

function renderBranch(id: string, label: string, entries: Entry[]): Template {
  return html`<lv-sortable-list
    id="children-${id}"
    data-id="${id}"
    class="branch"
    group="menu"
    aria-label="${label}"
  >
    ${entries.map(renderEntry)}
  </lv-sortable-list>`
}

function renderEntry({ id, kind, label, children }: Entry): Template {
  return html`<div id="entry-${id}" data-id="${id}" class="entry" aria-label="${label}">
    <div class="card row" data-kind="${kind}">
      <span class="name">${label}</span>
      <span class="count">${kind}</span>
      <button
        type="button"
        class="icon remove"
        aria-label="Remove ${label}"
        phx-click="remove"
        phx-value-id="${id}"
      ></button>
    </div>
    ${kind === "section" && renderBranch(id, label, children)}
  </div>`
}
