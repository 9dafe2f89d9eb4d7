/** `data-lv-loading` and `phx-disable-with`, while an element has pushes out. */
import { LOCKED } from "../internals/names.js"
import type { Patch } from "../protocol.js"

interface Loading {
  pushes: number
  /** Undoes `phx-disable-with`, while that is in effect. */
  enable?: () => void
}

const ATTRIBUTE = "data-lv-loading"
const loading = new Map<Element, Loading>()

/** Shows the element as loading until the returned function is called, and its other pushes are answered. */
export function startLoading(element: Element): () => void {
  const state = loading.get(element) ?? { pushes: 0 }
  loading.set(element, state)
  state.pushes++
  show(state, element)
  return () => {
    state.pushes--
    if (state.pushes > 0) return
    loading.delete(element)
    element.removeAttribute(ATTRIBUTE)
    state.enable?.()
  }
}

/** Whether `phx-disable-with` has disabled the element until a reply. */
export function isDisabledByPush(element: Element): boolean {
  return loading.has(element) && element.hasAttribute("phx-disable-with")
}

/** Gives a patch the children that the server rendered, so that it can update them. */
export function suspendLoading(patch: Patch): void {
  for (const [element, state] of loading) {
    patch.beforeUpdate(carryOver)
    if (patch.touches(element)) state.enable?.()
    // LiveView copies a locked element and patches from that copy later, which would bring the attribute back.
    if (element.closest(LOCKED)) element.removeAttribute(ATTRIBUTE)
  }
}

export function resumeLoading(): void {
  loading.forEach(show)
}

function carryOver(from: Element, to: Element): void {
  if (loading.has(from)) to.setAttribute(ATTRIBUTE, "")
}

function show(state: Loading, element: Element): void {
  element.toggleAttribute(ATTRIBUTE, true)
  const label = element.getAttribute("phx-disable-with")
  // On a locked element, such as one that also has `phx-click`, LiveView is doing this already.
  if (label === null || state.enable || element.matches(LOCKED)) return
  const children = [...element.childNodes]
  const wasDisabled = element.hasAttribute("disabled")
  element.toggleAttribute("disabled", true)
  if (label) element.replaceChildren(label)
  state.enable = () => {
    state.enable = undefined
    element.toggleAttribute("disabled", wasDisabled)
    if (label) element.replaceChildren(...children)
  }
}
