/** The listeners that all lists share. They exist while the page has a list. */
import { onSignal } from "../../bridge/protocol.js"
import { removeLiveRegion, restoreLiveRegion } from "./a11y/announce.js"
import { active } from "./model/active.js"
import { focusIn, keepFocus, noteTab } from "./a11y/focus.js"
import { keyDown, keyUp } from "./input/keyboard.js"
import { lists, type ListModel } from "./model/list.js"
import { press, swallowClick } from "./input/pointer.js"
import { click } from "./input/selection.js"
import { invalidate } from "./a11y/semantics.js"
import { keepOrder } from "./order/keeper.js"

let listening: AbortController | undefined

export function join(list: ListModel): void {
  // A list inside the copy of a dragged item is only a picture.
  if (!list.element.closest("[data-lv-copy]")) lists.add(list)
  if (listening) return
  const { signal } = (listening = new AbortController())
  const early = { signal, capture: true }
  addEventListener("pointerdown", swallowClick, early)
  addEventListener("click", swallowClick, early)
  addEventListener("keydown", noteTab, early)
  addEventListener("keyup", noteTab, early)
  document.addEventListener("pointerdown", press, { signal })
  document.addEventListener("click", click, { signal })
  document.addEventListener("keydown", keyDown, { signal })
  document.addEventListener("keyup", keyUp, { signal })
  document.addEventListener("focusin", focusIn, { signal })
  document.addEventListener("lv-drag-end", () => invalidate(), early)
  keepOrder(signal)
  onSignal("lv-patch-start", keepFocus, signal)
  onSignal("lv-patch-end", restoreLiveRegion, signal)
}

export function leave(list: ListModel): void {
  lists.delete(list)
  // A list that a patch or a drag only moves is back by then.
  queueMicrotask(() => {
    active.drag?.patched()
    if (lists.size) return
    removeLiveRegion()
    listening?.abort()
    listening = undefined
  })
}
