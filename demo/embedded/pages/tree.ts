import seed from "../../phoenix/priv/tree.json" with { type: "json" }
import { attrs, html, type Template } from "../live/html.js"
import type { Params } from "../live/params.js"
import { targetOf, transfer } from "../order.js"
import { read, write } from "../store.js"
import { removeButton } from "./buttons.js"
import { Page } from "./page.js"

type Entry = (typeof seed.root)[number]
type Folders = Map<string, Entry[]>

const KINDS = ["folder", "page", "link"]
let added = 0

/** An id, and the id of everything under it. */
const within = (folders: Folders, id: string): string[] => [
  id,
  ...(folders.get(id) ?? []).flatMap((entry) => within(folders, entry.id)),
]

function lockedIn(folders: Folders): Record<string, number> {
  const indexed = [...folders.values()].flatMap((entries) => [...entries.entries()])
  return Object.fromEntries(indexed.filter(([, { locked }]) => locked).map(([index, { id }]) => [id, index]))
}

/** The twin of `DemoWeb.TreeLive`. */
export class TreeLive extends Page {
  protected readonly name = "tree"
  readonly #closed = new Set(["archive"])

  get #folders(): Folders {
    return read(this.topic, () => new Map<string, Entry[]>(Object.entries(seed)))
  }

  override mount(params: Params): void {
    super.mount(params)
    this.subscribe()
  }

  override handleEvent(event: string, payload: Params): Params | void {
    const id = typeof payload.id === "string" ? payload.id : ""
    if (event === "drop") return this.answer(this.#drop(payload))
    if (event === "remove") return this.answer(this.#drop({ id, onto: "trash" }))
    if (event === "empty") return this.answer(this.#emptyTrash())
    if (event === "open") this.#closed.delete(id)
    if (event === "close" && this.#folders.has(id)) this.#closed.add(id)
  }

  /** Returns the reason when the drop is refused. */
  #drop(drop: Params): string | undefined {
    const folders = this.#folders
    const target = targetOf(drop) ?? ""
    const kind = drop.copy === true && KINDS.find((kind) => kind === drop.id)
    const entry = kind
      ? { id: `new-${++added}`, kind, label: `New ${kind}`, locked: false }
      : [...folders.values()].flat().find(({ id }) => id === drop.id)
    if (!entry || entry.locked || !folders.has(target) || within(folders, entry.id).includes(target))
      return "That entry cannot go there."
    const moved = transfer(folders, entry, target, { ...drop, locked: lockedIn(folders) })
    if (kind === "folder") moved.set(entry.id, [])
    write(this.topic, moved)
  }

  #emptyTrash(): void {
    const folders = new Map(this.#folders)
    for (const id of within(folders, "trash")) folders.delete(id)
    write(this.topic, folders.set("trash", []))
  }

  protected content(): Template {
    const trashed = this.#folders.get("trash")!
    const row = (domId: string, id: string, kind: string, label: string): Template =>
      html`<div id="${domId}" data-id="${id}" data-kind="${kind}" class="row">
        <span class="name">${label}</span>
      </div>`
    return html`<h1>Site files</h1>
      <p class="lead">
        Drop an entry on a folder, or between two rows. Rest on a closed folder, and it loads and opens.
      </p>
      ${this.renderNotice()}
      <div
        id="tree"
        class="tree"
        phx-hook="LiveBridge"
        lv-on="lv-reorder->drop lv-drop->drop lv-drag-rest->open"
      >
        <section class="column">
          <h2 id="palette-title">New</h2>
          <lv-sortable-list id="palette" group="files" pull="copy" put="none" aria-labelledby="palette-title">
            ${KINDS.map((kind) => row(`kind-${kind}`, kind, kind, kind[0]!.toUpperCase() + kind.slice(1)))}
          </lv-sortable-list>
        </section>
        <section class="column">
          <h2>Files</h2>
          ${this.#renderBranch("root", "Files")}
        </section>
        <section class="column">
          <h2 id="trash-title">Trash</h2>
          <lv-sortable-list id="trash" group="files" no-sort aria-labelledby="trash-title">
            ${trashed.map(({ id, kind, label }) => row(`trashed-${id}`, id, kind, label))}
          </lv-sortable-list>
          <button id="empty" class="button" ${attrs({ disabled: !trashed.length })} phx-click="empty">
            Empty the trash
          </button>
        </section>
      </div>`
  }

  #renderBranch(id: string, label: string): Template {
    return html`<lv-sortable-list
      id="children-${id}"
      data-id="${id}"
      class="branch"
      group="files"
      drop-on=".folder"
      locked=".locked"
      aria-label="${label}"
    >
      ${this.#folders.get(id)!.map((entry) => this.#renderEntry(entry))}
    </lv-sortable-list>`
  }

  #renderEntry({ id, kind, label, locked }: Entry): Template {
    const children = this.#folders.get(id)
    const open = !this.#closed.has(id)
    const size = children && `${children.length} ${children.length === 1 ? "item" : "items"}`
    const toggle = html`<button
      type="button"
      class="icon toggle"
      aria-label="Contents of ${label}"
      aria-expanded="${String(open)}"
      phx-click="${open ? "close" : "open"}"
      phx-value-id="${id}"
    ></button>`
    return html`<div
      id="entry-${id}"
      data-id="${id}"
      class="entry ${children && "folder"} ${locked && "locked"}"
      aria-label="${label}"
    >
      <div class="row" data-kind="${kind}">
        ${children && toggle}
        <span class="name">${label}</span>
        <span class="count">${size ?? (locked ? "locked" : kind)}</span>
        ${!locked && removeButton(id, label)}
      </div>
      ${children && open && this.#renderBranch(id, label)}
    </div>`
  }
}
