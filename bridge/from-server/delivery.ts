/** Server events to elements, for `lv-handle` and `live()`. */
import { attempt } from "../attempt.js"
import { bridgeOf, debug } from "../bridges.js"
import { isServerEvent } from "../internals/bindings.js"
import { SharedListeners } from "../listeners.js"
import { report } from "../protocol.js"
import { dispatch } from "../push.js"
import { routesOf, routesOnPage, type Route } from "../routes.js"
import { whenDefined } from "./definitions.js"

type Payload = Record<string, unknown>

interface Handler {
  name: string
  callback(payload: unknown): void
}

// Both are weak, so a handler lasts as long as its element: through any move, and no longer.
const handlersOf = new WeakMap<Element, Set<Handler>>()
const subscriberRefs = new Set<WeakRef<Element>>()
const collected = new FinalizationRegistry<WeakRef<Element>>((ref) => subscriberRefs.delete(ref))

const listeners = new SharedListeners((name, signal) => {
  const listener = (event: CustomEventInit<Payload>): void => deliver(name, event.detail!)
  addEventListener(`phx:${name}`, listener, { signal })
}, namesInUse)

/** Starts to deliver the server events that an element's `lv-handle` names. */
export function startDelivering(element: Element): void {
  for (const { from } of routesOf(element, "lv-handle")) listeners.add(from)
}

/** Calls back for each server event of this name that is not addressed to another element. Returns the remover. */
export function subscribe(element: Element, handler: Handler): () => void {
  const handlers = handlersOf.get(element) ?? new Set()
  if (!handlersOf.has(element)) {
    const ref = new WeakRef(element)
    subscriberRefs.add(ref)
    collected.register(element, ref)
  }
  handlersOf.set(element, handlers.add(handler))
  listeners.add(handler.name)
  return () => {
    handlers.delete(handler)
  }
}

function subscribers(): Element[] {
  return [...subscriberRefs].flatMap((ref) => ref.deref() ?? [])
}

function namesInUse(): string[] {
  const handlers = subscribers().flatMap((element) => [...handlersOf.get(element)!])
  return [...routesOnPage("lv-handle").map(({ from }) => from), ...handlers.map(({ name }) => name)]
}

function deliver(name: string, payload: Payload): void {
  if (!isServerEvent(name)) return
  for (const element of audienceOf(payload)) {
    const receive = (act: () => void): void => {
      const bridge = bridgeOf(element)
      if (!bridge) return
      debug(bridge, "receive", name, payload, element)
      attempt(act)
    }
    for (const route of routesOf(element, "lv-handle")) {
      if (route.from === name) whenDefined(element, () => receive(() => follow(element, route, payload)))
    }
    // A copy, since a handler may add another.
    for (const { name: handled, callback } of [...(handlersOf.get(element) ?? [])]) {
      if (handled === name) receive(() => callback(payload))
    }
  }
}

function audienceOf(payload: Payload | null): Iterable<Element> {
  const id = payload?.lv_target
  if (id === undefined || id === null) {
    return new Set([...document.querySelectorAll("[lv-handle]"), ...subscribers()])
  }
  const addressed = document.getElementById(String(id))
  return addressed ? [addressed] : []
}

/** Does what a word of `lv-handle` says. */
function follow(element: Element, { kind, to }: Route, payload: Payload): void {
  if (kind === "event") {
    dispatch(element, to, { detail: payload })
  } else if (kind === "property") {
    Object.assign(element, { [to]: payload.value })
  } else {
    const method: unknown = Reflect.get(element, to)
    if (typeof method === "function") method.call(element, payload)
    else report(element, `has no method ${to}(). Correct lv-handle.`)
  }
}
