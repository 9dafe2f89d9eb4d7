/** An item that a drag is aimed at: one to drop on, or one to trade places with. */
import { mark, unmark } from "../../shared/marks.js"
import { restingRect } from "../../shared/slide.js"
import { beyond, isReachable, spanOf, type Point } from "../layout/boxes.js"
import { flowOf } from "../layout/flow.js"
import { modelOf, type ListModel } from "../model/list.js"
import { Tracked } from "../model/tracked.js"

export type TargetKind = "drop-on" | "swap"

/** What a drop on this item of a list would do, if anything. */
export function kindOfTarget(
  item: HTMLElement,
  list: ListModel,
  { items, from }: { items: HTMLElement[]; from: ListModel },
): TargetKind | undefined {
  if (!takesTargets(list, from) || items.some((held) => held.contains(item))) return
  if (list.matches(item, "dropOn")) return "drop-on"
  const trades = swapsIn(list, { items, from }) && list.canLift(item) && !item.contains(items[0]!)
  return trades ? "swap" : undefined
}

/** Whether a list has items that a drag from another could be aimed at. A full list does. */
export function takesTargets(list: ListModel, from: ListModel): boolean {
  const { dropOn, swap, disabled } = list.element
  return !!(dropOn || swap) && !disabled && (list === from || list.isOpenTo(from))
}

/** Whether a drop in this list trades places. A list that would not take the other item gets a plain move. */
export function swapsIn(
  list: ListModel,
  { items, from }: { items: HTMLElement[]; from: ListModel },
): boolean {
  if (!list.element.swap || items.length > 1 || from.pull === "copy") return false
  return list === from ? !list.element.noSort : from.isOpenTo(list)
}

/** Whether a point is on the middle half of an item. Of a branch, that is of its own row, above its open list. */
export function isOnMiddle(item: HTMLElement, list: ListModel, point: Point): boolean {
  const { axis } = flowOf(list)
  const [start, end] = spanOf(restingRect(item), axis)
  const inner = [...item.querySelectorAll(list.element.localName)].find(isReachable)
  const last = inner && axis === "y" ? Math.min(restingRect(inner).top, end) : end
  const quarter = (last - start) / 4
  return !beyond(point[axis], [start + quarter, last - quarter])
}

/** A target, followed through patches, and marked for as long as it is one. */
export class Target {
  readonly #tracked: Tracked
  #marked: HTMLElement

  constructor(
    item: HTMLElement,
    readonly kind: TargetKind,
  ) {
    this.#tracked = new Tracked(item, modelOf(item)!.kin())
    this.#marked = item
    mark(item, this, { [`data-lv-${kind}`]: "" })
  }

  get item(): HTMLElement {
    return this.#marked
  }

  /** Finds the item again. Returns whether it is still there. */
  refresh(): boolean {
    const found = this.#tracked.find()
    if (found && found !== this.#marked) {
      this.release()
      mark((this.#marked = found), this, { [`data-lv-${this.kind}`]: "" })
    }
    return !!found
  }

  release(): void {
    unmark(this.#marked, this)
  }
}
