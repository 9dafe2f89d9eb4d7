/**
 * Finds the event names that `lv-on` and `lv-handle` use. One listener a name serves the whole page and reads
 * the attributes when its event comes, so an element has no listener or state that could go stale.
 */
import { audit } from "./audit.js"
import { hear } from "./delivery.js"
import { intercept } from "./forwarding.js"
import { routesOf } from "./routes.js"

const WIRED = "[lv-on],[lv-handle],[lv-hooks]"
const unaudited = new Set<Element>()
let observer: MutationObserver | undefined

/** Catches up with a patch at once: its server events are dispatched before the observer would run. */
export function wirePatch(): void {
  if (!observer) {
    observer = new MutationObserver(scanChanges)
    observer.observe(document, {
      subtree: true,
      childList: true,
      attributeFilter: ["lv-on", "lv-handle", "lv-hooks"],
    })
    scan(document.documentElement)
  }
  scanChanges(observer.takeRecords())
}

function scanChanges(records: MutationRecord[]): void {
  for (const { attributeName, target, addedNodes } of records) {
    if (attributeName) scan(target)
    addedNodes.forEach(scan)
  }
  // Hooks, and so bridges, mount at the end of a patch.
  queueMicrotask(() => unaudited.forEach((element) => audit(element) && unaudited.delete(element)))
}

function scan(node: Node): void {
  if (!(node instanceof Element)) return
  if (node.matches(WIRED)) wire(node)
  node.querySelectorAll(WIRED).forEach(wire)
}

function wire(element: Element): void {
  unaudited.add(element)
  for (const { from } of routesOf(element, "lv-on")) document.addEventListener(from, intercept, true)
  for (const { from } of routesOf(element, "lv-handle")) hear(from)
}
