/** Takes held items to where a key leads. The arrows follow the screen. */
import { restingRect } from "../../shared/slide.js"
import { across, boxOf, centerOf, overlaps, spanOf, type Way } from "../layout/boxes.js"
import { flowOf } from "../layout/flow.js"
import { farness, itemToward } from "../layout/nearest.js"
import { modelOf, type ListModel } from "../model/list.js"
import { showNearest, spotsAround } from "./aim.js"
import { follows, intoBranch, openLists, outOfBranch } from "./branches.js"
import type { Drag } from "./drag.js"
import type { Spot } from "./placement.js"
import { goTo, indexOfStop, stopsIn, type Stop } from "./stops.js"
import { kindOfTarget, takesTargets } from "./target.js"

export const WAYS: Record<string, Way | undefined> = {
  ArrowLeft: { axis: "x", sign: -1 },
  ArrowRight: { axis: "x", sign: 1 },
  ArrowUp: { axis: "y", sign: -1 },
  ArrowDown: { axis: "y", sign: 1 },
}

/** `key` is an arrow, Home or End. */
export function step(drag: Drag, key: string): void {
  const list = (drag.target && modelOf(drag.target.item)) ?? drag.spot.list
  const flow = flowOf(list)
  const way = WAYS[key]
  const stops = takesTargets(list, drag.from) ? stopsIn(drag, list) : undefined
  if (!way) {
    const index = key === "End" ? drag.others(list).items.length : 0
    return goTo(drag, stops ? stops.at(key === "End" ? -1 : 0) : { list, index })
  }
  if (way.axis === flow.axis) {
    const step = way.sign * flow.sign
    return goTo(drag, stops ? stops[indexOfStop(drag, stops) + step] : pastNeighbour(drag, step))
  }
  if (!flow.wraps || !crossLine(drag, list, way)) goTo(drag, inAnotherList(drag, list, way))
}

/** Goes to the next row or column of a list that wraps. Returns whether there is one. */
function crossLine(drag: Drag, list: ListModel, way: Way): boolean {
  const from = drag.target?.item ?? drag.ghosts[0]
  const sorts = drag.sortsIn(list)
  const others = drag.others(list)
  const items = sorts
    ? others.items
    : list.items().filter((item) => item === drag.item || kindOfTarget(item, list, drag))
  const neighbour = itemToward(
    items,
    restingRect(from),
    way,
    sorts ? others.countBefore(from) : items.indexOf(from),
  )
  if (!neighbour) return false
  if (sorts) {
    const spots = spotsAround(drag, list, neighbour.index)
    drag.steer(spots[0], (show) => showNearest(drag, spots, centerOf(neighbour.box), show))
  } else goTo(drag, neighbour.item === drag.item ? "home" : neighbour.item)
  return true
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
function inAnotherList(drag: Drag, list: ListModel, way: Way): Stop | undefined {
  const backwards = way.axis === "x" && getComputedStyle(list.element).direction === "rtl"
  const step = backwards ? -way.sign : way.sign
  const branch = list === drag.spot.list && (step > 0 ? intoBranch(drag) : outOfBranch(drag))
  if (branch) return branch
  const isApart = ({ element }: ListModel): boolean =>
    !element.contains(list.element) && !list.element.contains(element)
  const hasStops = (other: ListModel): boolean =>
    other === drag.from || drag.sortsIn(other) || stopsIn(drag, other).length > 0
  const to = nextList(list, openLists(drag).filter(isApart).filter(hasStops), way, step)
  if (!to) return
  const index = drag.others(list).countBefore(drag.target?.item ?? drag.ghosts[0])
  if (drag.sortsIn(to)) return { list: to, index }
  const stops = stopsIn(drag, to)
  return to === drag.from ? "home" : (stops[index] ?? stops.at(-1))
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
