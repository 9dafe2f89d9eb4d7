/** The lists that a drag can go to, and the ways between the levels of a tree. */
import { isReachable } from "../layout/boxes.js"
import { itemAround, lists, type ListModel } from "../model/list.js"
import type { Drag } from "./drag.js"
import type { Spot } from "./placement.js"
import { takesTargets } from "./target.js"

/** The end of the list in the item above the held ones. */
export function intoBranch(drag: Drag): Spot | undefined {
  const { list, index } = drag.spot
  const above = drag.others(list).items[index - 1]
  const inner =
    above &&
    openLists(drag, above).find((list) => itemAround(list.element)[0] === above && drag.sortsIn(list))
  return inner && { list: inner, index: drag.others(inner).items.length }
}

/** The spot after the item that the held ones are in. */
export function outOfBranch(drag: Drag): Spot | undefined {
  const [parent, outer] = itemAround(drag.spot.list.element)
  if (!outer || !drag.sortsIn(outer)) return
  return { list: outer, index: drag.others(outer).countBefore(parent.nextElementSibling), early: true }
}

/** The lists that take the items and can be seen, in the order of the markup. */
export function openLists(drag: Drag, within?: Element): ListModel[] {
  const modal = drag.from.element.closest("dialog[open],[aria-modal=true]")
  const inScope = (element: Element): boolean =>
    (!within || within.contains(element)) && (!modal || modal.contains(element))
  return [...lists]
    .filter(
      (list) =>
        inScope(list.element) &&
        list.container() &&
        (drag.admits(list) || takesTargets(list, drag.from)) &&
        isReachable(list.element),
    )
    .sort((a, b) => (follows(b, a) ? -1 : 1))
}

export function follows(list: ListModel, other: ListModel): boolean {
  return !!(other.element.compareDocumentPosition(list.element) & Node.DOCUMENT_POSITION_FOLLOWING)
}
