/** How LiveView submits a form, and recovers it after a reconnect. */
import { Overrides } from "./overrides.js"
import type { View } from "./socket.js"

/** Calls back when a `phx-submit` is answered, just before the reply's patch and in the same task. */
export function onSubmitAnswered(callback: (form: HTMLFormElement) => void): void {
  addEventListener("phx:push", (event: Event & CustomEventInit<{ eventType?: string; ref?: number }>) => {
    const { target: form, detail } = event
    if (detail?.eventType !== "submit" || !(form instanceof HTMLFormElement)) return
    form.addEventListener(`phx:undo-loading:${detail.ref}`, () => callback(form), { once: true })
  })
}

type Field = Element & { phxPrivate?: object }

/**
 * After a reconnect LiveView sends the fields of a clone of each form, and a clone of a custom element has none
 * of its state. For the forms that `wanted` picks, this has it send the fields of the form itself.
 */
export function recoverFromLiveForms(view: View, wanted: (form: HTMLFormElement) => boolean): void {
  const views: View = Object.getPrototypeOf(view)
  const { getFormsForRecovery } = views
  views.getFormsForRecovery = function (this: View) {
    const forms = [...document.forms].filter(wanted)
    const overrides = new Overrides()
    // LiveView morphs the clone into the form, which takes from the page any node that the clone seems to lack.
    for (const form of forms) overrides.method(form, "isSameNode", () => true)
    try {
      const clones = getFormsForRecovery.call(this)
      for (const form of forms) {
        if (Object.hasOwn(clones, form.id)) fillFrom(form, clones[form.id]!)
      }
      return clones
    } finally {
      overrides.restoreAll()
    }
  }
}

function fillFrom(form: HTMLFormElement, clone: HTMLFormElement): void {
  // First, since Firefox counts a cloned field with a `form` attribute among those of the form in the page.
  clone.replaceChildren()
  const entries = [...new FormData(form)]
  clone.append(...[...form.elements].map(standInFor))
  clone.addEventListener("formdata", ({ formData }) => {
    for (const name of new Set(formData.keys())) formData.delete(name)
    for (const [name, value] of entries) formData.append(name, value)
  })
}

/** A native input with what LiveView reads of a field, and its note of whether the user has touched it. */
function standInFor(field: Field): Node {
  const { phxPrivate } = field
  if (field.matches("input[type=file]")) return Object.assign(field.cloneNode(), { phxPrivate })
  const standIn = document.createElement("input")
  for (const name of ["name", "type", "phx-change", "phx-no-unused-field"]) {
    const value = field.getAttribute(name)
    if (value !== null) standIn.setAttribute(name, value)
  }
  return Object.assign(standIn, { phxPrivate })
}
