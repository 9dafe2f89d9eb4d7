import seed from "../../phoenix/priv/shopping.json" with { type: "json" }
import { attrs, html, type Template } from "../live/html.js"
import type { Params } from "../live/params.js"
import { Embedded, LiveComponent } from "../live/view.js"
import { targetOf, transfer } from "../order.js"
import { read, write } from "../store.js"
import { handle, removeButton } from "./buttons.js"
import { Page } from "./page.js"

type List = (typeof seed)[number]
type Item = List["items"][number]

let added = 0
const topic = (room: string): string => `shopping:${room}`
const listsOf = (room: string): List[] => read(topic(room), () => seed)

/** The twin of `DemoWeb.ShoppingLive`. */
export class ShoppingLive extends Page {
  protected readonly name = "shopping"
  #lists: List[] = []

  override mount(params: Params): void {
    super.mount(params)
    this.#lists = listsOf(this.room)
    this.subscribe(() => (this.#lists = listsOf(this.room)))
  }

  protected content(): Template {
    return html`<h1>Shopping lists</h1>
      <p class="lead">
        Each list is a LiveComponent. Drag an item by its handle, or focus the handle and press Space.
      </p>
      <div id="shopping" class="lists" phx-hook="LiveBridge">
        ${this.#lists.map((list) => new Embedded(ShoppingList, list.id, { list, room: this.room }))}
      </div>`
  }
}

/** The twin of `DemoWeb.ShoppingListComponent`. */
class ShoppingList extends LiveComponent<{ list: List; room: string }> {
  #name = ""
  #notice = ""

  override handleEvent(event: string, payload: Params): Params | void {
    this.#notice = ""
    switch (event) {
      case "move":
        return this.#move(payload)
      case "type":
        return void (this.#name = String(payload.name))
      case "add":
        return this.#add(String(payload.name).trim().slice(0, 80))
      case "toggle":
        return this.#change((items) =>
          items.map((item) => (item.id === payload.id ? { ...item, done: !item.done } : item)),
        )
      case "remove":
        return this.#change((items) => items.filter(({ id }) => id !== payload.id))
      case "clear":
        return this.#change((items) => items.filter(({ done }) => !done))
    }
  }

  #add(name: string): void {
    if (!name) return void (this.#notice = "Type what to buy.")
    this.#name = ""
    this.#change((items) => [...items, { id: `new-${++added}`, name, done: false }])
  }

  #change(change: (items: Item[]) => Item[]): void {
    const { room, list: own } = this.props
    write(
      topic(room),
      listsOf(room).map((list) => (list.id === own.id ? { ...list, items: change(list.items) } : list)),
    )
  }

  #move(drop: Params): Params | void {
    const lists = listsOf(this.props.room)
    const item = lists.flatMap(({ items }) => items).find(({ id }) => id === drop.id)
    const target = lists.find(({ id }) => id === targetOf(drop))
    if (!item || !target) return { error: (this.#notice = "That item or list is gone.") }
    const moved = transfer(new Map(lists.map(({ id, items }) => [id, items])), item, target.id, drop)
    write(
      topic(this.props.room),
      lists.map((list) => ({ ...list, items: moved.get(list.id)! })),
    )
  }

  render(): Template {
    const { id, title, items } = this.props.list
    return html`<section id="${id}-panel" class="column">
      <h2>
        <span id="${id}-title">${title}</span>
        <span class="count">${items.filter(({ done }) => !done).length} to buy</span>
      </h2>
      <lv-sortable-list
        id="${id}"
        group="shopping"
        handle=".handle"
        lv-on="lv-reorder->move"
        phx-target="${this.myself}"
        aria-labelledby="${id}-title"
      >
        ${items.map((item) => this.#renderItem(item))}
      </lv-sortable-list>
      <form id="${id}-form" phx-change="type" phx-submit="add" phx-target="${this.myself}">
        <input
          id="${id}-name"
          class="input"
          name="name"
          value="${this.#name}"
          maxlength="80"
          autocomplete="off"
          placeholder="Add an item"
          aria-label="Add to ${title}"
        />
        <button class="button primary">Add</button>
        <button
          type="button"
          class="button clear"
          ${attrs({ disabled: !items.some(({ done }) => done) })}
          phx-click="clear"
          phx-target="${this.myself}"
        >
          Clear done
        </button>
      </form>
      <p class="notice" role="status">${this.#notice}</p>
    </section>`
  }

  #renderItem({ id, name, done }: Item): Template {
    return html`<div id="item-${id}" data-id="${id}" class="card row">
      ${handle(name)}
      <label>
        <input
          type="checkbox"
          ${attrs({ checked: done })}
          phx-click="toggle"
          phx-value-id="${id}"
          phx-target="${this.myself}"
        />
        <span class="name">${name}</span>
      </label>
      ${removeButton(id, name, this.myself)}
    </div>`
  }
}
