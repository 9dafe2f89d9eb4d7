/** `lv-on`: DOM events to the server. */
import { bridgeOf } from "./bridges.js"
import type { MountedHook } from "./internals/socket.js"
import { pace } from "./pacing.js"
import { isCustom, payloadOf } from "./payload.js"
import type { RequestEvent } from "./protocol.js"
import { ownEvents, push } from "./push.js"
import { routesOf, type Route } from "./routes.js"

/**
 * Listens on `document` in the capture phase, where events that do not bubble pass too. It then waits for the
 * event's last stop, so that any listener on the way can still cancel it.
 */
export function intercept(event: Event): void {
  if (ownEvents.has(event)) return
  const stops = event.bubbles ? event.composedPath() : [event.target!]
  for (const [index, stop] of stops.entries()) {
    if (!(stop instanceof Element) || !document.contains(stop)) continue
    const routes = routesOf(stop, "lv-on").filter(({ from }) => from === event.type)
    if (!routes.length) continue
    // A listener may remove the element before the last stop.
    const bridge = bridgeOf(stop)
    if (bridge) atLastStop(event, stops.slice(index), () => forward(stop, bridge, routes, event))
    return
  }
}

/** Calls `done` once, if the event gets as far as the first of `stops`. */
function atLastStop(event: Event, stops: EventTarget[], done: () => void): void {
  const listening = new AbortController()
  let arrived = false
  const end = (): void => {
    listening.abort()
    clearTimeout(timer)
    if (arrived) done()
  }
  // `stopImmediatePropagation()` hides the last stop, and then `respondWith` comes too late to count.
  const timer = setTimeout(end)
  const pass = (passing: Event): void => {
    if (passing !== event) return
    arrived = true
    if (event.cancelBubble || event.currentTarget === stops.at(-1)) end()
  }
  for (const stop of stops) stop.addEventListener(event.type, pass, listening)
}

function forward(
  element: Element,
  bridge: MountedHook,
  routes: Route[],
  event: Event & Partial<RequestEvent<unknown>>,
): void {
  if (event.defaultPrevented && isCustom(event)) return
  for (const route of routes) {
    const outcome = pace(element, route, event, () =>
      push(element, route.to, () => payloadOf(element, event), bridge),
    )
    outcome.catch(() => {})
    event.respondWith?.(outcome)
  }
}
