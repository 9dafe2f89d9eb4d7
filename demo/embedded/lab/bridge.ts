import { html, type Template } from "../live/html.js"
import { LiveView } from "../live/view.js"

export class BridgeLab extends LiveView {
  render(): Template {
    return html`<h1>bridge</h1>`
  }
}
