/** Which list a point is in, or in the column of. */
import { isSliding, restingRect, slidingNodes } from "../../shared/slide.js"
import { lists, modelFor, type ListModel } from "../model/list.js"
import { across, beyond, boxInView, distance, flatParent, isReachable, spanOf, type Point } from "./boxes.js"
import { flowOf } from "./flow.js"

/** Pixels beside a list that still count as its column, and past the end of one that has no column of its own. */
const BESIDE = 12
const PAST = 48

/** What is at a point, other than something that only slides across it. */
export function elementAt(root: DocumentOrShadowRoot, { x, y }: Point): Element | undefined {
  const top = root.elementFromPoint(x, y)
  if (!top || !isSliding(top)) return top ?? undefined
  return root.elementsFromPoint(x, y).find((element) => !isSliding(element))
}

/** The innermost list at a point that passes the test. `under` is the element there. */
export function listUnder(
  under: Element | undefined,
  point: Point,
  test: (list: ListModel) => boolean,
): ListModel | undefined {
  let found: ListModel | undefined
  for (let node = under ?? null; node && !found; node = flatParent(node)) {
    const list = modelFor(node)
    if (list?.container() && test(list)) found = list
  }
  // A list in an item that is sliding counts where it will come to rest.
  const covers = (element: Element): boolean => !distance(point, restingRect(element))
  for (const item of slidingNodes()) {
    if (!item.firstElementChild || !under?.contains(item) || !covers(item)) continue
    for (const list of lists) {
      const { element } = list
      const deeper = item.contains(element) && (!found || found.element.contains(element))
      if (deeper && list.container() && covers(element) && isReachable(element) && test(list)) found = list
    }
  }
  return found
}

export interface Column {
  list: ListModel
  /** The point is only in line with the list: far past an end, where nothing says that its column goes on. */
  remote: boolean
}

/**
 * The list among `related` whose column a point is in: over its header or footer, or past its end. Beside another
 * list a column has no end. Of lists that follow one another, each has what its own wrapper holds.
 */
export function columnAt(under: Element | undefined, point: Point, related: ListModel[]): Column | undefined {
  const outermost = related.filter((list) => !isInside(list, related) && isReachable(list.element))
  const boxes = new Map(outermost.map((list) => [list, boxInView(extentOf(list))]))
  const owner = ownerOf(under, outermost)
  const columns = [...boxes].flatMap(([list, box]) => {
    const { axis } = flowOf(list)
    const side = across(axis)
    const aside = beyond(point[side], spanOf(box, side))
    const past = beyond(point[axis], spanOf(box, axis))
    if (aside > (list === owner ? PAST : BESIDE)) return []
    const isAlongside = (other: DOMRect): boolean =>
      Math.abs(other[side] - box[side]) > PAST && Math.abs(other[axis] - box[axis]) <= PAST
    const remote = past > PAST && list !== owner && ![...boxes.values()].some(isAlongside)
    // An empty list has nothing to aim at, so it wins a tie.
    const offBy = (list === owner ? 0 : past + aside) - (box.width && box.height ? 0 : 1)
    return { list, remote, offBy }
  })
  return columns.sort((a, b) => Number(a.remote) - Number(b.remote) || a.offBy - b.offBy)[0]
}

/** The element whose box is the list's. */
function extentOf({ element }: ListModel): Element {
  return getComputedStyle(element).display === "contents" ? (element.parentElement ?? element) : element
}

function isInside(list: ListModel, others: ListModel[]): boolean {
  for (let node = list.element.parentElement; node; node = node.parentElement) {
    const outer = modelFor(node)
    if (outer && others.includes(outer)) return true
  }
  return false
}

/** Of several lists, the one that has a wrapper to itself which also holds `under`. */
function ownerOf(under: Element | undefined, candidates: ListModel[]): ListModel | undefined {
  for (let node = under ?? null; node && candidates.length > 1; node = node.parentElement) {
    const wrapper = node
    const inside = candidates.filter(({ element }) => wrapper.contains(element))
    if (inside.length) return inside.length === 1 ? inside[0] : undefined
  }
}
