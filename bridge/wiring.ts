/** Follows the elements that have `lv-on` or `lv-handle`, for as long as the page has a bridge. */
import { suspect, WIRED } from "./audit.js"
import { handle, subscribe } from "./delivery.js"
import { intercept } from "./forwarding.js"
import { onSignal } from "./protocol.js"
import { routesOf } from "./routes.js"

/** The removers of each element's `lv-handle` subscriptions. */
const handlers = new Map<Element, (() => void)[]>()
/** The DOM events that are intercepted. One listener each serves every element. */
const types = new Set<string>()
let listening: AbortController
let observer: MutationObserver

export function startWiring(): void {
  listening = new AbortController()
  observer = new MutationObserver(scanChanges)
  observer.observe(document, {
    subtree: true,
    childList: true,
    attributeFilter: ["lv-on", "lv-handle", "lv-hooks"],
  })
  // A server event is dispatched right after the patch that adds its element, before the observer runs.
  onSignal("lv-patch-end", () => scanChanges(observer.takeRecords()), listening.signal)
  document.querySelectorAll(WIRED).forEach(wire)
}

export function stopWiring(): void {
  listening.abort()
  observer.disconnect()
  types.clear()
  for (const element of handlers.keys()) unwire(element)
}

function scanChanges(records: MutationRecord[]): void {
  for (const { attributeName, target, addedNodes, removedNodes } of records) {
    if (attributeName) wire(target as Element)
    addedNodes.forEach(scan)
    removedNodes.forEach(scan)
  }
}

function scan(node: Node): void {
  if (!(node instanceof Element)) return
  if (node.matches(WIRED)) wire(node)
  if (node.firstElementChild) node.querySelectorAll(WIRED).forEach(wire)
}

function wire(element: Element): void {
  unwire(element)
  if (!element.isConnected || !element.matches(WIRED)) return
  suspect(element)
  for (const { from } of routesOf(element, "lv-on")) {
    if (!types.has(from))
      document.addEventListener(from, intercept, { capture: true, signal: listening.signal })
    types.add(from)
  }
  const removers = routesOf(element, "lv-handle").map((route) =>
    subscribe(element, route.from, (payload) => handle(element, route, payload)),
  )
  if (removers.length) handlers.set(element, removers)
}

function unwire(element: Element): void {
  handlers.get(element)?.forEach((remove) => remove())
  handlers.delete(element)
}
