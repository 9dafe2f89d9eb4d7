/** Gives a control's properties what the server's markup says. */
import { hasProp, resetProp } from "../from-server/props.js"
import { setUnlessTyping } from "../typing.js"
import { readAttribute, writeAttribute } from "./attributes.js"
import type { ClientRecord } from "./record.js"

export type Control = Element & { value?: unknown; checked?: unknown; disabled?: unknown }

export function followChecked(control: Control, checked: boolean): void {
  if (typeof control.checked === "boolean" && control.checked !== checked) control.checked = checked
}

export function followValue(control: Control, rendered: string | null): void {
  if (readAttribute(control, "value") !== rendered) writeAttribute(control, "value", rendered)
  // A checkbox's `value` is no state, and an element that is not yet defined will read the attribute.
  if (!("value" in control) || typeof control.checked === "boolean") return
  const value = control.value ?? ""
  if (String(value) === (rendered ?? "")) return
  // Only the element knows how to read a list or a date from the attribute.
  if (typeof value === "string") control.value = rendered ?? ""
  else if (typeof value === "number" && rendered !== null) control.value = Number(rendered)
  else if (Array.isArray(value) && !rendered) control.value = []
}

/** The form-associated element that an option is in. */
export function selectOf(option: Element): Control | undefined {
  for (let element = option.parentElement; element; element = element.parentElement) {
    if (Reflect.get(element.constructor, "formAssociated")) return element
  }
}

/** As in a native select, the options that are `selected` make the value, unless the server gives it outright. */
export function followOptions(select: Control, record: ClientRecord): void {
  if (record.rendered(select, "value") !== null || hasProp(select, "value")) return
  const chosen = [...select.querySelectorAll("[value]")]
    .filter((option) => record.rendered(option, "selected") !== null)
    .map((option) => option.getAttribute("value")!)
  if (select.hasAttribute("multiple")) {
    if (JSON.stringify(select.value ?? []) !== JSON.stringify(chosen)) select.value = chosen
    return
  }
  const value = chosen[0] ?? ""
  setUnlessTyping(select, value, () => {
    if (typeof select.value !== "number" && (select.value ?? "") !== value) select.value = value
  })
}

/** The reply to a submit resets a native field to its markup even when that has not changed. */
export function followAfterSubmit(control: Control, record: ClientRecord): void {
  if (!control.hasAttribute("name") || resetProp(control, "value") || resetProp(control, "checked")) return
  const value = record.rendered(control, "value")
  if (typeof control.checked === "boolean") {
    followChecked(control, record.rendered(control, "checked") !== null)
  } else if (value === null && control.querySelector("[value]")) {
    // A group whose members are `checked` takes its value from them.
    if (!control.querySelector("[checked]")) followOptions(control, record)
  } else {
    setUnlessTyping(control, value, () => followValue(control, value))
  }
}
