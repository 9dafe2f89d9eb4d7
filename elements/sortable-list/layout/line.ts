/** Where a point leads among items that are all in one row or column. */
import { beyond, boxOf, type Point, type Span, type Way } from "./boxes.js"
import { along } from "./flow.js"

/** A copy passes an item of at most this share of its own length when it is half over it, and others when mostly. */
const MUCH_SMALLER = 2 / 3
const HALF = 0.52
const MOSTLY = 0.8

/** How many of the items have their middle before a point. It measures only a logarithmic number of them. */
export function indexInLine(items: Element[], point: Point, way: Way): number {
  const at = point[way.axis] * way.sign
  let [low, high] = [0, items.length]
  while (low < high) {
    const middle = (low + high) >> 1
    let probe = middle
    let box = boxOf(items[probe])
    while (!box && ++probe < high) box = boxOf(items[probe])
    const [start, end] = box ? along(box, way) : [Infinity, Infinity]
    if (at > (start + end) / 2) low = probe + 1
    else high = middle
  }
  return low
}

/**
 * The index that takes an item nearer to its copy, with the pointer still on it. For an item that is long, or held
 * by one end, the pointer alone would leave the copy far ahead. `grab` is where the item is held, as shares of its size.
 */
export function indexUnderCopy(
  items: Element[],
  index: number,
  ghost: Span,
  { point, grab, way }: { point: Point; grab: Point; way: Way },
): number {
  const length = ghost[1] - ghost[0]
  const at = point[way.axis] * way.sign
  const share = way.sign > 0 ? grab[way.axis] : 1 - grab[way.axis]
  const wanted = at - share * length - ghost[0]
  const step = wanted > 0 ? 1 : -1
  let best = index
  for (let next = index + step; next >= 0 && next <= items.length; next += step) {
    const box = boxOf(items[step > 0 ? next - 1 : next])
    if (!box) continue
    const [start, end] = along(box, way)
    const further = step > 0 ? end - ghost[1] : start - ghost[0]
    const covered = 1 - ((further - wanted) * step) / (end - start)
    if (!(covered > (end - start > length * MUCH_SMALLER ? MOSTLY : HALF))) break
    if (!beyond(at - further, ghost)) best = next
  }
  return best
}
