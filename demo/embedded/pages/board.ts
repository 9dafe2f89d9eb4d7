import seed from "../../phoenix/priv/board.json" with { type: "json" }
import { renderVisitor } from "../drags.js"
import { html, type Template } from "../live/html.js"
import type { Params } from "../live/params.js"
import { Stream } from "../live/stream.js"
import { place, targetOf } from "../order.js"
import { read, write } from "../store.js"
import { handle } from "./buttons.js"
import { Page } from "./page.js"

type Column = (typeof seed)[number]
type Card = Column["cards"][number] & { column: string; position: number }

const GONE = "That card or column is gone."

const numbered = (column: string, cards: Column["cards"]): Card[] =>
  cards.map((card, position) => ({ ...card, column, position }))

/** The twin of `DemoWeb.BoardLive`. */
export class BoardLive extends Page {
  protected readonly name = "board"
  readonly #streams = new Map(seed.map(({ id }) => [id, new Stream<Card>((card) => `card-${card.id}`)]))
  /** Each card as this page has it. */
  readonly #shown = new Map<string, Card>()

  get #columnsTopic(): string {
    return `columns:${this.room}`
  }

  get #columns(): Column[] {
    return read(this.#columnsTopic, () => seed)
  }

  get #cards(): Card[] {
    return read(this.topic, () => seed.flatMap(({ id, cards }) => numbered(id, cards)))
  }

  #cardsIn(column: string): Card[] {
    return this.#cards.filter((card) => card.column === column)
  }

  override mount(params: Params): void {
    super.mount(params)
    this.subscribe(() => this.#streamChanges())
    this.socket.subscribe(this.#columnsTopic, () => {})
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
    if (event === "drag") return this.relay(payload)
    return this.answer(event === "move_column" ? this.#moveColumn(payload) : this.#move(payload))
  }

  /** Returns the reason when the move is refused. */
  #moveColumn(drop: Params): string | undefined {
    const column = this.#columns.find(({ id }) => id === drop.id)
    if (!column) return GONE
    write(this.#columnsTopic, place(this.#columns, column, drop))
  }

  /** Returns the reason when the move is refused. */
  #move(drop: Params): string | undefined {
    const card = this.#cards.find(({ id }) => id === drop.id)
    const target = seed.find(({ id }) => id === targetOf(drop))
    if (!card || !target) return GONE
    const cards = place(this.#cardsIn(target.id), card, drop)
    if (target.limit && cards.length > target.limit)
      return `${target.title} takes at most ${target.limit} cards.`
    const others = (column: string): Card[] => this.#cardsIn(column).filter((other) => other !== card)
    write(
      this.topic,
      seed.flatMap(({ id }) => numbered(id, id === target.id ? cards : others(id))),
    )
  }

  protected content(): Template {
    return html`<h1>Launch board</h1>
      <p class="lead">
        Open this page twice, side by side. Drag a card in one window and watch the other.
        ${renderVisitor(this.visitor)}
      </p>
      ${this.renderNotice()}
      <div id="board" phx-hook="LiveBridge">
        <lv-drag-highlight lv-on="lv-drag->drag" lv-handle="drag->show()">
          <lv-sortable-list
            id="columns"
            handle=".handle"
            pick=".handle"
            lv-on="lv-reorder(self)->move_column"
            aria-label="Columns"
          >
            ${this.#columns.map((column) => this.#renderColumn(column))}
          </lv-sortable-list>
        </lv-drag-highlight>
      </div>`
  }

  #renderColumn({ id, title, limit }: Column): Template {
    const count = [...this.#shown.values()].filter(({ column }) => column === id).length
    return html`<section id="column-${id}" data-id="${id}" class="column">
      <header>
        ${handle(title)}
        <h2>
          <span id="${id}-title">${title}</span>
          <span class="count">${count}${limit && ` of ${limit}`}</span>
        </h2>
      </header>
      <lv-sortable-list
        id="${id}"
        group="cards"
        order-by="position"
        pick=".move"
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
    <button type="button" class="icon move" aria-label="Move ${card.title}"></button>
    <lv-tooltip>${card.note}</lv-tooltip>
  </div>`
}
