import seed from "../../phoenix/priv/board.json" with { type: "json" }
import { newVisitor, relay, renderVisitor, type Relayed, type Visitor } from "../drags.js"
import { layout } from "../layout.js"
import { html, type Template } from "../live/html.js"
import { isRecord, type Params } from "../live/params.js"
import { LiveView } from "../live/view.js"
import { place } from "../order.js"
import { read, roomOf, write } from "../store.js"

type Column = (typeof seed)[number]

/** The twin of `DemoWeb.BoardLive`. */
export class BoardLive extends LiveView {
  override title = "Board"
  #room = ""
  #notice = ""
  #visitor?: Visitor

  get #topic(): string {
    return `board:${this.#room}`
  }

  get #columns(): Column[] {
    return read(this.#topic, () => seed)
  }

  override mount(params: Params): void {
    this.#room = roomOf(params)
    if (this.socket.connected) this.#visitor = newVisitor()
    this.socket.subscribe<Relayed | "changed">(this.#topic, (message) => {
      if (message !== "changed") this.socket.pushEvent("drag", message.drag)
    })
  }

  override handleEvent(event: string, payload: Params): Params | void {
    if (event === "drag") return relay(this.socket, this.#topic, this.#visitor!, payload)
    this.#notice = this.#move(payload) ?? ""
    if (this.#notice) return { error: this.#notice }
  }

  /** Returns the reason when the move is refused. */
  #move(drop: Params): string | undefined {
    const card = this.#columns.flatMap(({ cards }) => cards).find(({ id }) => id === drop.id)
    const target = this.#columns.find(({ id }) => isRecord(drop.to) && id === drop.to.id)
    if (!card || !target) return "That card or column is gone."
    const cards = place(target.cards, card, drop)
    if (target.limit && cards.length > target.limit)
      return `${target.title} takes at most ${target.limit} cards.`
    const others = (column: Column): Column["cards"] => column.cards.filter((other) => other !== card)
    write(
      this.#topic,
      this.#columns.map((column) => ({ ...column, cards: column === target ? cards : others(column) })),
    )
  }

  render(): Template {
    return layout(
      "board",
      this.#room,
      html`<h1>Launch board</h1>
        <p class="lead">
          Open this page twice, side by side. Drag a card in one window and watch the other.
          ${renderVisitor(this.#visitor)}
        </p>
        <p id="notice" class="notice" role="status">${this.#notice}</p>
        <div id="board" phx-hook="LiveBridge">
          <lv-drag-highlight class="columns" lv-on="lv-drag->drag" lv-handle="drag->show()">
            ${this.#columns.map(renderColumn)}
          </lv-drag-highlight>
        </div>`,
    )
  }
}

function renderColumn({ id, title, limit, cards }: Column): Template {
  const items = cards.map(
    (card) =>
      html`<div id="card-${card.id}" data-id="${card.id}" class="card">
        <span class="card-title">${card.title}</span>
        <span class="tag" data-tag="${card.tag}">${card.tag}</span>
        <lv-tooltip>${card.note}</lv-tooltip>
      </div>`,
  )
  return html`<section class="column">
    <h2>
      <span id="${id}-title">${title}</span>
      <span class="count">${cards.length}${limit && ` of ${limit}`}</span>
    </h2>
    <lv-sortable-list id="${id}" group="cards" lv-on="lv-reorder->move" aria-labelledby="${id}-title">
      ${items}
    </lv-sortable-list>
  </section>`
}
