import { onSignal } from "../../../bridge/protocol.js"
import { current, emit, words } from "../../shared/dom.js"
import * as ledger from "../../shared/ledger.js"
import { dropOutcomes, type DragDetail } from "../../shared/lists.js"
import { mark, unmark } from "../../shared/marks.js"
import { slide } from "../../shared/slide.js"
import { announce } from "../a11y/announce.js"
import { submit } from "../drop/submit.js"
import { inertCopy } from "../look/copy.js"
import { active } from "../model/active.js"
import { listAt, placeAt, putAt, type Place } from "../model/place.js"
import { idOf, modelFor, modelOf, type ListModel } from "../model/list.js"
import { Tracked } from "../model/tracked.js"

/**
 * Picks an item up, with the rest of its selection, unless a listener objects. `hold` lets the device set up;
 * its signal aborts when the drag ends, for whatever reason.
 */
export function lift(item: HTMLElement, hold: (drag: Drag, signal: AbortSignal) => void): Drag | undefined {
  const from = ledger.afterDrops(() => modelOf(item))
  if (active.drag || !from || from.element.disabled) return
  const { selection } = from
  const items = from.items().filter((other) => selection.has(idOf(other)))
  const drag = new Drag(from, item, items.includes(item) ? items : [item])
  if (!emit(from.element, "lv-drag-start", drag.detail(), true)) return
  active.drag = drag
  drag.begin(hold)
  return drag
}

/** Held items, from pick-up to drop, whatever device holds them. */
export class Drag implements ledger.Entry {
  readonly layer = ledger.DRAG
  readonly #items: Tracked[]
  readonly #held: Tracked
  /** What shows in the target when the items themselves stay behind. */
  readonly #copies?: HTMLElement[]
  /** `lv-drag-end` has to reach these even when the list has gone. */
  readonly #ancestors: Element[] = []
  readonly #life = new AbortController()
  #place?: Place
  #marked: HTMLElement[] = []

  constructor(
    public from: ListModel,
    item: HTMLElement,
    items: HTMLElement[],
  ) {
    const kin = from.kin()
    this.#items = items.map((node) => new Tracked(node, kin))
    this.#held = this.#items[items.indexOf(item)]!
    if (from.element.pull === "copy") this.#copies = items.map(inertCopy)
    for (let node = from.element.parentElement; node; node = node.parentElement) this.#ancestors.push(node)
  }

  get item(): HTMLElement {
    return this.#held.node
  }

  get items(): HTMLElement[] {
    return this.#items.flatMap(({ node, count }) => (count ? node : []))
  }

  /** What marks the place where a drop would land. */
  get ghost(): HTMLElement {
    return (this.#place && this.#copies?.[0]) ?? this.item
  }

  /** The list that it is over, that list's other items, and how many of them are ahead. */
  get position(): [list: ListModel, others: HTMLElement[], index: number] {
    const list = (this.#place ? listAt(this.#place) : modelOf(this.item)) ?? this.from
    const others = list.others(this.items)
    const ahead = new Set<Element>()
    for (let node: Element | null = this.ghost; node; node = node.previousElementSibling) ahead.add(node)
    return [list, others, others.filter((other) => ahead.has(other)).length]
  }

  begin(hold: (drag: Drag, signal: AbortSignal) => void): void {
    const { signal } = this.#life
    hold(this, signal)
    ledger.add(this)
    onSignal(
      "lv-connection",
      ({ root, connected }) => connected || !root.contains(this.from.element) || this.cancel(),
      signal,
    )
    // A modal around the list must not close on the same key.
    const escape = (event: KeyboardEvent): void => {
      if (event.key !== "Escape") return
      event.preventDefault()
      event.stopPropagation()
      this.cancel()
    }
    addEventListener("keydown", escape, { signal, capture: true })
    this.#announce("lifted")
  }

  /** Whether the items can go to a list. A copy can always go back. */
  admits(list: ListModel): boolean {
    return list === this.from || list.accepts(this.items, this.from)
  }

  moveTo(list: ListModel, others: HTMLElement[], index: number): void {
    const place = this.#copies && list === this.from ? undefined : placeAt(list, others, index)
    const was = this.#place
    if (was?.list === place?.list && was?.prev === place?.prev && was?.next === place?.next) return
    // One item that has not left its place has not moved.
    if (!was && this.#items.length < 2 && list.items()[place!.index] === this.item) return
    const anchors = [this.ghost, others[place?.index ?? 0] ?? others.at(-1)]
    this.#place = place
    slide(anchors, list.animation, () => ledger.refresh(this))
    const { position } = this
    emit(this.from.element, "lv-drag-move", this.detail(position))
    this.#announce("moved", position)
  }

  drop(): void {
    this.patched()
    if (active.drag !== this) return
    const [list, others, index] = this.position
    // The server may have filled or disabled the list since the item came over it.
    if (this.#place && !list.accepts(this.items, this.from)) return this.cancel()
    const detail = this.detail()
    if (!this.#place) this.#announce("dropped")
    this.#end()
    const outcome = this.#place && submit(detail.item, detail.items, placeAt(list, others, index))
    dropOutcomes.set(detail, outcome ?? Promise.resolve(false))
    this.#emitEnd(detail)
  }

  cancel(): void {
    if (active.drag !== this) return
    slide([this.ghost], this.from.animation, () => this.#end())
    this.#place = undefined
    this.#announce("cancelled")
    this.#emitEnd({ ...this.detail(), cancelled: true })
  }

  detail([list, others, index] = this.position): DragDetail {
    const { item, items } = this
    return {
      item,
      items,
      list: list.element,
      next: others[index] ?? null,
      cancelled: false,
      copy: !!this.#copies,
    }
  }

  scope(): (Element | undefined)[] {
    return [this.from.element, this.#place?.list.element]
  }

  apply(put: ledger.Put): void {
    for (const item of this.#items) item.find(put)
    const ghosts = this.#copies ?? this.items
    this.#mark(ghosts)
    if (this.#place) putAt(put, ghosts, this.#place)
  }

  /** Cancels the drag if the server has taken the item, its list or the list that it is over. */
  patched(): void {
    const from = modelFor(current(this.from.element))
    // A drop that was let go may have held the node that stood in for the item.
    if (!this.item.isConnected) ledger.refresh(this)
    if (from && this.item.isConnected && (!this.#place || listAt(this.#place))) this.from = from
    else this.cancel()
  }

  #mark(ghosts: HTMLElement[]): void {
    for (const node of this.#marked) if (!ghosts.includes(node)) unmark(node, this)
    for (const node of ghosts)
      mark(node, this, { class: words(this.from.element.ghostClass ?? "drag-ghost") })
    this.#marked = ghosts
  }

  #end(): void {
    active.drag = undefined
    ledger.remove(this)
    this.#mark([])
    this.#life.abort()
  }

  #announce(
    message: "lifted" | "moved" | "dropped" | "cancelled",
    [list, others, index] = this.position,
  ): void {
    announce(list, message, this.items, index, others.length + this.items.length)
  }

  #emitEnd(detail: DragDetail): void {
    const target = current(this.from.element) ?? this.#ancestors.find((node) => node.isConnected)
    emit(target ?? this.from.element, "lv-drag-end", detail)
  }
}
