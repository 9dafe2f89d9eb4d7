/** Takes held items to where a key leads. The arrows follow the screen. */
import { restingRect } from "../../shared/slide.js"
import { across, boxOf, centerOf, isReachable, overlaps, spanOf, type Way } from "../layout/boxes.js"
import { flowOf } from "../layout/flow.js"
import { farness, itemToward } from "../layout/nearest.js"
import { itemAround, lists, type ListModel } from "../model/list.js"
import { showNearest, spotsAround } from "./aim.js"
import type { Drag, Spot } from "./drag.js"

export const WAYS: Record<string, Way | undefined> = {
  ArrowLeft: { axis: "x", sign: -1 },
  ArrowRight: { axis: "x", sign: 1 },
  ArrowUp: { axis: "y", sign: -1 },
  ArrowDown: { axis: "y", sign: 1 },
}

/** `key` is an arrow, Home or End. */
export function step(drag: Drag, key: string): void {
  const { list, index } = drag.spot
  const { items } = drag.others(list)
  const flow = flowOf(list)
  const way = WAYS[key]
  if (!way) return drag.moveTo({ list, index: key === "End" ? items.length : 0 })
  if (way.axis === flow.axis) return drag.moveTo(pastNeighbour(drag, way.sign * flow.sign))
  const neighbour = flow.wraps && itemToward(items, restingRect(drag.ghosts[0]), way, index)
  if (neighbour) {
    const spots = spotsAround(drag, list, neighbour.index)
    return drag.steer(spots[0], (show) => showNearest(drag, spots, centerOf(neighbour.box), show))
  }
  const spot = inAnotherList(drag, way)
  if (spot) drag.moveTo(spot)
}

/** The spot beyond the next item that shows, forwards or back. */
function pastNeighbour(drag: Drag, step: number): Spot {
  const { spot } = drag
  const { items } = drag.others(spot.list)
  let passed = step > 0 ? spot.index : spot.index - 1
  while (items[passed] && !boxOf(items[passed])) passed += step
  return items[passed] ? { list: spot.list, index: step > 0 ? passed + 1 : passed, early: step > 0 } : spot
}

/** In a tree, goes into the item above or out to the parent. Otherwise, to the next list that takes the items. */
function inAnotherList(drag: Drag, way: Way): Spot | undefined {
  const { list, index } = drag.spot
  const backwards = way.axis === "x" && getComputedStyle(list.element).direction === "rtl"
  const step = backwards ? -way.sign : way.sign
  const branch = step > 0 ? intoBranch(drag) : outOfBranch(drag)
  if (branch) return branch
  const apart = openLists(drag).filter(
    ({ element }) => !element.contains(list.element) && !list.element.contains(element),
  )
  const to = nextList(list, apart, way, step)
  return to && { list: to, index }
}

/** The end of the list in the item above the held ones. */
export function intoBranch(drag: Drag): Spot | undefined {
  const { list, index } = drag.spot
  const above = drag.others(list).items[index - 1]
  const inner = above && openLists(drag, above).find(({ element }) => itemAround(element)[0] === above)
  return inner && { list: inner, index: drag.others(inner).items.length }
}

/** The spot after the item that the held ones are in. */
export function outOfBranch(drag: Drag): Spot | undefined {
  const [parent, outer] = itemAround(drag.spot.list.element)
  if (!outer || !drag.admits(outer)) return
  return { list: outer, index: drag.others(outer).countBefore(parent.nextElementSibling), early: true }
}

/** The lists that take the items and can be seen, in the order of the markup. */
export function openLists(drag: Drag, within: Element = document.documentElement): ListModel[] {
  const modal = drag.from.element.closest("dialog[open],[aria-modal=true]")
  const inScope = (element: Element): boolean =>
    (within === document.documentElement || within.contains(element)) && (!modal || modal.contains(element))
  return [...lists]
    .filter(
      (list) => inScope(list.element) && list.container() && drag.admits(list) && isReachable(list.element),
    )
    .sort((a, b) => (follows(b, a) ? -1 : 1))
}

/** The nearest list on that side. With none, as when lists are stacked or wrap, the next in the markup. */
function nextList(list: ListModel, candidates: ListModel[], way: Way, step: number): ListModel | undefined {
  const own = restingRect(list.element)
  const side = across(way.axis)
  const measured = candidates.map((other) => {
    const box = restingRect(other.element)
    const [start, end] = spanOf(box, side)
    // An empty list may have no extent at all.
    const level = overlaps(spanOf(own, side), [start - 2, end + 2])
    return { other, level, farness: farness(own, box, way), gap: Math.abs(box[way.axis] - own[way.axis]) }
  })
  const ahead = measured
    .filter(({ level, farness }) => level && farness < Infinity)
    .sort((a, b) => a.gap - b.gap)
  const rest = measured.filter(({ other, level }) => !level && follows(other, list) === step > 0)
  return (ahead[0] ?? rest.at(step > 0 ? 0 : -1))?.other
}

function follows(list: ListModel, other: ListModel): boolean {
  return !!(other.element.compareDocumentPosition(list.element) & Node.DOCUMENT_POSITION_FOLLOWING)
}
