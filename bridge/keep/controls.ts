/** Decides when a kept element's live state follows the server's attributes, as a patch does for a native control. */
import { attempt } from "../attempt.js"
import { elementBeingEdited, setUnlessTyping } from "../typing.js"
import { readAttribute, type WrittenAttributes } from "./attributes.js"
import { wasJustSubmitted } from "./forms.js"
import type { ClientRecord } from "./record.js"
import { isCustomElement, isKept } from "./scope.js"
import {
  followAfterSubmit,
  followChecked,
  followOptions,
  followValue,
  selectOf,
  type Control,
} from "./values.js"

/** The controls of one patch. They follow at its end, when a select has its new options. */
export class Controls {
  readonly #record: ClientRecord
  readonly #edited?: Control
  readonly #disabledByPushes = new Set(document.querySelectorAll("[phx-disable-with][disabled]"))
  readonly #steps: [control: Control, step: () => void][] = []
  /** The selects in whose options the server has changed `selected`. */
  readonly #selects = new Set<Control>()
  #holding?: Element

  constructor(record: ClientRecord) {
    this.#record = record
    const edited = elementBeingEdited()
    if (edited && isKeptControl(edited)) this.#edited = edited
  }

  beforeUpdate(from: Element, to: Element, attributes?: WrittenAttributes): void {
    if (from === this.#edited) this.#holdUnderTyping(from, to, attributes)
    if (wasJustSubmitted(from)) this.#steps.push([from, () => followAfterSubmit(from, this.#record)])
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
    } else if (name === "selected") {
      const select = selectOf(control)
      if (select) this.#selects.add(select)
    } else if (name === "value") {
      this.#steps.push([
        control,
        () => setUnlessTyping(control, rendered, () => followValue(control, rendered)),
      ])
    }
  }

  followServer(): void {
    for (const select of this.#selects) this.#steps.push([select, () => followOptions(select, this.#record)])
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
