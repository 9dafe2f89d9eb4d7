/** Defines a tag, unless it is taken or there is no browser. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (typeof document !== "undefined" && !customElements.get(tag)) customElements.define(tag, element)
}
