import { attrs, html, type Template } from "../live/html.js"
import type { Params } from "../live/params.js"
import { Stream } from "../live/stream.js"
import { place } from "../order.js"
import { read, write } from "../store.js"

type Tray = { id: string; plant: string }

const TOTAL = 300
const PAGE = 20
const LIMIT = 60
const PLANTS = ["Basil", "Chard", "Chives", "Fennel", "Mint", "Radish", "Sorrel"]
const SEED = Array.from({ length: TOTAL }, (_, index) => ({
  id: String(index + 1),
  plant: PLANTS[index % PLANTS.length]!,
}))

/** The long stream on /zones. The page has the trays from the index `#from` up to `#to`. */
export class Sowing {
  readonly #stream = new Stream<Tray>(({ id }) => `trays-${id}`)
  #from = 0
  #to = PAGE

  constructor(readonly topic: string) {
    this.reload()
  }

  get #trays(): Tray[] {
    return read(this.topic, () => SEED)
  }

  reload(): void {
    this.#stream.reset(this.#trays.slice(this.#from, this.#to))
  }

  later(): void {
    const to = Math.min(this.#to + PAGE, TOTAL)
    for (const tray of this.#trays.slice(this.#to, to)) this.#stream.insert(tray, { limit: -LIMIT })
    this.#to = to
    this.#from = Math.max(this.#from, to - LIMIT)
  }

  earlier(): void {
    const from = Math.max(this.#from - PAGE, 0)
    for (const tray of this.#trays.slice(from, this.#from).reverse())
      this.#stream.insert(tray, { at: 0, limit: LIMIT })
    this.#from = from
    this.#to = Math.min(this.#to, from + LIMIT)
  }

  /** Returns the reason when the move is refused. */
  move({ id, prev, next }: Params): string | undefined {
    const tray = this.#trays.find((tray) => tray.id === id)
    if (!tray) return "That tray is gone."
    write(this.topic, place(this.#trays, tray, { prev, next }))
  }

  render(): Template {
    const paging = attrs({
      "phx-viewport-top": this.#from > 0 && "earlier",
      "phx-viewport-bottom": this.#to < TOTAL && "later",
    })
    const trays = this.#stream.render(
      (domId, { id, plant }) =>
        html`<div id="${domId}" data-id="${id}" class="card">Tray ${id} <span>${plant}</span></div>`,
    )
    return html`<section class="column sowing">
      <h2>
        <span id="trays-title">Sowing order</span>
        <span id="loaded">${this.#from + 1}–${this.#to} of ${TOTAL}</span>
      </h2>
      <div id="sowing" phx-hook="LiveBridge" lv-on="lv-reorder->move_tray">
        <lv-sortable-list id="trays" phx-update="stream" ${paging} aria-labelledby="trays-title">
          ${trays}
        </lv-sortable-list>
      </div>
    </section>`
  }
}
