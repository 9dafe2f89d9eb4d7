/** What the arrow keys pass through in a list whose items can be aimed at: its places and its targets, in turn. */
import { boxOf } from "../layout/boxes.js"
import type { ListModel } from "../model/list.js"
import type { Drag } from "./drag.js"
import type { Spot } from "./placement.js"
import { kindOfTarget } from "./target.js"

/** An item to aim at, a spot to move to, or the items' own home. */
export type Stop = HTMLElement | Spot | "home"

export function stopsIn(drag: Drag, list: ListModel): Stop[] {
  const others = drag.others(list)
  const sorts = drag.sortsIn(list)
  const stops: Stop[] = sorts ? [{ list, index: 0 }] : []
  for (const item of list.items()) {
    if (item === drag.item && !sorts) stops.push("home")
    if (drag.items.includes(item) || !boxOf(item)) continue
    if (kindOfTarget(item, list, drag)) stops.push(item)
    const index = others.indexOf(item)
    if (sorts && index !== undefined) stops.push({ list, index: index + 1, early: true })
  }
  return stops
}

/** Which of the stops the drag is at. */
export function indexOfStop(drag: Drag, stops: Stop[]): number {
  const { target, spot } = drag
  if (target) return stops.indexOf(target.item)
  return stops.findLastIndex((stop) => stop === "home" || (isSpot(stop) && stop.index <= spot.index))
}

export function goTo(drag: Drag, stop: Stop | undefined): void {
  if (stop instanceof HTMLElement) drag.aimAt(stop)
  else if (stop) drag.moveTo(stop === "home" ? undefined : stop)
}

function isSpot(stop: Stop): stop is Spot {
  return stop !== "home" && !(stop instanceof HTMLElement)
}
