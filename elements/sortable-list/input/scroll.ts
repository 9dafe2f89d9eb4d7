/** Scrolls while a drag rests near an edge. SortableJS's own auto-scroll cannot start leftwards under RTL. */

/** The width of the strip along an edge, and the top speed in pixels a millisecond. */
const EDGE = 48
const SPEED = 0.9

/** From -1 at the start of a span to 1 at its end, and 0 away from both. */
export function pull(at: number, start: number, end: number): number {
  const edge = Math.min(EDGE, (end - start) / 4)
  const depth = (distance: number): number => Math.max(0, Math.min(1 - distance / edge, 1))
  return depth(end - at) - depth(at - start)
}

/** Scrolls the innermost box around `node` that can go the way that the point asks. */
export function scrollNear(node: Element | null, x: number, y: number, elapsed: number): void {
  const distance = SPEED * Math.min(elapsed, 50)
  for (; node; node = node.assignedSlot ?? node.parentElement ?? (node.getRootNode() as ShadowRoot).host) {
    const page = node === document.scrollingElement
    const { overflowX, overflowY } = getComputedStyle(node)
    const scrolls = (overflow: string): number =>
      +(page ? overflow !== "hidden" : /auto|scroll/.test(overflow))
    const box = page ? new DOMRect(0, 0, innerWidth, innerHeight) : node.getBoundingClientRect()
    const left = scrolls(overflowX) * distance * pull(x, box.left, box.right)
    const top = scrolls(overflowY) * distance * pull(y, box.top, box.bottom)
    if (!left && !top) continue
    const { scrollLeft, scrollTop } = node
    node.scrollBy({ left, top, behavior: "instant" })
    if (node.scrollLeft !== scrollLeft || node.scrollTop !== scrollTop) return
  }
}
