/** Finds where in a list a point falls. */
import { restingRect } from "../shared/slide.js"

/** How items follow one another on screen. */
export interface Flow {
  horizontal: boolean
  /** Right to left, or bottom to top. */
  reversed: boolean
}

/** Reads the flow from the first two items, or from the container's style when there are fewer. */
export function flowOf(container: Element, items: Element[]): Flow {
  const [a, b] = items.slice(0, 2).map(restingRect)
  if (a?.width && b?.width) {
    const horizontal = a.top < b.bottom - 1 && b.top < a.bottom - 1 && Math.abs(a.x - b.x) > 1
    return { horizontal, reversed: horizontal ? b.x < a.x : b.y < a.y }
  }
  const { display, flexDirection, direction, gridTemplateColumns } = getComputedStyle(container)
  const horizontal =
    container.localName === "tr" ||
    (display.includes("flex") ? flexDirection.startsWith("row") : gridTemplateColumns.includes(" "))
  return { horizontal, reversed: horizontal && direction === "rtl" }
}

/** Whether a box comes before a point in reading order. */
export function precedes(box: DOMRect, x: number, y: number, { horizontal, reversed }: Flow): boolean {
  if (!horizontal) return y > box.top + box.height / 2 !== reversed
  if (y < box.top || y > box.bottom) return y > box.bottom
  return x > box.left + box.width / 2 !== reversed
}

/** How many of the items come before a point. It measures only a logarithmic number of them. */
export function indexAt(items: Element[], x: number, y: number, flow: Flow): number {
  let low = 0
  let high = items.length
  while (low < high) {
    const middle = (low + high) >> 1
    let probe = middle
    let box = restingRect(items[probe]!)
    while (!box.width && ++probe < high) box = restingRect(items[probe]!)
    if (box.width && precedes(box, x, y, flow)) low = probe + 1
    else high = middle
  }
  return low
}
