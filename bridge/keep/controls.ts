/** Makes a kept element's live state follow the server's attributes, as a patch does for a native control. */
import { attempt } from "../attempt.js"
import { resetProp } from "../from-server/props.js"
import { elementBeingEdited, setUnlessTyping } from "../typing.js"
import { readAttribute, writeAttribute, type WrittenAttributes } from "./attributes.js"
import { wasJustSubmitted } from "./forms.js"
import { isCustomElement, isKept } from "./scope.js"

type Control = Element & {
  value?: unknown
  checked?: unknown
  disabled?: unknown
  formResetCallback?(): void
}

/** The controls of one patch. They follow at its end, when a select has its new options. */
export class Controls {
  readonly #edited: Control | undefined = elementBeingEdited()
  readonly #steps: (() => void)[] = []
  #holding?: Element

  beforeUpdate(from: Element, to: Element, attributes?: WrittenAttributes): void {
    if (from === this.#edited && isKeptControl(from)) this.#holdUnderTyping(from, to, attributes)
    if (wasJustSubmitted(from) && isKeptControl(from)) {
      const value = readAttribute(to, "value")
      const checked = to.hasAttribute("checked")
      const disabled = to.hasAttribute("disabled")
      this.#steps.push(() => followAfterSubmit(from, value, checked, disabled))
    }
    // Without `close()` a modal dialog that loses `open` leaves the rest of the page inert.
    if (from instanceof HTMLDialogElement && from.open && !to.hasAttribute("open") && isKept(from)) {
      const isClientsOwn = attributes && (attributes.isUnsure("open") || attributes.rendered("open") === null)
      if (!isClientsOwn) from.close()
    }
  }

  /** Whether the element must not get its new `value` attribute yet. */
  holdsValueOf(element: Element): boolean {
    return element === this.#holding
  }

  serverChanged(element: Control, name: string, rendered: string | null): void {
    if ((name !== "value" && name !== "checked") || !isKeptControl(element)) return
    if (name === "checked") this.#steps.push(() => followChecked(element, rendered !== null))
    else this.#steps.push(() => setUnlessTyping(element, () => followValue(element, rendered)))
  }

  followServer(): void {
    for (const step of this.#steps) attempt(step)
  }

  #holdUnderTyping(from: Control, to: Element, attributes?: WrittenAttributes): void {
    const last = attributes ? attributes.rendered("value") : readAttribute(from, "value")
    const next = readAttribute(to, "value")
    // An echo of what the field shows can do no harm.
    if (next === last || next === String(from.value)) return
    this.#holding = from
    this.serverChanged(from, "value", next)
  }
}

function isKeptControl(element: Element): boolean {
  if (!isCustomElement(element) || element.matches("[phx-update=ignore]")) return false
  return isKept(element)
}

function followChecked(control: Control, checked: boolean): void {
  if (typeof control.checked === "boolean" && control.checked !== checked) control.checked = checked
}

function followValue(control: Control, rendered: string | null): void {
  if (readAttribute(control, "value") !== rendered) writeAttribute(control, "value", rendered)
  // The `value` of a checkbox is no state, and an element that has none yet reads the attribute when it is defined.
  if (!("value" in control) || typeof control.checked === "boolean") return
  const { value } = control
  if (String(value ?? "") === (rendered ?? "")) return
  if (typeof value === "number") {
    if (rendered !== null) control.value = Number(rendered)
  } else if (typeof value === "string" || value === null || value === undefined) {
    control.value = rendered ?? ""
  } else if (!rendered) {
    // Only the element knows how to read a list or a date from the attribute, and how to be empty.
    control.formResetCallback?.()
  }
}

/** The reply to a submit resets a native field to its markup even when that has not changed. */
function followAfterSubmit(
  control: Control,
  value: string | null,
  checked: boolean,
  disabled: boolean,
): void {
  // LiveView has just undone `phx-disable-with` through the property, which is yet to reach the attribute.
  if (disabled && control.disabled === false) control.disabled = true
  if (!control.hasAttribute("name") || resetProp(control, "value") || resetProp(control, "checked")) return
  if (typeof control.checked === "boolean") {
    followChecked(control, checked)
    return
  }
  setUnlessTyping(control, () => {
    // With no `value`, the markup may say what is chosen in its options.
    if (value === null && control.formResetCallback) control.formResetCallback()
    else followValue(control, value)
  })
}
