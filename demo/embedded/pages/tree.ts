import { html, type Template } from "../live/html.js"
import { LiveView } from "../live/view.js"

export class TreeLive extends LiveView {
  render(): Template {
    return html`<h1>Tree</h1>`
  }
}
