/** Server events to elements, for `lv-handle` and `live()`. */
import { attempt } from "./attempt.js"
import { bridgeOf, debug } from "./bridges.js"
import { report } from "./protocol.js"
import { dispatch } from "./push.js"
import { routesOf, type Route } from "./routes.js"

type Payload = Record<string, unknown>
type Handler = [name: string, callback: (payload: never) => void]

// Both are weak, so a handler lasts as long as its element: through any move, and no longer.
const handlersOf = new WeakMap<Element, Set<Handler>>()
const subscribers = new Set<WeakRef<Element>>()
const collected = new FinalizationRegistry<WeakRef<Element>>((ref) => subscribers.delete(ref))

/** Starts to deliver the server events of this name. */
export function hear(name: string): void {
  addEventListener(`phx:${name}`, deliver)
}

/** Calls back for each server event of this name that is not addressed to another element. Returns the remover. */
export function subscribe(element: Element, ...handler: Handler): () => void {
  const handlers = handlersOf.get(element) ?? new Set()
  if (!handlersOf.has(element)) {
    const ref = new WeakRef(element)
    subscribers.add(ref)
    collected.register(element, ref)
  }
  handlersOf.set(element, handlers.add(handler))
  hear(handler[0])
  return () => void handlers.delete(handler)
}

function deliver(event: Event): void {
  const name = event.type.slice("phx:".length)
  const payload = (event as CustomEvent<Payload>).detail
  const id = payload?.lv_target as string | undefined
  const audience =
    id == null
      ? new Set([...document.querySelectorAll("[lv-handle]"), ...[...subscribers].map((ref) => ref.deref())])
      : [document.getElementById(id)]
  for (const element of audience) {
    if (!element) continue
    const receive = (act: () => void): void => {
      const bridge = bridgeOf(element)
      if (!bridge) return
      debug(bridge, "receive", name, payload, element)
      attempt(act)
    }
    for (const route of routesOf(element, "lv-handle"))
      if (route.from === name) whenDefined(element, () => receive(() => follow(element, route, payload)))
    // A copy, since a handler may add another.
    for (const [handled, callback] of [...(handlersOf.get(element) ?? [])])
      if (handled === name) receive(() => callback(payload as never))
  }
}

/** Before its definition an element has no methods or listeners, and a property would hide its accessor. */
function whenDefined(element: Element, run: () => void): void {
  if (element.matches(":defined")) run()
  else void customElements.whenDefined(element.getAttribute("is") ?? element.localName).then(run)
}

/** Does what a word of `lv-handle` says. */
function follow(element: Element, { kind, to }: Route, payload: Payload): void {
  const members = element as unknown as Record<string, unknown>
  if (kind === "property") members[to] = payload.value
  else if (kind === "event") dispatch(element, to, { detail: payload })
  else if (typeof members[to] === "function") members[to](payload)
  else report(element, `has no method ${to}(). Correct lv-handle.`)
}
