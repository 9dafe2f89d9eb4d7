import seed from "../../phoenix/priv/board.json" with { type: "json" }
import { newVisitor, relay, renderVisitor, type Relayed, type Visitor } from "../drags.js"
import { layout } from "../layout.js"
import { html, type Template } from "../live/html.js"
import { isRecord, type Params } from "../live/params.js"
import { Stream } from "../live/stream.js"
import { LiveView } from "../live/view.js"
import { place } from "../order.js"
import { read, roomOf, write } from "../store.js"

type Column = (typeof seed)[number]
type Card = Column["cards"][number] & { column: string; position: number }

const numbered = (column: string, cards: Column["cards"]): Card[] =>
  cards.map((card, position) => ({ ...card, column, position }))

/** The twin of `DemoWeb.BoardLive`. */
export class BoardLive extends LiveView {
  override title = "Board"
  readonly #streams = new Map(seed.map(({ id }) => [id, new Stream<Card>((card) => `card-${card.id}`)]))
  /** Each card as this page has it. */
  readonly #shown = new Map<string, Card>()
  #room = ""
  #notice = ""
  #visitor?: Visitor

  get #topic(): string {
    return `board:${this.#room}`
  }

  get #cards(): Card[] {
    return read(this.#topic, () => seed.flatMap(({ id, cards }) => numbered(id, cards)))
  }

  #cardsIn(column: string): Card[] {
    return this.#cards.filter((card) => card.column === column)
  }

  override mount(params: Params): void {
    this.#room = roomOf(params)
    if (this.socket.connected) this.#visitor = newVisitor()
    this.socket.subscribe<Relayed | "changed">(this.#topic, (message) => {
      if (message === "changed") this.#streamChanges()
      else this.socket.pushEvent("drag", message.drag)
    })
    this.#streamChanges()
  }

  /** As `LvElements.Live.stream_shared/4` does: no `at`, and a delete only from a column that a card left. */
  #streamChanges(): void {
    for (const card of this.#cards) {
      const shown = this.#shown.get(card.id)
      if (shown?.column === card.column && shown.position === card.position) continue
      if (shown && shown.column !== card.column) this.#streams.get(shown.column)!.delete(shown)
      this.#streams.get(card.column)!.insert(card)
      this.#shown.set(card.id, card)
    }
  }

  override handleEvent(event: string, payload: Params): Params | void {
    if (event === "drag") return relay(this.socket, this.#topic, this.#visitor!, payload)
    this.#notice = this.#move(payload) ?? ""
    if (this.#notice) return { error: this.#notice }
  }

  /** Returns the reason when the move is refused. */
  #move(drop: Params): string | undefined {
    const card = this.#cards.find(({ id }) => id === drop.id)
    const target = seed.find(({ id }) => isRecord(drop.to) && id === drop.to.id)
    if (!card || !target) return "That card or column is gone."
    const cards = place(this.#cardsIn(target.id), card, drop)
    if (target.limit && cards.length > target.limit)
      return `${target.title} takes at most ${target.limit} cards.`
    const others = (column: string): Card[] => this.#cardsIn(column).filter((other) => other !== card)
    write(
      this.#topic,
      seed.flatMap(({ id }) => numbered(id, id === target.id ? cards : others(id))),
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
            ${seed.map((column) => this.#renderColumn(column))}
          </lv-drag-highlight>
        </div>`,
    )
  }

  #renderColumn({ id, title, limit }: Column): Template {
    const count = [...this.#shown.values()].filter(({ column }) => column === id).length
    return html`<section class="column">
      <h2>
        <span id="${id}-title">${title}</span>
        <span class="count">${count}${limit && ` of ${limit}`}</span>
      </h2>
      <lv-sortable-list
        id="${id}"
        group="cards"
        order-by="position"
        phx-update="stream"
        lv-on="lv-reorder->move"
        aria-labelledby="${id}-title"
      >
        ${this.#streams.get(id)!.render(renderCard)}
      </lv-sortable-list>
    </section>`
  }
}

function renderCard(domId: string, card: Card): Template {
  return html`<div id="${domId}" data-id="${card.id}" data-position="${card.position}" class="card">
    <span class="card-title">${card.title}</span>
    <span class="tag" data-tag="${card.tag}">${card.tag}</span>
    <lv-tooltip>${card.note}</lv-tooltip>
  </div>`
}
