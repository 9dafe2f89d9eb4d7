/** Finds where in a list a point or an arrow key leads. */
import { restingRect } from "../../shared/slide.js"
import type { ListModel } from "../model/list.js"

/** How items follow one another on screen. */
export interface Flow {
  horizontal: boolean
  /** Right to left, or bottom to top. */
  reversed: boolean
  /** How many items a row has, when there is more than one row. Otherwise 0. */
  columns: number
}

/** Reads the flow from the first items, or from the container's style when there are fewer than two. */
export function flowOf(list: ListModel): Flow {
  const container = list.container()!
  const { orientation } = list.element
  const row: DOMRect[] = []
  let below: DOMRect | undefined
  for (let item = container.firstElementChild; item; item = item.nextElementSibling) {
    if (!list.isItem(item)) continue
    const box = restingRect(item)
    const first = row[0]
    if (!box.width) continue
    if (
      first &&
      (box.top >= first.bottom - 1 || first.top >= box.bottom - 1 || Math.abs(first.x - box.x) < 1)
    ) {
      below = box
      break
    }
    row.push(box)
  }
  const [a, b] = row
  const { display, flexDirection, direction, gridTemplateColumns } = getComputedStyle(container)
  const styled = /flex/.test(display)
    ? /row/.test(flexDirection)
    : / /.test(gridTemplateColumns) || display === "table-row"
  const horizontal = orientation ? orientation === "horizontal" : !!b || (!below && styled)
  return {
    horizontal,
    reversed: horizontal ? (b ? b.x < a!.x : direction === "rtl") : !!below && below.y < a!.y,
    columns: horizontal && below ? row.length : 0,
  }
}

/** How many places an arrow key moves an item. 0 when the key points across the list. */
export function stepFor(key: string, { horizontal, reversed, columns }: Flow): number {
  const step = /Left|Up/.test(key) ? -1 : 1
  if (/Left|Right/.test(key) === horizontal) return reversed ? -step : step
  return step * columns || 0
}

/** Whether a box comes before a point in reading order. */
export function precedes(
  box: DOMRect,
  x: number,
  y: number,
  { horizontal, reversed, columns }: Flow,
): boolean {
  if (!horizontal) return y > box.top + box.height / 2 !== reversed
  if (columns && (y < box.top || y > box.bottom)) return y > box.bottom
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
