import colors from "../../phoenix/priv/colors.json" with { type: "json" }
import { attrs, html, type Template } from "../live/html.js"
import type { Params } from "../live/params.js"
import { Page } from "./page.js"

type Color = (typeof colors)[number]

const PLACEMENTS = ["top", "right", "bottom", "left"].flatMap((side) => [
  `${side}-start`,
  side,
  `${side}-end`,
])

/** The twin of `DemoWeb.ColorsLive`. */
export class ColorsLive extends Page {
  protected readonly name = "colors"
  #color = colors.find(({ name }) => name === "tomato")!
  #loaded = false
  #distance = 8
  #arrow = true

  override handleEvent(event: string, payload: Params): void {
    if (event === "pick") this.#color = colors.find(({ name }) => name === payload.name) ?? this.#color
    if (event === "next") this.#color = colors[(colors.indexOf(this.#color) + 41) % colors.length]!
    if (event === "load") this.#loaded = true
    if (event === "configure") {
      const distance = Number(payload.distance)
      if (Number.isInteger(distance) && distance >= 0 && distance <= 24) this.#distance = distance
      this.#arrow = payload.arrow === "on"
    }
  }

  protected content(): Template {
    const swatches = colors.map(
      ({ name }) =>
        html`<button
          class="swatch"
          style="background: ${name}"
          aria-pressed="${String(name === this.#color.name)}"
          phx-click="pick"
          phx-value-name="${name}"
        >
          <lv-tooltip as-label>${name}</lv-tooltip>
        </button>`,
    )
    return html`<h1>Named colors</h1>
      <p class="lead">Point at a swatch, reach it with Tab, or hold a finger on it.</p>
      <div id="palette" class="palette" role="group" aria-label="Colors">${swatches}</div>
      <div class="panels">${this.#renderPicked()} ${this.#renderPlacements()}</div>`
  }

  #renderPicked(): Template {
    const { name, hex } = this.#color
    return html`<section id="picked" class="panel" phx-hook="LiveBridge">
      <h2>Live content</h2>
      <p>
        Point at the color or at Next color, and press N: the server changes the open tooltip. It fills the
        one on Contrast when that first shows.
      </p>
      <div
        id="sample"
        class="sample"
        style="background: ${name}"
        data-lv-tip="${hex}"
        data-lv-tip-follow-pointer
        phx-window-keydown="next"
        phx-key="n"
      ></div>
      <div class="controls">
        <button id="next" class="button primary" phx-click="next">
          Next color
          <lv-tooltip>Now <b>${name}</b>, ${hex}</lv-tooltip>
        </button>
        <button id="contrast" class="button">
          Contrast
          <lv-tooltip lv-on="lv-show->load">
            <span>${this.#loaded ? contrast(this.#color) : "Loading…"}</span>
          </lv-tooltip>
        </button>
      </div>
    </section>`
  }

  #renderPlacements(): Template {
    const buttons = PLACEMENTS.map(
      (placement) =>
        html`<button id="${placement}" class="button">
          ${placement}
          <lv-tooltip ${attrs({ placement, distance: this.#distance, "without-arrow": !this.#arrow })}>
            Placed at<br />${placement}
          </lv-tooltip>
        </button>`,
    )
    return html`<section class="panel">
      <h2>Placement</h2>
      <p>A tooltip takes the side that you ask for, and another when there is no room.</p>
      <div id="placements" class="placements">${buttons}</div>
      <form id="options" class="controls" phx-change="configure">
        <label>Distance <input type="range" name="distance" max="24" value="${this.#distance}" /></label>
        <label><input type="checkbox" name="arrow" ${attrs({ checked: this.#arrow })} /> Arrow</label>
      </form>
    </section>`
  }
}

/** The WCAG contrast ratios against white and black. */
function contrast({ hex }: Color): string {
  const linear = (at: number): number => {
    const value = parseInt(hex.slice(at, at + 2), 16) / 255
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4
  }
  const light = 0.2126 * linear(1) + 0.7152 * linear(3) + 0.0722 * linear(5) + 0.05
  return `${(1.05 / light).toFixed(1)} on white, ${(light / 0.05).toFixed(1)} on black`
}
