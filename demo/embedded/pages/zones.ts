import zones from "../../phoenix/priv/zones.json" with { type: "json" }
import { layout } from "../layout.js"
import { attrs, html, type Template } from "../live/html.js"
import { isRecord, type Params } from "../live/params.js"
import { broadcast } from "../live/pubsub.js"
import { Stream } from "../live/stream.js"
import { LiveView } from "../live/view.js"
import { place } from "../order.js"
import { read, roomOf, write } from "../store.js"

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
export class ZonesLive extends LiveView {
  override title = "Zones"
  readonly #streams = byZone(() => new Stream<Plant>(({ id }) => `plant-${id}`))
  #counts: Move["counts"] = {}
  #room = ""
  #notice = ""

  get #beds(): Beds {
    return read(`garden:${this.#room}`, seed)
  }

  override mount(params: Params): void {
    this.#room = roomOf(params)
    this.#counts = countsOf(this.#beds)
    for (const plant of Object.values(this.#beds).flat()) this.#streams[plant.zone]!.insert(plant)
    this.socket.subscribe<Move>(`garden-moves:${this.#room}`, ({ plants, to, index, counts }) => {
      for (const plant of plants) this.#streams[plant.zone]!.delete(plant)
      for (const [offset, plant] of plants.entries())
        this.#streams[to]!.insert({ ...plant, zone: to }, { at: index + offset })
      this.#counts = counts
    })
  }

  override handleEvent(_event: string, drop: Params): Params | void {
    this.#notice = this.#move(drop) ?? ""
    if (this.#notice) return { error: this.#notice }
  }

  /** Returns the reason when the move is refused. */
  #move(drop: Params): string | undefined {
    const all = Object.values(this.#beds).flat()
    const ids = new Set([drop.items ?? drop.id].flat())
    const plants = [...ids].flatMap((id) => all.filter((plant) => plant.id === id))
    const zone = zones.find(({ id }) => isRecord(drop.to) && id === drop.to.id)
    if (!plants[0] || !zone) return "That plant or bed is gone."
    const beds = byZone(({ id }) => this.#beds[id]!.filter((plant) => !plants.includes(plant)))
    const others = beds[zone.id]!
    if (zone.max && others.length + plants.length > zone.max)
      return `${zone.title} takes at most ${zone.max} plants.`
    const index = place(others, plants[0], drop).indexOf(plants[0])
    others.splice(index, 0, ...plants.map((plant) => ({ ...plant, zone: zone.id })))
    write(`garden:${this.#room}`, beds)
    broadcast(`garden-moves:${this.#room}`, { plants, to: zone.id, index, counts: countsOf(beds) })
  }

  render(): Template {
    return layout(
      "zones",
      this.#room,
      html`<h1>Garden planner</h1>
        <p class="lead">Drag plants into a bed until it is full. Click several to move them together.</p>
        <p id="notice" class="notice" role="status">${this.#notice}</p>
        <div id="zones" class="zones" phx-hook="LiveBridge" lv-on="lv-reorder->move">
          ${zones.map((zone) => this.#renderZone(zone))}
        </div>`,
    )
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
