import { css, html, LitElement, type TemplateResult } from "lit"
import { LiveController } from "lv-elements"

const KEPT = 40

/** Draws the latest of the values that the server sends as `samples`. */
class DemoChart extends LitElement {
  static override styles = css`
    svg {
      width: 100%;
      height: 10rem;
      fill: none;
      stroke: var(--accent);
      stroke-width: 2;
    }
  `
  readonly #live = new LiveController(this)
  #values: number[] = []

  constructor() {
    super()
    this.#live.handleEvent<{ values: number[] }>("samples", ({ values }) => {
      this.#values = [...this.#values, ...values].slice(-KEPT)
      this.requestUpdate()
    })
  }

  override render(): TemplateResult {
    const points = this.#values.map((value, index) => `${index},${100 - value}`).join(" ")
    return html`<svg viewBox="0 0 ${KEPT - 1} 100" preserveAspectRatio="none" aria-hidden="true">
        <polyline points=${points} vector-effect="non-scaling-stroke" />
      </svg>
      <div>${this.#live.connected ? `Now: ${this.#values.at(-1)}` : "Offline"}</div>`
  }
}

customElements.define("demo-chart", DemoChart)
