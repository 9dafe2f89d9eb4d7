import { setTimeout as sleep } from "node:timers/promises"
import cities from "../../phoenix/priv/cities.json" with { type: "json" }
import { attrs, html, type Template } from "../live/html.js"
import type { Params } from "../live/params.js"
import { Stream } from "../live/stream.js"
import { Page } from "./page.js"

const LOUDEST = 80
const PAGE_SIZE = 20
const ORDERS = 100
const DAYS = ["Friday", "Saturday", "Sunday"]
const NO_GUEST: Guest = { name: "", days: [] }

interface Guest {
  name: string
  days: string[]
}

/** The twin of `DemoWeb.HooksLive`, without its uploads. */
export class HooksLive extends Page {
  protected readonly name = "hooks"
  readonly #orders = new Stream<number>((id) => `orders-${id}`)
  #query = ""
  #volume = 30
  #tickets = 0
  #alerts = false
  #loaded = 0
  #phone = ""
  #inviting = false
  #guest = NO_GUEST
  #hint?: string
  #invited?: string

  override mount(params: Params): void {
    super.mount(params)
    this.#loadOrders()
    this.socket.pushEvent("samples", { values: Array.from({ length: 40 }, (_, second) => sample(second)) })
    this.#sampleLater(40)
  }

  override async handleEvent(event: string, payload: Params): Promise<Params | void> {
    const { value, checked } = payload
    switch (event) {
      case "search":
        if (typeof value === "string") this.#query = value
        return
      case "volume":
        if (typeof value !== "string" || !/^\d+$/.test(value)) return
        if (Number(value) > LOUDEST) this.#setVolume(LOUDEST)
        else this.#volume = Number(value)
        return
      case "mute":
        return this.#setVolume(0)
      case "book":
        await sleep(500)
        return { message: `Seat ${++this.#tickets} is yours.` }
      case "alerts":
        if (typeof checked === "boolean") this.#alerts = checked
        return
      case "flip":
        this.#alerts = !this.#alerts
        return this.socket.pushEvent("alerts", { value: this.#alerts })
      case "invite":
      case "dismiss":
        this.#inviting = event === "invite"
        return
      case "validate":
        this.#guest = guestIn(payload)
        this.#hint = undefined
        return
      case "save":
        return this.#save(guestIn(payload))
      case "more":
        return this.#loadOrders()
      case "markers":
        return { markers: within(payload) }
      case "dial":
        if (typeof value === "string") this.#phone = value
    }
  }

  #save(guest: Guest): void {
    if (!guest.name.trim()) {
      this.#guest = guest
      this.#hint = "A guest needs a name."
      return
    }
    this.#inviting = false
    this.#guest = NO_GUEST
    this.#invited = describe(guest)
  }

  #setVolume(value: number): void {
    this.#volume = value
    this.socket.pushEvent("volume", { value })
  }

