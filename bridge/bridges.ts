/** The mounted bridges, and which of them serves an element. */
import { isDebugging, type MountedHook } from "./internals/socket.js"
import { parentInView } from "./internals/tree.js"

/** Each mounted `LiveBridge`, by its element. */
export const bridges = new Map<Element, MountedHook>()

/** The nearest bridge at or above an element, in the element's own LiveView. */
export function bridgeOf(element: Element | null | undefined): MountedHook | undefined {
  return element ? (bridges.get(element) ?? bridgeOf(parentInView(element))) : undefined
}

/** Logs what is forwarded, after `liveSocket.enableDebug()`. */
export function debug(bridge: MountedHook, ...what: unknown[]): void {
  if (isDebugging(bridge)) console.log("lv-elements:", ...what)
}
