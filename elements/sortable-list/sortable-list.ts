import { css, ReactiveElement } from "@lit/reactive-element"
import { registerList } from "../shared/lists.js"
import { ListModel } from "./model.js"
import { press } from "./pointer.js"

/**
 * A list whose children the user reorders, and that always ends in the server's order.
 *
 * @tag lv-sortable-list
 * @slot - The items, each with an `id`.
 * @event lv-reorder - One a drop, on the list that the item left. Cancelable.
 * @event lv-reorder-rejected - The server refused a drop, or could not be reached.
 * @event lv-drag-start - An item was picked up.
 * @event lv-drag-move - The held item has a new place.
 * @event lv-drag-end - The held item was dropped or put back.
 */
export class LvSortableList extends ReactiveElement {
  static override styles = css`
    :host {
      display: block;
    }
    :host([hidden]) {
      display: none;
    }
  `

  static override properties = {
    group: {},
    items: {},
    handle: {},
    container: {},
    disabled: { type: Boolean },
    animation: { type: Number },
    touchDelay: { type: Number, attribute: "touch-delay" },
    settle: { type: Number },
    dragClass: { attribute: "drag-class" },
    ghostClass: { attribute: "ghost-class" },
    sendOrder: { type: Boolean, attribute: "send-order" },
  }

  /** Lists with the same group trade items. */
  declare group: string | null
  /** A selector for the children that are items. The others stay put and are not counted. */
  declare items: string | null
  /** A selector for the part of an item that starts a drag. */
  declare handle: string | null
  /** A selector for the descendant that holds the items, such as `tbody`. */
  declare container: string | null
  /** Nothing is picked up here or dropped here. */
  declare disabled: boolean
  /** Milliseconds that items take to slide. 150 by default. */
  declare animation: number | null
  /** Milliseconds that a finger rests before it lifts an item. 250 by default. */
  declare touchDelay: number | null
  /** Milliseconds that an accepted drop waits for the server's render. 1000 by default. */
  declare settle: number | null
  /** Classes for the copy under the pointer. `drag-item` by default. */
  declare dragClass: string | null
  /** Classes for the held item, which shows where it would land. `drag-ghost` by default. */
  declare ghostClass: string | null
  /** Adds `ids`, the target list's whole order, to `lv-reorder`. */
  declare sendOrder: boolean

  readonly #model = new ListModel(this)

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot()
    root.append(document.createElement("slot"))
    registerList(this.#model)
    this.addEventListener("pointerdown", (event) => press(this.#model, event))
    return root
  }
}
