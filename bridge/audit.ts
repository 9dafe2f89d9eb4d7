import { bridgeOf, bridges } from "./bridges.js"
import { isSettled } from "./internals/socket.js"
import { report } from "./protocol.js"

/** Reports an element that needs a bridge and has none. Returns `false` while it is too early to tell. */
export function audit(element: Element): boolean {
  const hasHooks = element.hasAttribute("lv-hooks")
  if (!element.isConnected || (hasHooks ? bridges.has(element) : bridgeOf(element))) return true
  if (!isSettled(element)) return false
  const where = hasHooks ? "" : " or an ancestor in its LiveView"
  report(element, `has no bridge. Put phx-hook="LiveBridge" on it${where}.`)
  return true
}
