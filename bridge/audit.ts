/** Reports the elements that need a bridge and have none, once their LiveView has had the chance to mount one. */
import { bridgeOf, bridges } from "./bridges.js"
import { parentInView, UNJOINED } from "./internals.js"
import { report } from "./protocol.js"

export const WIRED = "[lv-on],[lv-handle],[lv-hooks]"

const suspects = new Set<Element>()
/** These are not blamed when their bridge goes before they do, as in a live navigation. */
const served = new WeakSet<Element>()
let scheduled = false

/** Checks an element after the current patch, or after its view has joined. */
export function suspect(element: Element): void {
  suspects.add(element)
  schedule()
}

/** With no bridge on the page nothing follows the DOM, so each patch is followed by a search. */
export function auditPatch(): void {
  if (!bridges.size || suspects.size) schedule()
}

function schedule(): void {
  if (!scheduled) queueMicrotask(audit)
  scheduled = true
}

function audit(): void {
  scheduled = false
  if (!bridges.size) for (const element of document.querySelectorAll(WIRED)) suspects.add(element)
  for (const element of suspects) {
    const hooksUnrun = element.hasAttribute("lv-hooks") && !bridges.has(element)
    if (!hooksUnrun && bridgeOf(element)) served.add(element)
    else if (element.isConnected && !(served.has(element) && !bridgeOf(element))) {
      if (viewOf(element).matches(UNJOINED)) continue
      const where = hooksUnrun ? ", as lv-hooks needs" : " or an ancestor in its LiveView"
      report(element, `has no bridge. Put phx-hook="LiveBridge" on it${where}.`)
    }
    suspects.delete(element)
  }
}

function viewOf(element: Element): Element {
  const parent = parentInView(element)
  return parent ? viewOf(parent) : element
}
