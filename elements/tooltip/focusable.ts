/** Finds what takes the focus, across shadow roots. */

export const FOCUSABLE =
  "a[href],button,input:not([type=hidden]),select,textarea,summary,[contenteditable],[tabindex]"

/** The control that a custom element such as `<wa-button>` wraps in its shadow root. */
export function innerControlOf(host: Element): Element | undefined {
  const root = host.shadowRoot
  if (!root || (host.matches(FOCUSABLE) && !root.delegatesFocus)) return undefined
  const controls = [...root.querySelectorAll("*")].flatMap(
    (element) => innerControlOf(element) ?? (element.matches(FOCUSABLE) ? element : []),
  )
  // With several, and none that stands for the host, the host is a group.
  return root.delegatesFocus || controls.length === 1 ? controls[0] : undefined
}

/** The focused element in a root, and then the one in each shadow root below it. */
export function focusChain(root: Document | ShadowRoot | null): Element[] {
  const focused = root?.activeElement
  return focused ? [focused, ...focusChain(focused.shadowRoot)] : []
}

export function isTextField(element: Element | undefined): boolean {
  return !!element?.matches(":read-write")
}
