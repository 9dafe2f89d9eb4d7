import { html, type Template } from "../live/html.js"
import { LiveView } from "../live/view.js"

export class HooksLive extends LiveView {
  render(): Template {
    return html`<h1>Hooks</h1>`
  }
}
