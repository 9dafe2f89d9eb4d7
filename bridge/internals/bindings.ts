/** How LiveView's own bindings treat an event, so that `lv-on` can mean the same. */
import type { LiveSocket, MountedHook } from "./socket.js"

/** What `phx-keydown`, `phx-click` and their kin send besides values: the key, and the socket's `metadata`. */
export function metadataOf({ liveSocket }: MountedHook, event: Event, element: Element): object {
  const key = event instanceof KeyboardEvent ? { key: event.key } : {}
  // LiveView looks the type up in a plain object, where "constructor" finds something.
  if (event.type in Object.prototype) return key
  return { ...key, ...liveSocket.eventMeta(event.type, event, element) }
}

/** What an empty `phx-debounce` or `phx-throttle` means, which the socket's `defaults` option can change. */
export function defaultDelay({ liveSocket }: MountedHook, kind: "debounce" | "throttle"): number {
  return Number(liveSocket.defaults[kind])
}

/** Whether this is what `Phoenix.LiveView.JS` renders: a JSON list of lists. */
export function isCommands(text: string): boolean {
  try {
    return text.startsWith("[") && JSON.parse(text).every(Array.isArray)
  } catch {
    return false
  }
}

/** LiveView names a push's loading class after its type, and takes off only the classes that it knows. */
const PUSH_TYPES = ["click", "keydown", "keyup", "focus", "blur"]

export function execCommands(
  { liveSocket }: MountedHook,
  element: Element,
  commands: string,
  cause: Event,
): void {
  liveSocket.execJS(element, commands, PUSH_TYPES.includes(cause.type) ? cause.type : "hook")
}

/** The names, after `phx:`, of the events that LiveView's client makes up itself. */
const CLIENT_EVENT =
  /^(update|push|(before-)?navigate|page-loading-(start|stop)|(show|hide)-(start|end))$|^(push|undo-lock|undo-loading|live-file|live-view):/

/** The name of the server's event that is being dispatched. */
let dispatching: string | undefined

/** Lets `isServerEvent` tell a `push_event(socket, "navigate", …)` from LiveView's own `phx:navigate`. */
export function watchServerEvents(liveSocket: LiveSocket): void {
  const { dispatchEvent } = liveSocket
  liveSocket.dispatchEvent = (name, payload) => {
    const outer = dispatching
    dispatching = name
    try {
      dispatchEvent.call(liveSocket, name, payload)
    } finally {
      dispatching = outer
    }
  }
}

/** Whether the event `phx:name`, which is being dispatched, is not one of the client's own. */
export function isServerEvent(name: string): boolean {
  return name === dispatching || !CLIENT_EVENT.test(name)
}
