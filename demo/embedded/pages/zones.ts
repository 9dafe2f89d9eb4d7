import zones from "../../phoenix/priv/zones.json" with { type: "json" }
import { attrs, html, type Template } from "../live/html.js"
import type { Params } from "../live/params.js"
import { broadcast } from "../live/pubsub.js"
import { Stream } from "../live/stream.js"
import { place, targetOf } from "../order.js"
import { read, write } from "../store.js"
import { Page } from "./page.js"
import { Sowing } from "./sowing.js"

type Zone = (typeof zones)[number]
type Plant = { id: string; name: string; zone: string }
type Beds = Record<string, Plant[]>
type Move = { plants: Plant[]; to: string; index: number; counts: Record<string, number> }

const byZone = <Value>(value: (zone: Zone) => Value): Record<string, Value> =>
  Object.fromEntries(zones.map((zone) => [zone.id, value(zone)]))
const seed = (): Beds =>
  byZone(({ id, plants }) => plants.map((name) => ({ id: name.toLowerCase(), name, zone: id })))
const countsOf = (beds: Beds): Move["counts"] => byZone(({ id }) => beds[id]!.length)

/** The twin of `DemoWeb.ZonesLive`. */
export class ZonesLive extends Page {
  protected readonly name = "zones"
  readonly #streams = byZone(() => new Stream<Plant>(({ id }) => `plant-${id}`))
  #counts: Move["counts"] = {}
  #sowing!: Sowing

  get #beds(): Beds {
    return read(`garden:${this.room}`, seed)
  }

  override mount(params: Params): void {
    super.mount(params)
    this.#sowing = new Sowing(this.topic)
    this.subscribe(() => this.#sowing.reload())
    this.#counts = countsOf(this.#beds)
    for (const plant of Object.values(this.#beds).flat()) this.#streams[plant.zone]!.insert(plant)
    this.socket.subscribe<Move>(`garden-moves:${this.room}`, ({ plants, to, index, counts }) => {
      for (const plant of plants) this.#streams[plant.zone]!.delete(plant)
      for (const [offset, plant] of plants.entries())
        this.#streams[to]!.insert({ ...plant, zone: to }, { at: index + offset })
      this.#counts = counts
    })
  }

  override handleEvent(event: string, drop: Params): Params | void {
    if (event === "move") return this.answer(this.#move(drop))
    if (event === "move_tray") return this.answer(this.#sowing.move(drop))
    if (event === "earlier") this.#sowing.earlier()
    if (event === "later") this.#sowing.later()
  }

  /** Returns the reason when the move is refused. */
  #move(drop: Params): string | undefined {
    const all = Object.values(this.#beds).flat()
    const ids = new Set([drop.items ?? drop.id].flat())
    const plants = [...ids].flatMap((id) => all.filter((plant) => plant.id === id))
    const zone = zones.find(({ id }) => id === targetOf(drop))
    if (!plants[0] || !zone) return "That plant or bed is gone."
    const beds = byZone(({ id }) => this.#beds[id]!.filter((plant) => !plants.includes(plant)))
    const others = beds[zone.id]!
    if (zone.max && others.length + plants.length > zone.max)
      return `${zone.title} takes at most ${zone.max} plants.`
    const index = place(others, plants[0], drop).indexOf(plants[0])
    others.splice(index, 0, ...plants.map((plant) => ({ ...plant, zone: zone.id })))
    write(`garden:${this.room}`, beds)
    broadcast(`garden-moves:${this.room}`, { plants, to: zone.id, index, counts: countsOf(beds) })
  }

  protected content(): Template {
    return html`<h1>Garden planner</h1>
      <p class="lead">
        Drag plants into a bed until it is full. Click several to move them together. The sowing order loads
        as you scroll, even with a tray in hand.
      </p>
      ${this.renderNotice()}
      <div id="zones" class="zones" phx-hook="LiveBridge" lv-on="lv-reorder->move">
        ${zones.map((zone) => this.#renderZone(zone))}
      </div>
      ${this.#sowing.render()}`
  }

  #renderZone({ id, title, color, max }: Zone): Template {
    const plants = this.#streams[id]!.render(
      (domId, plant) =>
        html`<div id="${domId}" data-id="${plant.id}" class="card plant ${color}">${plant.name}</div>`,
    )
    return html`<lv-sortable-list
      id="${id}"
      class="column"
      group="plants"
      container=".plants"
      ${attrs({ max })}
      multiple
    >
      <h2>
        <span id="${id}-title">${title}</span>
        <span class="count">${this.#counts[id]}${max && ` of ${max}`}</span>
      </h2>
      <div id="${id}-plants" class="plants" phx-update="stream" aria-labelledby="${id}-title">${plants}</div>
    </lv-sortable-list>`
  }
}
