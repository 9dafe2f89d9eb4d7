/** A deep copy that LiveView, forms, the pointer and assistive technology all ignore. */
export function inertCopy(item: HTMLElement): HTMLElement {
  const copy = item.cloneNode(true) as HTMLElement
  for (const element of [copy, ...copy.querySelectorAll("*")]) {
    for (const name of element.getAttributeNames()) {
      if (/^(id|name|form?|required|data-id)$|^(data-)?(phx|lv)-/.test(name)) element.removeAttribute(name)
    }
  }
  copy.inert = true
  copy.setAttribute("data-lv-copy", "")
  return copy
}
