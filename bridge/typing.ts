/** The server's value never replaces what the user is typing. It waits, as it does for a native input. */
import { attempt } from "./attempt.js"
import { LOCKED } from "./internals/names.js"

const FIELD =
  "input:read-write,textarea:read-write,[contenteditable]:read-write,input[type=range],[role=slider]"
/** Matches an element whose fields are its own, though they are not in a shadow root. */
const DRAWS_FIELDS = "[lv-keep=children],[phx-update=ignore]"

/** At most one for each element, and only for those that had the focus. */
const held = new Map<Element, () => void>()

/** The focused element, inside any open shadow root. */
export function innermostFocused(): Element | null {
  let focused = document.activeElement
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement
  return focused
}

/** The element whose field the user is typing in, or whose slider they are moving. */
export function elementBeingEdited(): Element | undefined {
  const { activeElement } = document
  if (!activeElement || !innermostFocused()?.matches(FIELD)) return undefined
  if (activeElement.localName.includes("-")) return activeElement
  return activeElement.closest(DRAWS_FIELDS) ?? activeElement
}

/**
 * Calls `setValue`, which gives the element this value: now, or else after the first patch that finds the
 * typing over. A later call replaces it.
 */
export function setUnlessTyping(
  element: Element & { value?: unknown },
  value: unknown,
  setValue: () => void,
): void {
  held.delete(element)
  const wouldReplaceTyping = element === elementBeingEdited() && element.value !== value
  if (wouldReplaceTyping) held.set(element, () => setUnlessTyping(element, value, setValue))
  else attempt(setValue)
}

export function releaseHeldValues(): void {
  for (const [element, tryAgain] of [...held]) {
    if (!element.isConnected) held.delete(element)
    // In a locked form a newer value is on its way.
    else if (!element.closest(LOCKED)) tryAgain()
  }
}
