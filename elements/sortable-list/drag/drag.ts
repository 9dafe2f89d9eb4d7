import { askFacts, onSignal } from "../../../bridge/protocol.js"
import { current, emit, words } from "../../shared/dom.js"
import * as ledger from "../../shared/ledger.js"
import { dropOutcomes, type DragDetail } from "../../shared/lists.js"
import { mark, unmark } from "../../shared/marks.js"
import { pinsOf } from "../../shared/pins.js"
import { slide } from "../../shared/slide.js"
import { announce } from "../a11y/announce.js"
import { submit, submitOnto, submitSwap } from "../drop/submit.js"
import { inertCopy } from "../look/copy.js"
import { active } from "../model/active.js"
import { modelFor, modelOf, type ListModel } from "../model/list.js"
import { listAt, placeAt, putAt, type Place } from "../model/place.js"
import { HeldItems } from "./held.js"
import { Rest } from "./rest.js"
import { Rosters, type Roster } from "./roster.js"
import { kindOfTarget, swapsIn, Target } from "./target.js"

/** A place among a list's other items as they are now. */
export interface Spot {
  list: ListModel
  index: number
  /** Where a heading lies in the gap: whether the items show above it, right after the item before. */
  early?: boolean
}

/** What holds a drag. */
export interface Device {
  name: "pointer" | "keyboard" | "pick"
  /** Sets the device up. `signal` aborts when the drag ends, for whatever reason. */
  hold(drag: Drag, signal: AbortSignal): void
}

/** Picks an item up, with the rest of its selection, unless a listener objects. */
export function lift(item: HTMLElement, device: Device): Drag | undefined {
  const from = ledger.afterDrops(() => modelOf(item))
  if (active.drag || !from || from.element.disabled) return
  if (!from.canLift(item)) return void announce(from, "fixed", { items: [item] })
  // Places are traded one for one.
  const selected = from.element.swap ? [] : from.selected().filter((other) => from.canLift(other))
  const drag = new Drag(from, item, selected.includes(item) ? selected : [item], device)
  if (!emit(from.element, "lv-drag-start", drag.detail(), true)) return
  drag.begin()
  return drag
}

