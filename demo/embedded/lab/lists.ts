import { html, type Template } from "../live/html.js"
import { LiveView } from "../live/view.js"

export class ListsLab extends LiveView {
  render(): Template {
    return html`<h1>lists</h1>`
  }
}
