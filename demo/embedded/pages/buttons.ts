/** The small buttons that rows have. */
import { attrs, html, type Template } from "../live/html.js"

export function handle(name: string, { disabled = false } = {}): Template {
  return html`<button type="button" class="handle" aria-label="Move ${name}" ${attrs({ disabled })}></button>`
}

export function removeButton(id: string, name: string, target?: number): Template {
  return html`<button
    type="button"
    class="icon remove"
    aria-label="Remove ${name}"
    phx-click="remove"
    ${attrs({ "phx-value-id": id, "phx-target": target })}
  ></button>`
}