/** Held items, from pick-up to drop, whatever device holds them. */
export class Drag implements ledger.Entry {
  readonly layer = ledger.DRAG
  /** The pointer is over no list that takes the items, nor in the column of one. */
  outside = false
  readonly #held: HeldItems
  readonly #device: Device
  readonly #rosters = new Rosters((list) => list.others(this.items))
  /** What shows in the target when the items themselves stay behind. */
  readonly #copies?: HTMLElement[]
  /** `lv-drag-end` has to reach these even when the list has gone. */
  readonly #ancestors: Element[] = []
  readonly #life = new AbortController()
  readonly rest = new Rest(this.#life.signal)
  #target?: Target
  /** Where the items show. There is none while they are at home, and follow the server. */
  #place?: Place
  /** The items' home at the last look. */
  #home?: Place
  /** Set during a move of our own, when nothing else has changed. It holds the other items of the place's list. */
  #ownMove?: { others?: HTMLElement[] }
  #marked: HTMLElement[] = []

  constructor(
    public from: ListModel,
    item: HTMLElement,
    items: HTMLElement[],
    device: Device,
  ) {
    this.#held = new HeldItems(from, item, items)
    this.#device = device
    if (from.pull === "copy") this.#copies = items.map(inertCopy)
    for (let node = from.element.parentElement; node; node = node.parentElement) this.#ancestors.push(node)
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

  /** The item that a drop would go on, or trade places with. */
  get target(): Target | undefined {
    return this.#target
  }

  /** Aborts when the drag ends. */
  get signal(): AbortSignal {
    return this.#life.signal
  }

  get hasMoved(): boolean {
    return !!this.#place
  }

  get device(): Device["name"] {
    return this.#device.name
  }

  /** What shows the held item once the drag has ended. A dropped copy has nothing, nor has a drop on an item. */
  get landing(): HTMLElement | undefined {
    return (this.#copies && this.#place) || this.#target?.kind === "drop-on" ? undefined : this.item
  }

  /** Whether the items show together, which a selection does only once it has moved. */
  get isGathered(): boolean {
    return !!this.#place || this.items.length < 2 || !!this.#copies
  }

  begin(): void {
    const { signal } = this.#life
    active.drag = this
    this.#device.hold(this, signal)
    this.#rosters.through(() => ledger.add(this))
    onSignal(
      "lv-connection",
      ({ root, connected }) => {
        if (!connected && root.contains(this.from.element)) this.cancel()
      },
      signal,
    )
    this.#announce(this.device === "pick" ? "picked" : "lifted")
  }

  others(list: ListModel): Roster {
    return this.#rosters.of(list)
  }

  /** Whether the items can go to a list. A copy can always go back. */
  admits(list: ListModel): boolean {
    if (list === this.from) return true
    return list.accepts(this.items, this.from, () => this.others(list).items.length)
  }

  /** Whether the items can take any place in a list, and not only their home or a target's. */
  sortsIn(list: ListModel): boolean {
    if (list === this.from ? !list.accepts(this.items, list) : !this.admits(list)) return false
    return !swapsIn(list, this) || (list !== this.from && !this.others(list).items.length)
  }

  /** Aims at an item that takes the held ones, or at none. For a swap they wait at home. */
  aimAt(item?: HTMLElement): void {
    if (item === this.#target?.item) return
    const list = item && modelOf(item)
    const kind = list && kindOfTarget(item, list, this)
    if (kind === "swap" && this.#place) slide(this.ghosts, this.from.animation, () => this.#show())
    this.#target?.release()
    this.#target = kind && new Target(item, kind)
    if (this.device !== "pointer") this.rest.on(this.#target?.item, list)
    this.#tellOfMove()
  }

  /** Shows the items at a spot, or with none, at home. */
  moveTo(spot?: Spot): void {
    this.steer(spot, (show) => show(spot))
  }

  /** Lets `search` show the items at any number of spots, near `toward`. Only the last counts as a move. */
  steer(toward: Spot | undefined, search: (show: (spot?: Spot) => void) => void): void {
    const [was, gathered, aimed] = [this.spot, this.isGathered, this.#target]
    aimed?.release()
    this.#target = undefined
    if (this.device !== "pointer") this.rest.on(undefined)
    const list = toward?.list ?? this.from
    const { items } = this.others(list)
    const neighbour = items[toward?.index ?? this.#home?.index ?? 0] ?? items.at(-1)
    slide([this.ghosts[0], neighbour], list.animation, () => search((spot) => this.#show(spot)))
    const now = this.spot
    if (aimed || now.list !== was.list || now.index !== was.index || gathered !== this.isGathered)
      this.#tellOfMove()
  }

  drop(): void {
    this.patched()
    if (active.drag !== this) return
    if (this.#target) return this.#dropOn(this.#target)
    const { list, index, early } = this.spot
    const spills = this.outside && this.from.element.spill === "cancel"
    // The server may have filled or disabled the list since the item came over it.
    if (spills || (this.#place && !list.accepts(this.items, this.from))) return this.cancel()
    const detail = this.detail()
    const place = this.#place && { ...placeAt(list, this.others(list).items, index), early }
    const pagedOut = this.#held.isCarrying ? this.#home : undefined
    if (!place) this.#announce("dropped")
    this.#letGo()
    dropOutcomes.set(
      detail,
      place ? submit(detail.item, detail.items, place, pagedOut) : Promise.resolve(false),
    )
    this.#end(detail)
  }

  cancel(): void {
    if (active.drag !== this) return
    slide(this.ghosts, this.from.animation, () => this.#letGo())
    this.#place = this.#target = undefined
    this.#announce("cancelled")
    this.#end({ ...this.detail(), cancelled: true })
  }

  detail(): DragDetail {
    const { item, items, outside } = this
    const { list, index } = this.spot
    const next = this.others(list).items[index] ?? null
    return {
      item,
      items,
      list: list.element,
      next,
      cancelled: false,
      copy: !!this.#copies,
      outside,
      onto: this.#target?.item ?? null,
    }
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
      this.#home = this.#findHome() ?? this.#home
      if (this.#held.isCarrying) this.#place ??= this.#home
      this.#mark(this.#copies ?? this.items)
    }
    if (this.#place) putAt(put, this.#copies ?? this.items, this.#place, this.#ownMove?.others)
  }

  /** Cancels the drag if the server has taken the item, its list or the list that it is over. */
  patched(): void {
    const from = modelFor(current(this.from.element))
    // A drop that was let go may have held the node that stood in for the item.
    if (!this.item.isConnected) ledger.refresh(this)
    if (this.#target && !this.#isStillAimed(this.#target)) this.aimAt()
    if (from && this.item.isConnected && (!this.#place || listAt(this.#place))) this.from = from
    else this.cancel()
  }

  #isStillAimed(target: Target): boolean {
    const list = target.refresh() && modelOf(target.item)
    return !!list && kindOfTarget(target.item, list, this) === target.kind
  }

  #dropOn({ kind, item: other }: Target): void {
    const detail = this.detail()
    const { item, items } = detail
    slide([...this.ghosts, other], this.from.animation, () => {
      this.#letGo()
      dropOutcomes.set(
        detail,
        kind === "swap" ? submitSwap(item, other) : submitOnto(this.from, item, items, other),
      )
    })
    this.#end(detail)
  }

  #tellOfMove(): void {
    emit(this.from.element, "lv-drag-move", this.detail())
    const target = this.#target
    if (!target) this.#announce("moved")
    else
      announce(this.from, target.kind === "swap" ? "overSwap" : "overTarget", {
        items: this.items,
        target: target.item,
      })
  }

  #show(spot?: Spot): void {
    const others = spot && this.others(spot.list).items
    const place = spot && { ...placeAt(spot.list, others!, spot.index), early: spot.early }
    const leavesHome = place && !this.#isHome(place)
    this.#place = leavesHome ? place : undefined
    if (this.#held.isCarrying) this.#place ??= this.#home
    this.#ownMove = { others: leavesHome ? others : undefined }
    this.#rosters.through(() => ledger.refresh(this))
    this.#ownMove = undefined
  }

  /** A place that would send nothing is shown as home, on whichever side of a heading that is. */
  #isHome({ list, prev, next }: Place): boolean {
    if (this.#copies || this.from.element.noSort) return list === this.from
    const home = this.#home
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
      "data-lv-held": this.#device.name,
    }
    for (const node of this.#marked) if (!ghosts.includes(node)) unmark(node, this)
    for (const node of ghosts) mark(node, this, marks)
    this.#marked = ghosts
  }

  #letGo(): void {
    active.drag = undefined
    ledger.remove(this)
    this.#mark([])
    this.#target?.release()
  }

  #announce(message: "lifted" | "picked" | "moved" | "dropped" | "cancelled"): void {
    const { items } = this
    const { list, index } = this.spot
    const pins = [...pinsOf(list).values()]
    const count = this.others(list).items.length + items.length + pins.length
    announce(list, message, {
      items,
      count,
      index: pins.reduce((at, pin) => (pin <= at ? at + 1 : at), index),
    })
  }

  #end(detail: DragDetail): void {
    this.#life.abort()
    this.#rosters.forget()
    const target = current(this.from.element) ?? this.#ancestors.find((node) => node.isConnected)
    emit(target ?? this.from.element, "lv-drag-end", detail)
  }
}
