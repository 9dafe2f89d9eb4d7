import { current, emit, words } from "../shared/dom.js"
import * as ledger from "../shared/ledger.js"
import { dropOutcomes, listAt, listOf, placeAt, putAt, type DragDetail, type Place } from "../shared/lists.js"
import { mark, unmark } from "../shared/marks.js"
import { slide } from "../shared/slide.js"
import { submit } from "./drop.js"
import type { ListModel } from "./model.js"

/** One held item, from pick-up to drop, whatever device holds it. */
export class Drag implements ledger.Entry {
  readonly layer = ledger.DRAG
  #place?: Place
  #ended = false

  /** `onLost` runs when the server takes the item or its list away. */
  constructor(
    readonly from: ListModel,
    public item: HTMLElement,
    readonly onLost: () => void,
  ) {
    ledger.add(this)
    this.#emit("lv-drag-start")
  }

  moveTo(place: Place): void {
    const list = listOf(this.item)
    if (list === place.list && list.items().indexOf(this.item) === place.index) return
    const neighbour = document.getElementById(place.next ?? place.prev ?? "")
    this.#place = place
    slide([this.item, neighbour], place.list.animation, () => ledger.refresh(this))
    this.#emit("lv-drag-move")
  }

  drop(): void {
    const list = listOf(this.item)
    if (this.#ended || !list) return this.cancel()
    // The neighbours on screen, less those that are there only because someone else is dragging them.
    const items = list.items().filter((item) => item === this.item || !ledger.movedBy(ledger.PREVIEW, item))
    const place = placeAt(
      list,
      items.filter((item) => item !== this.item),
      items.indexOf(this.item),
    )
    const detail = this.#detail(false)
    this.#end()
    dropOutcomes.set(detail, this.#place ? submit(this.item, place) : Promise.resolve(false))
    emit(this.from.element, "lv-drag-end", detail)
  }

  cancel(): void {
    if (this.#ended) return
    slide([this.item], this.from.animation, () => this.#end())
    this.#emit("lv-drag-end", true)
  }

  scope(): (Element | undefined)[] {
    return [this.from.element, this.#place?.list.element]
  }

  apply(put: ledger.Put): void {
    const item = current(this.item)
    if (!item) return
    this.item = item
    mark(item, this, { class: words(this.from.element.ghostClass ?? "drag-ghost") })
    if (this.#place) putAt(put, [item], this.#place)
  }

  patched(): void {
    if (!this.item.isConnected || (this.#place && !listAt(this.#place))) this.onLost()
  }

  #end(): void {
    this.#ended = true
    ledger.remove(this)
    unmark(this.item, this)
  }

  #detail(cancelled: boolean): DragDetail {
    const { item } = this
    const list = listOf(item) ?? this.from
    const items = list.items()
    return {
      item,
      items: [item],
      list: list.element,
      next: items[items.indexOf(item) + 1] ?? null,
      cancelled,
      copy: false,
    }
  }

  #emit(type: string, cancelled = false): void {
    emit(this.from.element, type, this.#detail(cancelled))
  }
}
