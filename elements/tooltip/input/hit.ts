/** Finds the anchors that the browser's own hit test misses. */
import { sourcesOf } from "../anchors.js"
import { contains, type Point } from "../bubble/geometry.js"
import { pathFrom } from "./events.js"

/** Among more children than this, only those that say they are disabled are worth reading the style of. */
const MANY = 100

/** The anchors among an element's children that have `pointer-events: none`, as daisyUI's disabled buttons do. */
export function untouchablesIn(parent: Element | undefined): Element[] {
  if (!parent) return []
  const children =
    parent.childElementCount > MANY
      ? parent.querySelectorAll(":scope > :is(:disabled, [disabled], [aria-disabled])")
      : parent.children
  return [...children].filter(
    (child) => sourcesOf(child).length > 0 && getComputedStyle(child).pointerEvents === "none",
  )
}

export function elementAt(point: Point, candidates: Element[]): Element | undefined {
  return candidates.find((element) => [...element.getClientRects()].some((rect) => contains(rect, point)))
}

/** The path that an event at this point would take. */
export function pathAt({ x, y }: Point): Element[] {
  let target = document.elementFromPoint(x, y)
  while (target?.shadowRoot) {
    const inner = target.shadowRoot.elementFromPoint(x, y)
    if (inner?.getRootNode() !== target.shadowRoot) break
    target = inner
  }
  return pathFrom(target ?? undefined)
}
