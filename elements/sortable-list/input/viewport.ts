/** `phx-viewport-top` and `-bottom` go by a stream's first and last child, and send that child's id. */
import { suspend } from "../../shared/ledger.js"
import type { Drag } from "../drag/drag.js"
import { pagesByViewport } from "../model/list.js"

/** While a drag has changed the ends of such a stream, the page's scroll listeners see the server's order. */
export function showTrueEnds(drag: Drag, signal: AbortSignal): void {
  const paged = (): Element[] =>
    [drag.from, drag.spot.list].flatMap((list) => list.container() ?? []).filter(pagesByViewport)
  const hasGhostAtEnd = ({ firstElementChild, lastElementChild }: Element): boolean =>
    drag.ghosts.some((ghost) => ghost === firstElementChild || ghost === lastElementChild)
  const cameFromEnd = paged().some(hasGhostAtEnd)
  const hide = ({ target }: Event): void => {
    const containers = paged()
    if (!drag.hasMoved || !containers.some((container) => cameFromEnd || hasGhostAtEnd(container))) return
    const resume = suspend()
    // The last listener on the event's way. The frame is for an event that someone stops.
    ;(target === document ? window : target!).addEventListener("scroll", resume, { once: true })
    requestAnimationFrame(resume)
  }
  addEventListener("scroll", hide, { signal, capture: true })
}
