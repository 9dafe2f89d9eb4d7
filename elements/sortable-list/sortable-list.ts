import { ReactiveElement } from "@lit/reactive-element"
import { report } from "../../bridge/protocol.js"
import { rootOf } from "../shared/dom.js"
import { afterDrops, rewrite } from "../shared/ledger.js"
import { registerList } from "../shared/lists.js"
import { pinsOf } from "../shared/pins.js"
import { slide } from "../shared/slide.js"
import { messages, type ListMessages } from "./a11y/announce.js"
import { active } from "./model/active.js"
import { submit } from "./drop/submit.js"
import { hostStyles } from "./look/styles.js"
import { idOf, ListModel, modelFor, modelOf } from "./model/list.js"
import { placeAt } from "./model/place.js"
import { checkSettings } from "./model/settings.js"
import { sortList } from "./order/order-by.js"
import { join, leave } from "./page.js"
import { changesNoMarks, invalidate } from "./a11y/semantics.js"

/**
 * A list whose children the user reorders, and that always ends in the server's order.
 *
 * @tag lv-sortable-list
 * @slot - The items, each with an `id`.
 * @csspart place - The button that an empty list shows while an item is picked.
 * @cssproperty --lv-accent - The colour of a selection, of a lifted item and of a target. daisyUI's primary colour, else blue, by default.
 * @event lv-reorder - One a drop, on the list that the item left. Cancelable, with `respondWith`.
 * @event lv-reorder-rejected - The server refused a drop, or could not be reached. The `detail` is the drop's, with `reason`.
 * @event lv-drop - A drop on an item, on the list that the dropped one left. Cancelable, with `respondWith`.
 * @event lv-drop-rejected - As `lv-reorder-rejected`, for `lv-drop`.
 * @event lv-drag-rest - A drag has rested on an item, which is the event's target. Cancel it to keep a `<details>` there shut.
 * @event lv-drag-start - An item is about to be picked up. Cancelable.
 * @event lv-drag-move - The held item has a new place.
 * @event lv-drag-end - The held item was dropped or put back.
 * @event lv-select - The user changed the selection. `detail.ids` lists it.
 */
export class LvSortableList extends ReactiveElement {
  static override styles = hostStyles

  static override properties = {
    group: {},
    items: {},
    handle: {},
    container: {},
    orientation: {},
    disabled: { type: Boolean },
    filter: {},
    locked: {},
    dragFields: { type: Boolean, attribute: "drag-fields" },
    noSort: { type: Boolean, attribute: "no-sort" },
    swap: { type: Boolean },
    dropOn: { attribute: "drop-on" },
    restDelay: { type: Number, attribute: "rest-delay" },
    pick: {},
    pull: {},
    put: {},
    spill: {},
    max: { type: Number },
    multiple: { type: Boolean },
    sendOrder: { type: Boolean, attribute: "send-order" },
    orderBy: { attribute: "order-by" },
    animation: { type: Number },
    touchDelay: { type: Number, attribute: "touch-delay" },
    settle: { type: Number },
    dragClass: { attribute: "drag-class" },
    ghostClass: { attribute: "ghost-class" },
    selectedClass: { attribute: "selected-class" },
    messages: { type: Object },
  }

  /** What every list announces. Assign to its keys to translate the whole page. */
  static readonly defaultMessages: ListMessages = messages

