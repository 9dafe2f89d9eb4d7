import { html, LitElement, type TemplateResult } from "lit"

/** Shows what came of the last push from inside it. It knows only two DOM events. */
class DemoReply extends LitElement {
  #text = ""

  constructor() {
    super()
    this.addEventListener("lv-reply", ({ detail }) => this.#show(String(detail.reply?.message)))
    this.addEventListener("lv-error", ({ detail }) => this.#show(`That failed: ${detail.reason}.`))
  }

  override render(): TemplateResult {
    return html`<slot></slot>
      <p role="status">${this.#text}</p>`
  }

  #show(text: string): void {
    this.#text = text
    this.requestUpdate()
  }
}

customElements.define("demo-reply", DemoReply)
