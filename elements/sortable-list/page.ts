/** The listeners that all lists share. They exist while the page has a list. */
import { onSignal } from "../../bridge/protocol.js"
import { removeLiveRegion, restoreLiveRegion } from "./announce.js"
import { active } from "./drag.js"
import { focusIn, keepFocus, noteTab } from "./focus.js"
import { keyDown, keyUp } from "./keyboard.js"
import { lists, type ListModel } from "./model.js"
import { separateBranches } from "./nesting.js"
import { press, swallowClick } from "./pointer.js"
import { click } from "./selection.js"
import { invalidate } from "./semantics.js"
import { retag } from "./stream.js"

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
  onSignal("lv-patch-start", separateBranches, signal)
  onSignal("lv-patch-start", keepFocus, signal)
  onSignal("lv-patch-start", retag, signal)
  onSignal("lv-patch-end", restoreLiveRegion, signal)
}

export function leave(list: ListModel): void {
  lists.delete(list)
  // A list that a patch or a drag only moves is back by then.
  queueMicrotask(() => {
    active?.patched()
    if (lists.size) return
    removeLiveRegion()
    listening?.abort()
    listening = undefined
  })
}
