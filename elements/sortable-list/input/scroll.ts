/** Scrolls while a drag is near an edge. SortableJS's own auto-scroll cannot start leftwards under RTL. */
import { mark, unmark } from "../../shared/marks.js"
import {
  across,
  beyond,
  clamp,
  flatParent,
  spanOf,
  type Axis,
  type Point,
  type Span,
} from "../layout/boxes.js"
import { Edges, frameOf, hasRoom, isPage, offsetOf } from "../layout/scrollers.js"

/** The width of the strip along an edge, and the top speed in pixels a millisecond. */
const EDGE = 48
const SPEED = 0.9
/** Pixels past a box's edge from which a drag that has just left it still scrolls it. */
const OVERSHOOT = 120
/** A slow frame scrolls no further than one of this many milliseconds. */
const LONGEST_FRAME = 50

/** From -1 at the start of a span to 1 at its end, and 0 away from both. */
export function pull(at: number, [start, end]: Span): number {
  const edge = Math.min(EDGE, (end - start) / 4)
  const depth = (distance: number): number => clamp(1 - distance / edge, [0, 1])
  return depth(end - at) - depth(at - start)
}

/** It asks for frames only while something scrolls. */
export class AutoScroll {
  readonly #scrolled: () => void
  /** The axes along which each element scrolls. */
  readonly #axes = new WeakMap<Element, Axis[]>()
  readonly #unsnapped = new Set<Element>()
  readonly #edges = new Edges()
  #point: Point = { x: 0, y: 0 }
  #scrollers: Element[] = []
  #frame = 0

  /** `scrolled` runs after each step, in the same frame. */
  constructor(scrolled: () => void, signal: AbortSignal) {
    this.#scrolled = scrolled
    signal.addEventListener("abort", () => {
      cancelAnimationFrame(this.#frame)
      for (const scroller of this.#unsnapped) unmark(scroller, this)
    })
  }

  /** Scrolls the boxes around these nodes, the innermost first, for as long as the point asks for it. */
  near(point: Point, nodes: (Element | undefined)[]): void {
    const around = new Set<Element>()
    for (const start of nodes) for (let node = start ?? null; node; node = flatParent(node)) around.add(node)
    this.#point = point
    this.#scrollers = [...around]
      .filter((node) => this.#axesOf(node).length)
      .sort((a, b) => Number(a.contains(b)) - Number(b.contains(a)))
    if (!this.#frame && this.#pulls().length) this.#request(performance.now())
  }

  #request(since: number): void {
    this.#frame = requestAnimationFrame(() => {
      const now = performance.now()
      const pulls = this.#pulls()
      const moved = pulls.filter((pulled) => this.#scroll(pulled, Math.min(now - since, LONGEST_FRAME)))
      this.#frame = 0
      if (!moved.length) return
      this.#request(now)
      this.#scrolled()
    })
  }

  /** For each axis, the innermost box that can go the way that the point asks. */
  #pulls(): Pull[] {
    return (["x", "y"] as const).flatMap((axis) => {
      for (const scroller of this.#scrollers) {
        const strength = this.#axesOf(scroller).includes(axis) && this.#pullOn(scroller, axis)
        if (strength) return { scroller, axis, strength }
      }
      return []
    })
  }

  #pullOn(scroller: Element, axis: Axis): number {
    const point = this.#point
    const box = frameOf(scroller)
    const span = spanOf(box, axis)
    const at = point[axis]
    const side = across(axis)
    const hasLeft = beyond(point[side], spanOf(box, side)) > 0 || beyond(at, span) > OVERSHOOT
    const sign = at < (span[0] + span[1]) / 2 ? -1 : 1
    if ((hasLeft && !isPage(scroller)) || !hasRoom(scroller, axis, sign)) return 0
    span[sign > 0 ? 1 : 0] = this.#edges.find(scroller, box, { axis, sign }, point)
    const strength = pull(at, span)
    return Math.sign(strength) === sign ? strength : 0
  }

  #scroll({ scroller, axis, strength }: Pull, elapsed: number): boolean {
    // Snapping would turn each small step into a whole one.
    if (!this.#unsnapped.has(scroller) && getComputedStyle(scroller).scrollSnapType !== "none") {
      this.#unsnapped.add(scroller)
      mark(scroller, this, { "data-lv-scrolling": "" })
    }
    const before = offsetOf(scroller, axis)
    const distance = Math.sign(strength) * Math.max(1, Math.abs(strength) * SPEED * elapsed)
    scroller.scrollBy({ [axis === "x" ? "left" : "top"]: distance, behavior: "instant" })
    return offsetOf(scroller, axis) !== before
  }

  #axesOf(element: Element): Axis[] {
    let axes = this.#axes.get(element)
    if (!axes) {
      const { overflowX, overflowY } = getComputedStyle(element)
      const scrolls = isPage(element) ? /visible|auto|scroll/ : /auto|scroll/
      axes = (["x", "y"] as const).filter((axis) => scrolls.test(axis === "x" ? overflowX : overflowY))
      this.#axes.set(element, axes)
    }
    return axes
  }
}

interface Pull {
  scroller: Element
  axis: Axis
  strength: number
}
