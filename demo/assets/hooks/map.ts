import { css, html, LitElement, svg, type TemplateResult } from "lit"
import { LiveController } from "lv-elements"

interface Marker {
  name: string
  lon: number
  lat: number
}

/** Pixels a degree. At Europe's latitudes a degree of longitude is the shorter. */
const SCALE = { lon: 14, lat: 21 }
const STEP = 40
const KEYS: Record<string, [number, number]> = {
  ArrowLeft: [STEP, 0],
  ArrowRight: [-STEP, 0],
  ArrowUp: [0, STEP],
  ArrowDown: [0, -STEP],
}

/** A grid that pans by pointer or arrow keys, and asks the server for the markers in view. */
class DemoMap extends LitElement {
  static override styles = css`
    svg {
      display: block;
      width: 100%;
      height: 12rem;
      border-radius: 8px;
      font-size: 11px;
      fill: var(--text);
      background: var(--well);
      cursor: grab;
      touch-action: none;
      user-select: none;
    }
    circle {
      fill: var(--accent);
    }
    path {
      fill: none;
      stroke: var(--line);
    }
  `
  readonly #live = new LiveController(this)
  /** The corner at the top left, in pixels from where the equator meets the prime meridian. */
  #corner = { x: -1 * SCALE.lon, y: -54 * SCALE.lat }
  #pointer?: PointerEvent
  #markers: Marker[] = []
  #wasConnected = false

  override updated(): void {
    if (this.#live.connected && !this.#wasConnected) this.#fetch()
    this.#wasConnected = this.#live.connected
  }

  override render(): TemplateResult {
    const shift = `translate(${-this.#corner.x} ${-this.#corner.y})`
    return html`<svg
      tabindex="0"
      role="application"
      aria-label="Map. The arrow keys move it."
      @pointerdown=${this.#grab}
      @pointermove=${this.#drag}
      @lostpointercapture=${this.#release}
      @keydown=${this.#press}
    >
      <pattern id="grid" width="42" height="42" patternUnits="userSpaceOnUse" patternTransform=${shift}>
        <path d="M0 42V0H42" />
      </pattern>
      <rect width="100%" height="100%" fill="url(#grid)" />
      <g transform=${shift}>
        ${this.#markers.map(
          ({ name, lon, lat }) => svg`<g transform="translate(${lon * SCALE.lon} ${-lat * SCALE.lat})">
            <circle r="4" /><text x="7" y="4">${name}</text>
          </g>`,
        )}
      </g>
    </svg>`
  }

  #grab(event: PointerEvent): void {
    ;(event.currentTarget as Element).setPointerCapture(event.pointerId)
    this.#pointer = event
  }

  #drag(event: PointerEvent): void {
    if (event.pointerId !== this.#pointer?.pointerId) return
    this.#pan(event.clientX - this.#pointer.clientX, event.clientY - this.#pointer.clientY)
    this.#pointer = event
  }

  #release(): void {
    this.#pointer = undefined
    this.#fetch()
  }

  #press(event: KeyboardEvent): void {
    const step = KEYS[event.key]
    if (!step) return
    event.preventDefault()
    this.#pan(...step)
    this.#fetch()
  }

  #pan(x: number, y: number): void {
    this.#corner = { x: this.#corner.x - x, y: this.#corner.y - y }
    this.requestUpdate()
  }

  #fetch(): void {
    const { x, y } = this.#corner
    const edges = {
      west: x / SCALE.lon,
      east: (x + this.clientWidth) / SCALE.lon,
      north: -y / SCALE.lat,
      south: -(y + this.clientHeight) / SCALE.lat,
    }
    this.#live.pushEvent<{ markers: Marker[] }>("markers", edges).then(
      ({ markers }) => {
        this.#markers = markers
        this.requestUpdate()
      },
      // The bridge reports a failure, and a reconnect asks again.
      () => {},
    )
  }
}

customElements.define("demo-map", DemoMap)
