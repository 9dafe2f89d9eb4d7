/** Keeps drags that are only on show, ours or other people's, out of what a form sends. */

type View = <Result>(read: () => Result) => Result

/** Until `signal` aborts, a form's values come in the order that its fields have in `view`. */
export function keepFormsInOrder(view: View, signal: AbortSignal): void {
  const reorder = ({ target: form, formData }: FormDataEvent): void => {
    if (!(form instanceof HTMLFormElement)) return
    const shown = fieldsOf(form)
    const meant = view(() => fieldsOf(form))
    if (shown.length === meant.length && shown.every((field, index) => field === meant[index])) return
    // The browser builds no second `FormData` during this event, so the values are dealt out again.
    const sent = new Map<string, FormDataEntryValue[]>()
    for (const name of new Set(formData.keys())) sent.set(name, formData.getAll(name))
    for (const [name, values] of sent) {
      const named = (field: Element): boolean => field.getAttribute("name") === name
      const [from, to] = [shown.filter(named), meant.filter(named)]
      if (from.length !== values.length) continue
      sent.set(
        name,
        to.flatMap((field) => values[from.indexOf(field)] ?? (field as HTMLInputElement).value),
      )
    }
    const names = [...formData.keys()]
    for (const name of sent.keys()) formData.delete(name)
    for (const name of names) for (const value of sent.get(name)!.splice(0, 1)) formData.append(name, value)
    for (const [name, rest] of sent) for (const value of rest) formData.append(name, value)
  }
  addEventListener("formdata", reorder as EventListener, { signal, capture: true })
}

/** The fields that give a form one value each. */
function fieldsOf(form: HTMLFormElement): Element[] {
  const silent = ":disabled,fieldset,output,button,:is([type=checkbox],[type=radio]):not(:checked)"
  return [...form.elements].filter((field) => field.hasAttribute("name") && !field.matches(silent))
}
