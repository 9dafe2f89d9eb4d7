/** Submitting and recovering a form that has kept controls. */
import { onSubmitAnswered } from "../internals/forms.js"
import { isCustomElement, isKept } from "./scope.js"

/** The elements of the forms whose submit has been answered in this task. */
const submitted = new Set<Element>()

export function watchSubmits(): void {
  onSubmitAnswered((form) => {
    for (const element of [...form.elements, ...form.querySelectorAll("[name]")]) submitted.add(element)
    queueMicrotask(() => submitted.clear())
  })
}

/** Whether the patch in hand answers a submit of the element's form. */
export function wasJustSubmitted(element: Element): boolean {
  return submitted.size > 0 && submitted.has(element)
}

export function hasKeptElements(form: HTMLFormElement): boolean {
  const elements = [...form.elements, ...form.querySelectorAll("*")]
  return elements.some((element) => isCustomElement(element) && isKept(element))
}
