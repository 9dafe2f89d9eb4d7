/** The mounted bridges, and which of them serves an element. */
import { isDebugging, parentInView, type MountedHook } from "./internals.js"

/** One mounted `LiveBridge`: the way to the server for the elements below it. */
export interface Bridge {
  hook: MountedHook
  connected: boolean
}

export const bridges = new Map<Element, Bridge>()

/** The nearest bridge at or above an element, in the element's own LiveView. */
export function bridgeOf(element: Element | null | undefined): Bridge | undefined {
  return element ? (bridges.get(element) ?? bridgeOf(parentInView(element))) : undefined
}

/** Logs what is forwarded, after `liveSocket.enableDebug()`. */
export function debug({ hook }: Bridge, ...what: unknown[]): void {
  if (isDebugging(hook)) console.log("lv-elements:", ...what)
}
