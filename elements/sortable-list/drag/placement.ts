import { askFacts } from "../../../bridge/protocol.js"
import { words } from "../../shared/dom.js"
import * as ledger from "../../shared/ledger.js"
import { mark, unmark } from "../../shared/marks.js"
import { inertCopy } from "../look/copy.js"
import { modelOf, type ListModel } from "../model/list.js"
import { listAt, placeAt, putAt, type Place } from "../model/place.js"
import { HeldItems } from "./held.js"
import { Rosters, type Roster } from "./roster.js"

/** A place among a list's other items as they are now. */
export interface Spot {
  list: ListModel
  index: number
  /** Where a heading lies in the gap: whether the items show above it, right after the item before. */
  early?: boolean
}

export type DeviceName = "pointer" | "keyboard" | "pick"

/** Where held items show, through every patch. It is a drag's entry in the ledger. */
export class Placement implements ledger.Entry {
  readonly layer = ledger.DRAG
  /** The items' home at the last look. */
  protected home?: Place
  readonly #held: HeldItems
  readonly #rosters = new Rosters((list) => list.others(this.items))
  /** What shows in the target when the items themselves stay behind. */
  readonly #copies?: HTMLElement[]
  /** Where the items show. There is none while they are at home, and follow the server. */
  #place?: Place
  /** Set during a move of our own, when nothing else has changed. It holds the other items of the place's list. */
  #ownMove?: { others?: HTMLElement[] }
  #marked: HTMLElement[] = []

  constructor(
    public from: ListModel,
    item: HTMLElement,
    items: HTMLElement[],
    readonly device: DeviceName,
  ) {
    this.#held = new HeldItems(from, item, items)
    if (from.pull === "copy") this.#copies = items.map(inertCopy)
  }

  get item(): HTMLElement {
    return this.#held.lead
  }

  get items(): HTMLElement[] {
    return this.#held.nodes
  }

  /** What marks the place where a drop would land. Before they are gathered, only the held one of several does. */
  get ghosts(): [HTMLElement, ...HTMLElement[]] {
    const [first = this.item, ...rest] = this.#place ? (this.#copies ?? this.items) : []
    return [first, ...rest]
  }

  /** Where the items show. */
  get spot(): Spot {
    const list = (this.#place ? listAt(this.#place) : modelOf(this.item)) ?? this.from
    return { list, index: this.others(list).countBefore(this.ghosts[0]), early: this.#place?.early }
  }

  get hasMoved(): boolean {
    return !!this.#place
  }

  get isCopy(): boolean {
    return !!this.#copies
  }

  /** Whether the list that the items show in is still in the page. */
  protected get hasPlace(): boolean {
    return !this.#place || !!listAt(this.#place)
  }

  /** Where the items were, if a stream has since taken them out of the page. */
  protected get pagedOut(): Place | undefined {
    return this.#held.isCarrying ? this.home : undefined
  }

  /** Whether the items show together, which a selection does only once it has moved. */
  get isGathered(): boolean {
    return !!this.#place || this.items.length < 2 || !!this.#copies
  }

  others(list: ListModel): Roster {
    return this.#rosters.of(list)
  }

  scope(): (Element | undefined)[] {
    return [this.from.element, this.#place?.list.element]
  }

  inspect(): void {
    this.#held.hear(askFacts().patch(), this.from)
    this.#rosters.forget()
  }

  apply(put: ledger.Put): void {
    if (!this.#ownMove) {
      this.#held.find(put, this.from)
      this.home = this.#findHome() ?? this.home
      if (this.#held.isCarrying) this.#place ??= this.home
      this.#mark(this.#copies ?? this.items)
    }
    if (this.#place) putAt(put, this.#copies ?? this.items, this.#place, this.#ownMove?.others)
  }

  protected enter(): void {
    this.#rosters.through(() => ledger.add(this))
  }

  protected leave(): void {
    ledger.remove(this)
    this.#mark([])
  }

  protected forgetRosters(): void {
    this.#rosters.forget()
  }

  /** Shows the items at a spot, or with none, at home. */
  protected show(spot?: Spot): void {
    const others = spot && this.others(spot.list).items
    const place = spot && { ...placeAt(spot.list, others!, spot.index), early: spot.early }
    const leavesHome = place && !this.#isHome(place)
    this.#place = leavesHome ? place : undefined
    if (this.#held.isCarrying) this.#place ??= this.home
    this.#ownMove = { others: leavesHome ? others : undefined }
    this.#rosters.through(() => ledger.refresh(this))
    this.#ownMove = undefined
  }

  /** A place that would send nothing is shown as home, on whichever side of a heading that is. */
  #isHome({ list, prev, next }: Place): boolean {
    if (this.#copies || this.from.element.noSort) return list === this.from
    const home = this.home
    return this.items.length < 2 && list === home?.list && prev === home.prev && next === home.next
  }

  #findHome(): Place | undefined {
    const list = modelOf(this.item)
    if (!list) return
    const others = this.others(list)
    return placeAt(list, others.items, others.countBefore(this.item))
  }

  #mark(ghosts: HTMLElement[]): void {
    const marks = {
      class: words(this.from.element.ghostClass ?? "drag-ghost"),
      "data-lv-held": this.device,
    }
    for (const node of this.#marked) if (!ghosts.includes(node)) unmark(node, this)
    for (const node of ghosts) mark(node, this, marks)
    this.#marked = ghosts
  }
}
