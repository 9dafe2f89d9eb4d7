/** `lv-on`: DOM events to the server. */
import { bridgeOf } from "../bridges.js"
import { metadataOf } from "../internals/bindings.js"
import type { MountedHook } from "../internals/socket.js"
import { SharedListeners } from "../listeners.js"
import { isCustom, payloadOf } from "../payload.js"
import { report, type Reply, type RequestEvent } from "../protocol.js"
import { ownEvents, push } from "../push.js"
import { routesOf, routesOnPage, type Route } from "../routes.js"
import { runCommands } from "./commands.js"
import { followEvent } from "./journey.js"
import { isDisabledByPush } from "./loading.js"
import { pace } from "./pacing.js"
import { valuesFromPaths } from "./paths.js"

const PREFIX = "lv-"

const listeners = new SharedListeners(
  (name, signal) => {
    // In the capture phase events that do not bubble pass too.
    document.addEventListener(name, intercept, { capture: true, signal })
    document.addEventListener(PREFIX + name, reportMissingPrefix, { capture: true, signal })
  },
  () => routesOnPage("lv-on").map(({ from }) => from),
)

/** Starts to forward the events that an element's `lv-on` names. */
export function startForwarding(element: Element): void {
  for (const { from, modifiers } of routesOf(element, "lv-on")) {
    listeners.add(from)
    // The browser lets a wheel or a touch be cancelled only where it knew of such a listener beforehand.
    if (modifiers?.prevent) element.addEventListener(from, allowCancelling, { passive: false })
  }
}

function allowCancelling(): void {}

/** Finds the nearest element that wants the event. It then waits, so that any listener on the way can cancel it. */
function intercept(event: Event): void {
  if (ownEvents.has(event)) return
  const stops = stopsOf(event)
  for (const [index, element] of stops.entries()) {
    if (!isInPage(element)) continue
    const routes = routesOf(element, "lv-on").filter((route) => matches(route, element, event))
    if (!routes.length) continue
    // A listener may remove the element before the last stop.
    const bridge = bridgeOf(element)
    if (bridge) forwardAtLastStop(event, stops.slice(index), element, routes, bridge)
    return
  }
}

function stopsOf(event: Event): EventTarget[] {
  return event.bubbles ? event.composedPath() : [event.target!]
}

/** Leaves out what is in a shadow root. */
function isInPage(stop: EventTarget): stop is Element {
  return stop instanceof Element && document.contains(stop)
}

function matches({ from, modifiers }: Route, element: Element, event: Event & { key?: string }): boolean {
  if (from !== event.type) return false
  if (modifiers?.self && event.target !== element) return false
  const key = event.key?.toLowerCase() ?? ""
  if (modifiers?.keys.length) return modifiers.keys.includes(key)
  const onlyKey = (from === "keydown" || from === "keyup") && element.getAttribute("phx-key")
  return !onlyKey || onlyKey.toLowerCase() === key
}

function forwardAtLastStop(
  event: Event,
  stops: EventTarget[],
  element: Element,
  routes: Route[],
  bridge: MountedHook,
): void {
  let cancelledByUs = false
  followEvent(event, stops, {
    atFirstStop() {
      if (routes.some(({ modifiers }) => modifiers?.stop)) event.stopPropagation()
      if (routes.some(({ modifiers }) => modifiers?.prevent)) {
        cancelledByUs = !event.defaultPrevented
        event.preventDefault()
      }
    },
    atLastStop() {
      if (isCustom(event) && event.defaultPrevented && !cancelledByUs) return
      // A link or a custom element takes clicks even with `disabled`.
      if (event.type === "click" && isDisabledByPush(element)) return
      for (const route of routes) forward(event, element, route, bridge)
    },
  })
}

function forward(
  event: Event & Partial<RequestEvent<unknown>>,
  element: Element,
  route: Route,
  bridge: MountedHook,
): void {
  const payload = (): object => ({
    ...metadataOf(bridge, event, element),
    ...payloadOf(element, event),
    ...valuesFromPaths(element, event),
  })
  const act = (): Promise<Reply> => {
    if (route.kind === "event") return push(element, route.to, payload, bridge)
    runCommands(bridge, element, route.to, event)
    return Promise.resolve(null)
  }
  const outcome = pace(bridge, element, route, event, act)
  outcome.catch(() => {})
  if (route.kind === "event") event.respondWith?.(outcome)
}

/** Catches `lv-on="reorder"` where the event is `lv-reorder`, which would look saved and send nothing. */
function reportMissingPrefix(event: Event): void {
  const short = event.type.slice(PREFIX.length)
  // `drop` and `error` are the browser's own events.
  if (ownEvents.has(event) || `on${short}` in document.documentElement) return
  const elements = stopsOf(event).filter(isInPage)
  const naming = (name: string): Element | undefined =>
    elements.find((element) => routesOf(element, "lv-on").some(({ from }) => from === name))
  const mistaken = naming(event.type) ? undefined : naming(short)
  if (mistaken)
    report(mistaken, `has "${short}" in lv-on, which is not the event's name. Write ${event.type}.`)
}
