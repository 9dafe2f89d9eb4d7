import { bridgeOf, bridges } from "./bridges.js"
import { TAKEN_BY_VIEWPORT_HOOK } from "./internals/names.js"
import { awaitsLayoutHook, isSettled } from "./internals/socket.js"
import { report } from "./protocol.js"

/** Reports an element that needs a bridge and has none. Returns `false` while it is too early to tell. */
export function audit(element: Element): boolean {
  const needsItsOwn = element.hasAttribute("lv-hooks")
  const isServed = needsItsOwn ? bridges.has(element) : !!bridgeOf(element)
  if (isServed || !element.isConnected) return true
  if (!isSettled(element) || awaitsLayoutHook(element)) return false
  report(element, `has no bridge. ${cureFor(element, needsItsOwn)}`)
  return true
}

function cureFor(element: Element, needsItsOwn: boolean): string {
  if (element.closest("[phx-hook=LiveBridge]")?.matches(TAKEN_BY_VIEWPORT_HOOK)) {
    return (
      "Beside phx-viewport-top or phx-viewport-bottom LiveView runs its own hook, and not LiveBridge. " +
      `Put phx-hook="LiveBridge" on a wrapper.`
    )
  }
  const where = needsItsOwn ? "it" : "it or an ancestor in its LiveView"
  return `Put phx-hook="LiveBridge" on ${where}.`
}
