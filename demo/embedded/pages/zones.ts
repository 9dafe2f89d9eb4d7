import { html, type Template } from "../live/html.js"
import { LiveView } from "../live/view.js"

export class ZonesLive extends LiveView {
  render(): Template {
    return html`<h1>Zones</h1>`
  }
}
