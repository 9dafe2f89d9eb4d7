/** A bubble lets the pointer through to the page, except on its own links and controls. */
import { takesLiveClick } from "../../../bridge/protocol.js"
import { mark, unmark } from "../../shared/marks.js"
import { FOCUSABLE, innerControlOf } from "../focusable.js"
import { CONTROL_ATTRIBUTE } from "../styles.js"

const CLICKABLE = `${FOCUSABLE},label,[controls],[onclick],[lv-on],[role=button],[role=link]`
/** Those that do something of their own on a click, in place of what the anchor would do. */
const NATIVE = "a,button,input,label,summary"

/** Marks the controls in a tooltip's content, for the page's rule that gives them pointer events. */
export function markControls(host: Element): void {
  for (const element of host.querySelectorAll("*")) {
    const isControl = element.matches(CLICKABLE) || takesLiveClick(element) || innerControlOf(element)
    if (isControl) mark(element, host, { [CONTROL_ATTRIBUTE]: "" })
    else unmark(element, host)
  }
}

/** The anchor is often an ancestor, and would take a press in the bubble for its own. */
export function keepPressesIn(body: HTMLElement): void {
  for (const type of ["pointerdown", "mousedown", "touchstart", "dblclick"]) {
    body.addEventListener(type, (event) => event.stopPropagation())
  }
  body.addEventListener("click", (event) => {
    const path = event.composedPath()
    const inside = path.slice(0, path.indexOf(body)).filter((node) => node instanceof Element)
    // LiveView listens on the window, and serves only the nearest element that it knows.
    if (!inside.some(takesLiveClick)) event.stopPropagation()
    if (!inside.some((element) => element.matches(NATIVE))) event.preventDefault()
  })
}
