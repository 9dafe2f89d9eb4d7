/** Small DOM helpers that more than one element needs. */

/** Dispatches a bubbling, composed `CustomEvent`. False when a listener cancelled it. */
export function emit<Detail>(target: Element, type: string, detail: Detail, cancelable = false): boolean {
  return target.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable }))
}

/** The document or shadow root whose ids an element shares. */
export function rootOf(element: Element): Document | ShadowRoot {
  const root = element.getRootNode()
  return root instanceof ShadowRoot ? root : document
}

/** The element itself or, when a patch has rendered it anew, the one that now has its id. */
export function current<Type extends Element>(element: Type): Type | null {
  return element.isConnected ? element : (document.getElementById(element.id) as Type | null)
}

/** The words of a space-separated attribute. */
export function words(value: string | null | undefined): string[] {
  return value?.match(/\S+/g) ?? []
}

export function prefersReducedMotion(): boolean {
  return matchMedia("(prefers-reduced-motion: reduce)").matches
}
