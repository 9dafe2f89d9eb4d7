/** Points and boxes in the window. */
import { restingRect } from "../../shared/slide.js"

export interface Point {
  x: number
  y: number
}

export type Axis = "x" | "y"
export type Span = [start: number, end: number]

/** One of the four ways on screen. */
export interface Way {
  axis: Axis
  /** -1 for leftwards or upwards. */
  sign: 1 | -1
}

export function across(axis: Axis): Axis {
  return axis === "x" ? "y" : "x"
}

export function spanOf(box: DOMRect, axis: Axis): Span {
  return axis === "x" ? [box.left, box.right] : [box.top, box.bottom]
}

/** How far a coordinate is outside a span. */
export function beyond(at: number, [start, end]: Span): number {
  return Math.max(start - at, at - end, 0)
}

export function clamp(at: number, [start, end]: Span): number {
  return Math.max(start, Math.min(at, end))
}

/** Whether two spans share more than a hairline. */
export function overlaps(a: Span, b: Span): boolean {
  return Math.min(a[1], b[1]) - Math.max(a[0], b[0]) > 1
}

export function distance(point: Point, box: DOMRect): number {
  return Math.hypot(beyond(point.x, spanOf(box, "x")), beyond(point.y, spanOf(box, "y")))
}

export function centerOf(box: DOMRect): Point {
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 }
}

/** Where an element rests, unless it has no box. */
export function boxOf(element: Element | null | undefined): DOMRect | undefined {
  const box = element && restingRect(element)
  return box && (box.width || box.height) ? box : undefined
}

/** The parent that lays an element out, through slots and shadow roots. */
export function flatParent(element: Element): Element | null {
  const { assignedSlot, parentElement, parentNode } = element
  return assignedSlot ?? parentElement ?? (parentNode instanceof ShadowRoot ? parentNode.host : null)
}

/** Whether a person could get to see and use an element: it is not hidden, folded away or inert. */
export function isReachable(element: Element): boolean {
  const hasBox = getComputedStyle(element).display !== "contents"
  const drawn = element.checkVisibility?.({ visibilityProperty: true }) ?? element.getClientRects().length > 0
  if ((hasBox && !drawn) || element.closest("[inert]")) return false
  return clippersOf(element).every((node) => node.clientHeight && node.clientWidth)
}

/** The part of an element's box that its scrolling ancestors leave in view, or else their nearest edge. */
export function boxInView(element: Element): DOMRect {
  let box = restingRect(element)
  for (const node of clippersOf(element)) {
    const frame = node.getBoundingClientRect()
    const [xs, ys] = [spanOf(frame, "x"), spanOf(frame, "y")]
    const [left, top] = [clamp(box.left, xs), clamp(box.top, ys)]
    box = new DOMRect(left, top, clamp(box.right, xs) - left, clamp(box.bottom, ys) - top)
  }
  return box
}

/** The ancestors that cut an element off. Nothing above a fixed box does. */
function clippersOf(element: Element): Element[] {
  const clippers: Element[] = []
  for (let node = flatParent(element); node && node !== document.body; node = flatParent(node)) {
    const { overflow, display, position } = getComputedStyle(node)
    if (overflow !== "visible" && !/^(contents|inline)$/.test(display)) clippers.push(node)
    if (position === "fixed") break
  }
  return clippers
}
