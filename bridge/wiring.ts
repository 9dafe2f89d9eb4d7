/**
 * Finds the bridge's attributes in the page. One listener for each event name serves the whole page and reads
 * the attributes when its event comes, so an element has no state that could go stale.
 */
import { audit } from "./audit.js"
import { startDelivering } from "./from-server/delivery.js"
import { syncProps } from "./from-server/props.js"
import { startForwarding } from "./to-server/forwarding.js"

const NEED_A_BRIDGE = ["lv-on", "lv-handle", "lv-hooks"]
const ATTRIBUTES = [...NEED_A_BRIDGE, "lv-props"]
const WIRED = ATTRIBUTES.map((name) => `[${name}]`).join()

const unaudited = new Set<Element>()
let observer: MutationObserver | undefined

/** Catches up with a patch at once: its server events are dispatched before the observer would run. */
export function wirePatch(): void {
  if (!observer) {
    observer = new MutationObserver(scanChanges)
    observer.observe(document, { subtree: true, childList: true, attributeFilter: ATTRIBUTES })
    scan(document.documentElement)
  }
  scanChanges(observer.takeRecords())
}

function scanChanges(records: MutationRecord[]): void {
  for (const { attributeName, target, addedNodes } of records) {
    if (attributeName && target instanceof Element) wire(target)
    addedNodes.forEach(scan)
  }
  // Hooks, and so bridges, mount at the end of a patch.
  queueMicrotask(auditAll)
}

function scan(node: Node): void {
  if (!(node instanceof Element)) return
  if (node.matches(WIRED)) wire(node)
  node.querySelectorAll(WIRED).forEach(wire)
}

function wire(element: Element): void {
  if (NEED_A_BRIDGE.some((name) => element.hasAttribute(name))) unaudited.add(element)
  startForwarding(element)
  startDelivering(element)
  syncProps(element)
}

function auditAll(): void {
  for (const element of unaudited) {
    if (audit(element)) unaudited.delete(element)
  }
}
