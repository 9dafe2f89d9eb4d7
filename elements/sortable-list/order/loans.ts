/**
 * Two components can each render an item for a moment. If a patch skips the one as unchanged, morphdom takes its
 * node for the other, and when that one lets go the item is in neither. So the node counts as lent until its
 * own list is rendered again.
 */
import type { Patch } from "../../../bridge/protocol.js"
import { rootOf } from "../../shared/dom.js"
import * as ledger from "../../shared/ledger.js"
import { lists } from "../model/list.js"
import { isLocked } from "./stand-ins.js"

/** What each container held before the running patch, until that patch gets to it. */
const skipped = new Map<Element, Element[]>()
/** The nodes that each container has lent, with their indexes there. */
const lent = new Map<Element, Map<Element, number>>()

/** Runs before a patch, on the DOM as the server has it. */
export function watchLoans(patch: Patch): void {
  for (const list of lists) {
    const mayLend = list.group && !list.isStream && patch.touches(list.element) && !isLocked(list)
    const container = mayLend && list.container()
    if (container) skipped.set(container, [...container.children])
  }
  if (!skipped.size && !lent.size) return
  patch.beforeUpdate((from) => {
    skipped.delete(from)
    lent.delete(from)
  })
}

/** Runs after a patch. */
export function settleLoans(): void {
  for (const [container, children] of skipped) {
    children.forEach((node, index) => {
      if (node.parentElement === container || !node.isConnected) return
      lent.set(container, (lent.get(container) ?? new Map<Element, number>()).set(node, index))
    })
  }
  skipped.clear()
  if (lent.size) ledger.rewrite(() => lent.forEach(takeBack))
}

function takeBack(nodes: Map<Element, number>, container: Element): void {
  if (!container.isConnected) return void lent.delete(container)
  for (const [node, index] of nodes) {
    if (rootOf(container).getElementById(node.id)) continue
    container.insertBefore(node, container.children[index] ?? null)
    nodes.delete(node)
  }
  if (!nodes.size) lent.delete(container)
}
