import { html, type Template } from "../live/html.js"
import { LiveView } from "../live/view.js"

export class ItemsLive extends LiveView {
  render(): Template {
    return html`<h1>Items</h1>`
  }
}
