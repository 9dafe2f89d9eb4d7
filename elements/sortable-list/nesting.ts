/** Keeps LiveView from breaking on a patch that moves an item into the item above it. */
import type { Patch } from "../../bridge/protocol.js"
import { itemAround, lists } from "./model.js"

/**
 * morphdom notes a node's next sibling, patches the node, and goes on from that sibling. If the patch took the
 * sibling inside the node, it goes on in the wrong parent and throws. `:for` renders nothing between items, so a
 * tree's items get empty text nodes between them, which stay where they are until morphdom reaches them.
 */
export function separateBranches(patch: Patch): void {
  const trees = new Set([...lists].map(({ element }) => itemAround(element)[1]?.element.group))
  for (const list of lists) {
    const { element } = list
    if (!element.group || !trees.has(element.group) || !patch.touches(element)) continue
    for (const node of [...(list.container()?.childNodes ?? [])])
      if (!(node instanceof Text || node.nextSibling instanceof Text)) node.after("")
  }
}
