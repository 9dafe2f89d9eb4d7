/** A browser may send no click when a patch takes out the node under the pressed button, even to put it back. */
import { pathOf } from "./listen.js"

/** Sends such a click, until `signal` aborts. A finger's click is aimed only at the release, and is never lost. */
export function restoreLostClicks(signal: AbortSignal): void {
  let pressed: Node[] = []
  let lost = false
  const observer = new MutationObserver((records) => {
    lost ||= records.some(({ removedNodes }) => [...removedNodes].some((node) => pressed.includes(node)))
  })
  const press = (event: PointerEvent): void => {
    pressed = event.button || event.pointerType === "touch" ? [] : pathOf(event)
    lost = false
  }
  const release = (event: PointerEvent): void => {
    const [target] = pathOf(event)
    const { clientX, clientY } = event
    const init = { clientX, clientY, detail: 1, bubbles: true, cancelable: true, composed: true }
    if (lost)
      setTimeout(() => lost && !signal.aborted && target?.dispatchEvent(new MouseEvent("click", init)))
    pressed = []
  }
  const options = { signal, capture: true }
  addEventListener("pointerdown", press, options)
  addEventListener("pointerup", release, options)
  addEventListener("click", () => (lost = false), options)
  observer.observe(document, { subtree: true, childList: true })
  signal.addEventListener("abort", () => observer.disconnect())
}
