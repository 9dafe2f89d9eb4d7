/** Finds the elements that have `lv-on` or `lv-handle`, and connects them through their nearest bridge. */
import { Bridge } from "./bridge.js"
import { payloadOf } from "./payload.js"
import { onSignal, report, type RequestEvent } from "./protocol.js"
import { parseRoutes, type Route } from "./routes.js"

const WIRED = "[lv-on],[lv-handle]"
const fromServer = new WeakSet<Event>()
let observer: MutationObserver | undefined

export function wire(root: Element): void {
  if (!observer) {
    observer = new MutationObserver(scanChanges)
    observer.observe(document, { subtree: true, childList: true, attributeFilter: ["lv-on", "lv-handle"] })
    // A server event is dispatched right after the patch that adds its element, before the observer runs.
    onSignal("lv-patch-end", () => scanChanges(observer!.takeRecords()))
  }
  scan(root)
}

function scanChanges(records: MutationRecord[]): void {
  for (const { type, target, addedNodes } of records) {
    for (const node of type === "attributes" ? [target] : addedNodes) if (node instanceof Element) scan(node)
  }
}

function scan(root: Element): void {
  for (const element of [root, ...root.querySelectorAll(WIRED)]) {
    for (const { from } of routesOf(element, "lv-on")) document.addEventListener(from, intercept, true)
    for (const { from } of routesOf(element, "lv-handle")) window.addEventListener(`phx:${from}`, deliver)
  }
}

function routesOf(element: Element, attribute: string): Route[] {
  const { routes, malformed } = parseRoutes(element.getAttribute(attribute) ?? "")
  for (const word of malformed)
    report(element, `has "${word}" in ${attribute}. Write "event" or "event->name".`)
  return routes
}

/** Waits for the event's last stop, so that any listener on the way can still cancel it. */
function intercept(event: Event): void {
  if (fromServer.has(event)) return
  const path = event.composedPath()
  const stops = event.bubbles ? path : path.slice(0, 1)
  const element = stops.find(
    (stop): stop is Element =>
      stop instanceof Element && routesOf(stop, "lv-on").some(({ from }) => from === event.type),
  )
  if (!element) return
  const waiting = new AbortController()
  const arrive = (arrived: Event): void => {
    if (arrived !== event || !(event.cancelBubble || event.currentTarget === stops.at(-1))) return
    waiting.abort()
    if (!(event instanceof CustomEvent && event.defaultPrevented)) forward(element, event)
  }
  for (const stop of stops.slice(stops.indexOf(element))) stop.addEventListener(event.type, arrive, waiting)
  setTimeout(() => waiting.abort())
}

function forward(element: Element, event: Event): void {
  const bridge = Bridge.of(element)
  if (!bridge)
    return report(element, 'has lv-on but no bridge. Put phx-hook="LiveBridge" on it or an ancestor.')
  const emit = (type: string, detail: object): boolean =>
    element.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }))
  for (const { from, to } of routesOf(element, "lv-on")) {
    if (from !== event.type) continue
    const pushed = bridge.push(to, payloadOf(element, event), element.getAttribute("phx-target"))
    ;(event as Partial<RequestEvent<unknown>>).respondWith?.(pushed)
    pushed.then(
      (reply) => emit("lv-reply", { event: to, reply }),
      (error: Error) => emit("lv-error", { event: to, reason: error.message }),
    )
  }
}

function deliver(event: Event): void {
  const name = event.type.slice("phx:".length)
  const payload = (event as CustomEvent<Record<string, unknown>>).detail
  for (const element of document.querySelectorAll("[lv-handle]")) {
    if (!Bridge.of(element) || (payload.lv_target !== undefined && payload.lv_target !== element.id)) continue
    for (const route of routesOf(element, "lv-handle")) if (route.from === name) act(element, route, payload)
  }
}

function act(element: Element, { kind, to }: Route, payload: Record<string, unknown>): void {
  const members = element as unknown as Record<string, unknown>
  if (kind === "property") {
    members[to] = payload.value
  } else if (kind === "event") {
    const event = new CustomEvent(to, { detail: payload, bubbles: true })
    fromServer.add(event)
    element.dispatchEvent(event)
  } else if (typeof members[to] === "function") {
    members[to](payload)
  } else {
    report(element, `has no method ${to}(). Correct its name in lv-handle.`)
  }
}