  /** Lists with the same group trade items. */
  declare group: string | null
  /** A selector for the children that are items. The others stay put and are not counted. */
  declare items: string | null
  /** A selector for the part of an item that starts a drag and takes the focus. The whole item by default. */
  declare handle: string | null
  /** A selector for the descendant that holds the items, such as `tbody`. */
  declare container: string | null
  /** `vertical` or `horizontal`, which includes wrapping grids. Read from the layout by default. */
  declare orientation: "vertical" | "horizontal" | null
  /** Nothing is picked up here or dropped here. */
  declare disabled: boolean
  /** A selector for items, or parts of them, that start no drag. Their text can be selected. */
  declare filter: string | null
  /** A selector for items that cannot be lifted, and keep their index while others pass. */
  declare locked: string | null
  /** A drag may start on a text field that does not have the focus. A click still places the caret. */
  declare dragFields: boolean
  /** Items leave and arrive, and are not reordered within the list. */
  declare noSort: boolean
  /** A drop trades two items' places. */
  declare swap: boolean
  /** A selector for items that take a drop on their middle, which fires `lv-drop`. */
  declare dropOn: string | null
  /** Milliseconds that a drag rests on an item before `lv-drag-rest`. 600 by default. */
  declare restDelay: number | null
  /** A selector for a control in an item. A click on it lifts the item, and the next click drops it. */
  declare pick: string | null
  /** What a drag to another list does: `move` (the default), `copy`, or `none` to keep items in. */
  declare pull: "move" | "copy" | "none" | null
  /** The groups whose items can be dropped here, or `none`. The list's own group by default. */
  declare put: string | null
  /** With `cancel`, an item goes back to its first place whenever it is outside every list. `stay` by default. */
  declare spill: "stay" | "cancel" | null
  /** The list takes no items from other lists beyond this many. No limit by default. */
  declare max: number | null
  /** Several items can be selected and moved together. */
  declare multiple: boolean
  /** Adds `ids`, the target list's whole order, to `lv-reorder`. */
  declare sendOrder: boolean
  /** Keeps the items sorted by a `data-*` attribute: `position`, or `position desc`. */
  declare orderBy: string | null
  /** Milliseconds that items take to slide. 150 by default. */
  declare animation: number | null
  /** Milliseconds that a finger rests before it lifts an item. 250 by default. */
  declare touchDelay: number | null
  /** Milliseconds that an accepted drop waits for the server's render, or `Infinity`. 1000 by default. */
  declare settle: number | null
  /** Classes for the copy under the pointer. `drag-item` by default. */
  declare dragClass: string | null
  /** Classes for the held item, which shows where it would land. `drag-ghost` by default. */
  declare ghostClass: string | null
  /** Classes for a selected item. `drag-selected` by default. */
  declare selectedClass: string | null
  /** This list's announcements, as JSON, in place of the English ones. */
  declare messages: Partial<ListMessages> | null

  readonly #model = new ListModel(this)
  #observer?: MutationObserver

  /** The selected items, in order. */
  get selected(): HTMLElement[] {
    return this.#model.selected()
  }

  /**
   * Moves one of this list's items as a drop would. `item` and `toList` are elements or ids, and `index` is the
   * item's new index: last by default. Resolves to whether it moved and nobody refused.
   */
  async move(
    item: Element | string,
    toList: Element | string | null = this,
    index = Infinity,
  ): Promise<boolean> {
    const element = typeof toList === "string" ? rootOf(this).getElementById(toList) : (toList ?? this)
    const to = modelFor(element)
    const find = (): HTMLElement | undefined =>
      this.#model.items().find((own) => own === item || own.id === item || idOf(own) === item)
    // Someone's drag may show an item here that is still another list's.
    const node = afterDrops(find) ?? find()
    const from = node && afterDrops(() => modelOf(node))
    if (!node || !from || !to || Number.isNaN(+index)) {
      report(this, "got a bad argument in move(). Pass one of its items, a list and an index.")
      return false
    }
    if (from.element.disabled || from.isLocked(node)) return false
    if (!to.container() || !to.accepts([node], from)) return false
    const place = afterDrops(() => {
      // The index counts locked items, and a place does not.
      const pinsAhead = [...pinsOf(to).values()].filter((pin) => pin < index).length
      return placeAt(to, to.others([node]), Math.trunc(index) - pinsAhead)
    })
    let outcome!: Promise<boolean>
    slide([node, ...to.others([node]).slice(place.index, place.index + 1)], to.animation, () => {
      outcome = submit(node, [node], place)
    })
    return outcome
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback()
    registerList(this.#model)
    join(this.#model)
    this.#watch()
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback()
    this.#observer?.disconnect()
    leave(this.#model)
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot()
    root.append(document.createElement("slot"))
    return root
  }

  protected override updated(): void {
    if (this.isConnected) this.#watch()
    checkSettings(this)
    if (typeof this.orderBy === "string") rewrite(() => sortList(this.#model))
  }

  #watch(): void {
    this.#observer ??= new MutationObserver((records) => {
      // The end of a `phx-remove` transition takes an item away with no patch.
      active.drag?.patched()
      if (!changesNoMarks(this.#model, records)) invalidate(this.#model)
    })
    const attributes = !!(this.items || this.filter || this.locked)
    const subtree = attributes || !!(this.container || this.handle || this.pick)
    this.#observer.observe(this, { childList: true, subtree, attributes })
    invalidate(this.#model)
  }
}
