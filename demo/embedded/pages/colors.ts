import { html, type Template } from "../live/html.js"
import { LiveView } from "../live/view.js"

export class ColorsLive extends LiveView {
  render(): Template {
    return html`<h1>Colors</h1>`
  }
}
