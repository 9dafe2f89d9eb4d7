/** Finds items by where they are on screen, in any layout, and measures a bounded number of them. */
import { across, boxOf, centerOf, distance, overlaps, spanOf, type Point, type Way } from "./boxes.js"
import type { Flow } from "./flow.js"
import { indexInLine } from "./line.js"

/** How many items to each side of a likely one are measured, where a list wraps. */
const REACH = 120
/** More pixels than any two boxes are apart. */
const FAR = 1e6

export interface Found {
  item: HTMLElement
  index: number
  box: DOMRect
  distance: number
}

/** The item nearest to a point. `hint` is the index of one that is near it, if that is known. */
export function nearestItem(
  items: HTMLElement[],
  point: Point,
  flow: Flow,
  hint?: number,
): Found | undefined {
  const measure = (box: DOMRect): number => distance(point, box)
  if (!flow.wraps) return best(items, indexInLine(items, point, flow), 1, measure)
  const likely =
    items.length > REACH ? (hint ?? indexInLine(items, point, { axis: across(flow.axis), sign: 1 })) : 0
  return best(items, likely, REACH, measure)
}

/** The item next to a box, in the way that an arrow points. `index` is about where the box is among them. */
export function itemToward(items: HTMLElement[], from: DOMRect, way: Way, index: number): Found | undefined {
  return best(items, index, REACH, (box) => farness(from, box, way))
}

/** How far a box is from another in one way. One that is level with it comes before any that is not. */
export function farness(from: DOMRect, box: DOMRect, { axis, sign }: Way): number {
  const [own, other] = [spanOf(from, axis), spanOf(box, axis)]
  const gap = sign > 0 ? other[0] - own[1] : own[0] - other[1]
  if (gap < -1) return Infinity
  const side = across(axis)
  const offset = Math.abs(centerOf(box)[side] - centerOf(from)[side])
  return overlaps(spanOf(from, side), spanOf(box, side)) ? gap + offset / FAR : FAR + gap + offset
}

function best(
  items: HTMLElement[],
  middle: number,
  reach: number,
  measure: (box: DOMRect) => number,
): Found | undefined {
  let found: Found | undefined
  for (const step of [-1, 1]) {
    let left = reach
    for (let index = step < 0 ? middle - 1 : middle; left && items[index]; index += step) {
      const item = items[index]!
      const box = boxOf(item)
      if (!box) continue
      left--
      const distance = measure(box)
      if (distance < (found?.distance ?? Infinity)) found = { item, index, box, distance }
    }
  }
  return found
}
