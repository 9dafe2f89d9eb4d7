import { html, type Template } from "../live/html.js"
import { LiveView } from "../live/view.js"

export class ShoppingLive extends LiveView {
  render(): Template {
    return html`<h1>Shopping</h1>`
  }
}
