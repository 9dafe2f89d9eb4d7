/** Server events to elements, for `lv-handle` and `live()`. */
import { attempt } from "./attempt.js"
import { bridgeOf, debug } from "./bridges.js"
import { report } from "./protocol.js"
import { dispatch } from "./push.js"
import type { Route } from "./routes.js"

type Payload = Record<string, unknown>
type Receivers = Map<Element | null, Set<(payload: Payload) => void>>

/** By the name of LiveView's event on `window`, then by element, so that `lv_target` is one look-up. */
const subscriptions = new Map<string, Receivers>()

/** Calls back for each server event of this name that is not addressed to another element. Returns the remover. */
export function subscribe(element: Element, name: string, callback: (payload: never) => void): () => void {
  const type = `phx:${name}`
  const receivers: Receivers = subscriptions.get(type) ?? new Map()
  const callbacks = receivers.get(element) ?? new Set()
  const receive = (payload: Payload): void => {
    const bridge = bridgeOf(element)
    if (!bridge) return
    debug(bridge, "receive", name, payload, element)
    callback(payload as never)
  }
  if (!receivers.size) addEventListener(type, deliver)
  subscriptions.set(type, receivers.set(element, callbacks.add(receive)))
  return () => {
    if (!callbacks.delete(receive) || callbacks.size) return
    receivers.delete(element)
    if (receivers.size) return
    subscriptions.delete(type)
    removeEventListener(type, deliver)
  }
}

function deliver(event: Event): void {
  const { type, detail } = event as CustomEvent<Payload>
  const receivers = subscriptions.get(type)!
  const id = detail?.lv_target as string | undefined
  const addressed = id == null ? [...receivers.values()] : [receivers.get(document.getElementById(id))]
  for (const callbacks of addressed)
    for (const callback of [...(callbacks ?? [])])
      if (callbacks!.has(callback)) attempt(() => callback(detail))
}

/** Does what a word of `lv-handle` says, once the element is defined. */
export function handle(element: Element, route: Route, payload: Payload): void {
  const { localName } = element
  if (!localName.includes("-") || element.matches(":defined")) return act(element, route, payload)
  void customElements
    .whenDefined(localName)
    .then(() => element.isConnected && attempt(() => act(element, route, payload)))
}

function act(element: Element, { kind, to }: Route, payload: Payload): void {
  const members = element as unknown as Record<string, unknown>
  if (kind === "property") members[to] = payload.value
  else if (kind === "event") dispatch(element, to, { detail: payload })
  else if (typeof members[to] === "function") members[to](payload)
  else report(element, `has no method ${to}(). Correct its name in lv-handle.`)
}
