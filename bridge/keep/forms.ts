/** Changing, submitting and recovering a form that has kept controls. */
import { onSubmitAnswered } from "../internals/forms.js"
import { ownEvents } from "../push.js"
import { isCustomElement, isKept } from "./scope.js"

/** The elements of the forms whose submit has been answered in this task. */
const submitted = new Set<Element>()

/** For each control, the timer that checks its last `input` or `change`. */
const checks = new WeakMap<Element, ReturnType<typeof setTimeout>>()

export function watchForms(): void {
  for (const type of ["input", "change"]) addEventListener(type, resendIfLate)
  onSubmitAnswered((form) => {
    for (const element of [...form.elements, ...form.querySelectorAll("[name]")]) submitted.add(element)
    queueMicrotask(() => submitted.clear())
  })
}

/**
 * LiveView reads a form during the event, and an element may give the form its new value only afterwards.
 * `phx-change` would then always lack the last key.
 */
function resendIfLate(event: Event): void {
  const control = event.target
  if (!(control instanceof Element) || !isCustomElement(control) || ownEvents.has(event)) return
  const form = "form" in control ? control.form : undefined
  const name = control.getAttribute("name")
  if (!(form instanceof HTMLFormElement) || !name || !isKept(control)) return
  if (!form.hasAttribute("phx-change") && !control.hasAttribute("phx-change")) return

  const read = (): string => JSON.stringify(new FormData(form).getAll(name))
  const sent = read()
  const check = (): void => {
    if (!control.isConnected || read() === sent) return
    const again = new Event("input", { bubbles: true })
    ownEvents.add(again)
    control.dispatchEvent(again)
  }
  clearTimeout(checks.get(control))
  checks.set(control, setTimeout(check))
}

/** Whether the patch in hand answers a submit of the element's form. */
export function wasJustSubmitted(element: Element): boolean {
  return submitted.size > 0 && submitted.has(element)
}

export function hasKeptElements(form: HTMLFormElement): boolean {
  const elements = [...form.elements, ...form.querySelectorAll("*")]
  return elements.some((element) => isCustomElement(element) && isKept(element))
}
