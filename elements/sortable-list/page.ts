/** The listeners that all lists share. They exist while the page has a list. */
import { onSignal } from "../../bridge/protocol.js"
import { removeLiveRegion, restoreLiveRegion } from "./a11y/announce.js"
import { focusIn, keepFocus, noteTab } from "./a11y/focus.js"
import { invalidate } from "./a11y/semantics.js"
import { keyDown, keyUp } from "./input/keyboard.js"
import { onItems, pressAtRest } from "./input/listen.js"
import { pickUp } from "./input/pick.js"
import { pointerDown } from "./input/pointer.js"
import { click } from "./input/selection.js"
import { adoptListStyles } from "./look/styles.js"
import { active } from "./model/active.js"
import { lists, type ListModel } from "./model/list.js"
import { keepOrder } from "./order/keeper.js"

let listening: AbortController | undefined

export function join(list: ListModel): void {
  lists.add(list)
  adoptListStyles(list.element)
  if (listening) return
  const { signal } = (listening = new AbortController())
  const early = { signal, capture: true }
  addEventListener("keydown", noteTab, early)
  addEventListener("keyup", noteTab, early)
  addEventListener("focusin", focusIn, early)
  addEventListener("lv-drag-end", () => invalidate(), early)
  pressAtRest(signal)
  onItems("pointerdown", pointerDown, signal)
  onItems("click", (found) => pickUp(found) || click(found), signal)
  onItems("keydown", keyDown, signal)
  onItems("keyup", keyUp, signal)
  keepOrder(signal)
  onSignal("lv-patch-start", keepFocus, signal, { first: true })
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
