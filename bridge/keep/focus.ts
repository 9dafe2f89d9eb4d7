/** Keeps the focus, the caret and the open overlays around them through a patch. */
import type { Steering } from "../internals/morph.js"
import type { LiveSocket } from "../internals/socket.js"
import { innermostFocused } from "../typing.js"
import { isCustomElement, isKept } from "./scope.js"

/** Returns the function to call after the patch. */
export function protectFocus(steering: Steering, liveSocket: LiveSocket): () => void {
  const { activeElement } = document
  const path: Element[] = []
  for (let element = activeElement; element; element = element.parentElement) path.push(element)
  // A select or a dialog closes when it is moved, and the one that is open has the focus.
  if (path.some(isKept)) path.forEach((element) => steering.holdInPlace(element))

  const field = innermostFocused()
  const isOurs = activeElement && isCustomElement(activeElement) && isKept(activeElement)
  if (!isOurs || !(field instanceof HTMLElement)) return () => {}
  steering.hideFocus(liveSocket)
  const restoreSelection = saveSelection(field)
  return () => {
    // A stream's reset, or a move to another parent, has taken the focus away.
    if (document.activeElement !== document.body || !field.isConnected) return
    field.focus({ preventScroll: true })
    restoreSelection()
  }
}

function saveSelection(field: Element): () => void {
  const hasText = field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement
  if (!hasText || field.selectionStart === null) return () => {}
  const { selectionStart, selectionEnd, selectionDirection } = field
  return () => field.setSelectionRange(selectionStart, selectionEnd, selectionDirection ?? undefined)
}
