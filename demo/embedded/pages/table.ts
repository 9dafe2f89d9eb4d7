import { html, type Template } from "../live/html.js"
import { LiveView } from "../live/view.js"

export class TableLive extends LiveView {
  render(): Template {
    return html`<h1>Table</h1>`
  }
}
