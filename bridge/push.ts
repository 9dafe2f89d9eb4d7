/** One push, from its payload to its outcome. */
import { audit } from "./audit.js"
import { bridgeOf, debug } from "./bridges.js"
import { findTargets, pushUnlocked } from "./internals/push.js"
import type { MountedHook } from "./internals/socket.js"
import { startLoading } from "./to-server/loading.js"
import { toData } from "./payload.js"
import { report, type Reply } from "./protocol.js"

/** The `detail` of `lv-reply`. `event` is the name that the server got. */
export interface ReplyDetail {
  event: string
  reply: Reply
}

/** The `detail` of `lv-error`. */
export interface ErrorDetail {
  event: string
  reason: string
}

/** The events that the bridge dispatched. It never pushes them, so no markup can make it loop. */
export const ownEvents = new WeakSet<Event>()

export function dispatch(target: EventTarget, type: string, init: CustomEventInit): boolean {
  const event = new CustomEvent(type, init)
  ownEvents.add(event)
  return target.dispatchEvent(event)
}

/** Pushes, and tells the element the outcome. Nobody has to handle the promise's rejection. */
export function push(
  element: Element,
  event: string,
  payload: () => unknown,
  bridge = bridgeOf(element),
): Promise<Reply> {
  const pushed = send(element, event, payload, bridge)
  pushed.then(
    (reply) => tell(element, "lv-reply", { event, reply }),
    ({ message: reason }: Error) => {
      const unhandled = tell(element, "lv-error", { event, reason })
      if (unhandled) console.warn("lv-elements:", event, "failed:", reason, element)
    },
  )
  return pushed
}

/** Returns `false` when a listener cancelled the event. */
function tell(element: Element, type: string, detail: ReplyDetail | ErrorDetail): boolean {
  const init = { detail, bubbles: true, composed: true, cancelable: true }
  // From an element that has been removed, nothing bubbles to the page.
  const targets = element.isConnected ? [element] : [element, document]
  return targets.every((target) => dispatch(target, type, init))
}

async function send(
  element: Element,
  event: string,
  payload: () => unknown,
  bridge?: MountedHook,
): Promise<Reply> {
  // An element that pushes as it connects may be in the very patch that mounts its bridge.
  bridge ??= await Promise.resolve(element).then(bridgeOf)
  if (!bridge) {
    audit(element)
    throw new Error("disconnected")
  }
  const data = toData(payload())
  const targets = targetsOf(element, bridge)
  if (!targets.length) throw new Error("no target")
  debug(bridge, "push", event, data, element)
  const stopLoading = startLoading(element)
  const replies = Promise.all(targets.map((target) => pushUnlocked(bridge, target, event, data)))
  const [first] = await replies.finally(stopLoading)
  return first ?? null
}

/** Where an element's pushes and uploads go. */
export function targetsOf(element: Element, bridge: MountedHook): Element[] {
  const target = element.getAttribute("phx-target")
  const targets = findTargets(bridge, target)
  if (!targets.length)
    report(element, `has phx-target="${target}", which matches nothing. Write @myself or a selector.`)
  return targets
}
