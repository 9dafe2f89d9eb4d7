import { html, LitElement, type TemplateResult } from "lit"
import { LiveController } from "lv-elements"

/** Pushes `more` for as long as it is in view. The server removes it after the last page. */
class DemoMore extends LitElement {
  readonly #live = new LiveController(this)
  readonly #observer = new IntersectionObserver((entries) => {
    if (entries.at(-1)?.isIntersecting) void this.#load()
  })
  #loading = false

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    this.#observer.disconnect()
  }

  /** Runs after each page and each reconnect. Observing anew reports whether it is still in view. */
  override updated(): void {
    this.#observer.disconnect()
    if (this.#live.connected) this.#observer.observe(this)
  }

  override render(): TemplateResult {
    return html`<slot></slot>`
  }

  async #load(): Promise<void> {
    if (this.#loading) return
    this.#loading = true
    // The bridge reports a failure, and the next update tries again.
    await this.#live.pushEvent("more").catch(() => {})
    this.#loading = false
    this.requestUpdate()
  }
}

customElements.define("demo-more", DemoMore)