  #sampleLater(second: number): void {
    this.socket.send(() => {
      this.socket.pushEvent("samples", { values: [sample(second)] })
      this.#sampleLater(second + 1)
    }, 1000)
  }

  #loadOrders(): void {
    const last = Math.min(this.#loaded + PAGE_SIZE, ORDERS)
    while (this.#loaded < last) this.#orders.insert(++this.#loaded)
  }

  protected content(): Template {
    return html`<h1>Fewer hooks</h1>
      <p class="lead">One bridge connects native controls, other people's elements and your own.</p>
      <div id="parts" phx-hook="LiveBridge" lv-keep>
        ${this.#renderControls()} ${this.#renderDialog()} ${this.#renderElements()} ${this.#renderPhone()}
      </div>`
  }

  #renderControls(): Template {
    const found = search(this.#query)
    return html`<h2>With no hook code</h2>
      <div class="parts">
        <section class="part">
          <h3><label for="search">Find a city</label></h3>
          <input
            id="search"
            class="input"
            type="search"
            value="${this.#query}"
            lv-on="input->search"
            phx-debounce="300"
          />
          <ul id="cities" class="chips" aria-live="polite">
            ${found.map(({ name }) => html`<li>${name}</li>`)} ${!found.length && html`<li>No match</li>`}
          </ul>
        </section>
        <section class="part">
          <h3><label for="volume">Volume</label></h3>
          <input
            id="volume"
            type="range"
            value="${this.#volume}"
            lv-on="input->volume"
            lv-handle="volume->.value"
          />
          <p>The server has <b id="level">${this.#volume}</b>, and allows at most 80.</p>
          <button id="mute" class="button" lv-on="click->mute">Mute</button>
        </section>
        <section class="part">
          <h3>A slow request</h3>
          <demo-reply>
            <button id="book" class="button primary" lv-on="click->book" phx-disable-with="Booking…">
              Book a seat
            </button>
          </demo-reply>
        </section>
        <section class="part">
          <h3>Web Awesome</h3>
          <wa-switch id="alerts" lv-on="change->alerts" lv-handle="alerts->.checked">Alerts</wa-switch>
          <p>The server has them <b id="alerts-state">${this.#alerts ? "on" : "off"}</b>.</p>
          <button id="flip" class="button" lv-on="click->flip">Flip from the server</button>
        </section>
      </div>`
  }

  #renderDialog(): Template {
    const guest = this.#guest
    return html`<h2>Other people's components, under <code>lv-keep</code></h2>
      <div class="parts">
        <section class="part">
          <h3>A dialog with a live form</h3>
          <p>Invited: <b id="invited">${this.#invited ?? "nobody yet"}</b>.</p>
          <button id="invite" class="button" lv-on="click->invite">Invite a guest</button>
          <wa-dialog
            id="guest-dialog"
            label="Invite a guest"
            ${attrs({ open: this.#inviting })}
            lv-on="wa-after-hide(self)->dismiss"
          >
            <form id="guest" phx-change="validate" phx-submit="save">
              <wa-input
                id="guest-name"
                name="name"
                label="Name"
                value="${guest.name}"
                ${attrs({ hint: this.#hint })}
              ></wa-input>
              <wa-select
                id="guest-days"
                name="days[]"
                label="Days"
                multiple
                lv-props="${JSON.stringify({ value: guest.days })}"
              >
                ${DAYS.map((day) => html`<wa-option value="${day}">${day}</wa-option>`)}
              </wa-select>
              <p>The server has <b id="draft">${describe(guest)}</b>.</p>
              <button id="save" class="button primary">Send the invitation</button>
            </form>
          </wa-dialog>
        </section>
      </div>`
  }

  #renderElements(): Template {
    return html`<h2>Elements on LiveController</h2>
      <div class="parts">
        <section class="part">
          <h3>Requests a second</h3>
          <demo-chart id="chart"></demo-chart>
        </section>
        <section class="part">
          <h3 id="orders-title">Orders</h3>
          <div id="feed" role="region" aria-labelledby="orders-title" tabindex="0">
            <ol id="orders" phx-update="stream">
              ${this.#orders.render((domId, id) => html`<li id="${domId}">Order ${id}</li>`)}
            </ol>
            ${this.#loaded < ORDERS && html`<demo-more id="more">Loading…</demo-more>`}
          </div>
        </section>
        <section class="part">
          <h3>Drag the map</h3>
          <demo-map id="map"></demo-map>
        </section>
        <section class="part">
          <h3>Uploads</h3>
          <p>The Node stand-in takes no uploads. Run <code>npm run demo:phoenix</code> for the drop zone.</p>
        </section>
      </div>`
  }

  #renderPhone(): Template {
    return html`<h2>Three hooks on one input</h2>
      <div class="parts">
        <section class="part">
          <h3><label for="phone">Phone number</label></h3>
          <input
            id="phone"
            class="input"
            type="tel"
            value="${this.#phone}"
            phx-hook="LiveBridge"
            lv-hooks="PhoneNumber RevertOnEscape MarkComplete"
            lv-on="input->dial"
          />
          <p>Ten digits turn it green, and Escape takes an edit back.</p>
          <p>The server has <b id="number">${this.#phone || "nothing"}</b>.</p>
        </section>
      </div>`
  }
}

function guestIn({ name, days }: Params): Guest {
  const chosen: string[] = Array.isArray(days) ? days : []
  return { name: typeof name === "string" ? name : "", days: chosen.filter((day) => DAYS.includes(day)) }
}

function describe({ name, days }: Guest): string {
  return [name || "no name", ...days].join(", ")
}

function search(text: string): typeof cities {
  return cities.filter(({ name }) => name.toLowerCase().includes(text.trim().toLowerCase())).slice(0, 5)
}

function within({ west, east, south, north }: Params): typeof cities {
  const between = (low: unknown, value: number, high: unknown): boolean =>
    typeof low === "number" && typeof high === "number" && low <= value && value <= high
  return cities.filter(({ lon, lat }) => between(west, lon, east) && between(south, lat, north))
}

function sample(second: number): number {
  return Math.round(50 + 28 * Math.sin(second / 5) + 12 * Math.sin(second * 1.3))
}
