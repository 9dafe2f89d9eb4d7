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
  readonly #edited?: Control
  readonly #disabledByPushes = new Set(document.querySelectorAll("[phx-disable-with][disabled]"))
  readonly #steps: [control: Control, step: () => void][] = []
  #holding?: Element

  constructor() {
    const edited = elementBeingEdited()
    if (edited && isKeptControl(edited)) this.#edited = edited
  }

  beforeUpdate(from: Element, to: Element, attributes?: WrittenAttributes): void {
    if (from === this.#edited) this.#holdUnderTyping(from, to, attributes)
    if (wasJustSubmitted(from)) {
      const value = readAttribute(to, "value")
      const checked = to.hasAttribute("checked")
      this.#steps.push([from, () => followAfterSubmit(from, value, checked)])
    }
    if (this.#disabledByPushes.has(from) && to.hasAttribute("disabled")) {
      this.#steps.push([from, () => stayDisabled(from)])
    }
    if (from instanceof HTMLDialogElement) closeIfServerDid(from, to, attributes)
  }

  /** Whether the element must not get its new `value` attribute yet. */
  holdsValueOf(element: Element): boolean {
    return element === this.#holding
  }

  serverChanged(control: Control, name: string, rendered: string | null): void {
    if (name === "checked") {
      this.#steps.push([control, () => followChecked(control, rendered !== null)])
    } else if (name === "value") {
      this.#steps.push([
        control,
        () => setUnlessTyping(control, rendered, () => followValue(control, rendered)),
      ])
    }
  }

  followServer(): void {
    // Only now is a stream's item back under its ancestors' `lv-keep`.
    for (const [control, step] of this.#steps) {
      if (isKeptControl(control)) attempt(step)
    }
  }

  #holdUnderTyping(from: Control, to: Element, attributes?: WrittenAttributes): void {
    const last = attributes ? attributes.rendered("value") : readAttribute(from, "value")
    const next = readAttribute(to, "value")
    // An echo of what the field shows can do no harm.
    if (next === last || next === from.value) return
    this.#holding = from
    this.serverChanged(from, "value", next)
  }
}

function isKeptControl(element: Element): boolean {
  return isCustomElement(element) && !element.matches("[phx-update=ignore]") && isKept(element)
}

/** Without `close()` a modal dialog that loses `open` leaves the rest of the page inert. */
function closeIfServerDid(dialog: HTMLDialogElement, to: Element, attributes?: WrittenAttributes): void {
  if (!dialog.open || to.hasAttribute("open") || !isKept(dialog)) return
  const openedInBrowser = attributes && (attributes.isUnsure("open") || attributes.rendered("open") === null)
  if (!openedInBrowser) dialog.close()
}

/** LiveView undoes `phx-disable-with` through the property, which an element may reflect only after the patch. */
function stayDisabled(control: Control): void {
  if (control.disabled === false) control.disabled = true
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
function followAfterSubmit(control: Control, value: string | null, checked: boolean): void {
  if (!control.hasAttribute("name") || resetProp(control, "value") || resetProp(control, "checked")) return
  if (typeof control.checked === "boolean") {
    followChecked(control, checked)
    return
  }
  setUnlessTyping(control, value, () => {
    // With no `value`, the markup may say what is chosen in its options.
    if (value === null && control.formResetCallback) control.formResetCallback()
    else followValue(control, value)
  })
}
