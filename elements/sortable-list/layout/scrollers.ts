/** Measures the boxes that scroll. */
import { across, clamp, spanOf, type Axis, type Point, type Way } from "./boxes.js"

/** Pixels along an edge over which its bars are taken to be the same. */
const STRETCH = 16

/** Finds where a box's content starts to show, past any fixed or sticky bars that lie along one edge. */
export class Edges {
  /** Bars are found by hit tests, whose time grows with the page. So an edge is kept until something shifts. */
  readonly #known = new Map<Element, Partial<Record<Axis, { circumstances: string; edge: number }>>>()

  find(scroller: Element, box: DOMRect, way: Way, point: Point): number {
    const { axis, sign } = way
    const level = Math.floor(point[across(axis)] / STRETCH)
    const circumstances = [
      sign,
      level,
      offsetOf(scroller, axis),
      scrollX,
      scrollY,
      ...spanOf(box, axis),
    ].join()
    const known = this.#known.get(scroller) ?? {}
    if (known[axis]?.circumstances !== circumstances)
      known[axis] = { circumstances, edge: edgeWithinBars(scroller, box, way, point) }
    this.#known.set(scroller, known)
    return known[axis]!.edge
  }
}

function edgeWithinBars(scroller: Element, box: DOMRect, { axis, sign }: Way, point: Point): number {
  const [start, end] = spanOf(box, axis)
  const side = across(axis)
  const level = clamp(point[side], [spanOf(box, side)[0], spanOf(box, side)[1] - 1])
  let edge = sign > 0 ? end : start
  for (;;) {
    const probe = { [side]: level, [axis]: edge - sign * 2 }
    const bar = barAt(document.elementFromPoint(probe.x!, probe.y!), scroller)
    const inner = bar && spanOf(bar.getBoundingClientRect(), axis)[sign > 0 ? 0 : 1]
    // What covers half of the box is no bar.
    if (!bar || (inner! - edge) * sign >= 0 || (inner! - (start + end) / 2) * sign <= 0) return edge
    edge = inner!
  }
}

function barAt(node: Element | null, scroller: Element): Element | undefined {
  for (; node && !node.contains(scroller); node = node.parentElement)
    if (/fixed|sticky/.test(getComputedStyle(node).position)) return node
}

/** The part of a scroller's inside that is in the window. */
export function frameOf(scroller: Element): DOMRect {
  const { clientWidth, clientHeight } = document.scrollingElement ?? document.documentElement
  if (isPage(scroller)) return new DOMRect(0, 0, clientWidth, clientHeight)
  const { left, top, right, bottom } = scroller.getBoundingClientRect()
  const [x, y] = [Math.max(left, 0), Math.max(top, 0)]
  return new DOMRect(x, y, Math.min(right, clientWidth) - x, Math.min(bottom, clientHeight) - y)
}

export function hasRoom(scroller: Element, axis: Axis, sign: number): boolean {
  const { scrollWidth, clientWidth, scrollHeight, clientHeight } = scroller
  const range = axis === "x" ? scrollWidth - clientWidth : scrollHeight - clientHeight
  if (range < 1) return false
  // Offsets count down from 0 in a box that starts at its right or its bottom.
  const { direction, flexDirection, display } = getComputedStyle(scroller)
  const reverse =
    display.includes("flex") && flexDirection === (axis === "x" ? "row-reverse" : "column-reverse")
  const backwards = (axis === "x" && direction === "rtl") !== reverse
  const offset = offsetOf(scroller, axis)
  const fromStart = offset < 0 || (backwards && !offset) ? offset + range : offset
  return sign > 0 ? fromStart < range - 0.5 : fromStart > 0.5
}

export function offsetOf({ scrollLeft, scrollTop }: Element, axis: Axis): number {
  return axis === "x" ? scrollLeft : scrollTop
}

export function isPage(element: Element): boolean {
  return element === document.scrollingElement
}
