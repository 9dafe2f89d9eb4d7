import { onSignal } from "../../../bridge/protocol.js"
import { current, emit } from "../../shared/dom.js"
import * as ledger from "../../shared/ledger.js"
import { dropOutcomes, type DragDetail } from "../../shared/lists.js"
import { pinsOf } from "../../shared/pins.js"
import { slide } from "../../shared/slide.js"
import { announce } from "../a11y/announce.js"
import { submit, submitOnto, submitSwap } from "../drop/submit.js"
import { active } from "../model/active.js"
import { modelFor, modelOf, type ListModel } from "../model/list.js"
import { placeAt } from "../model/place.js"
import { Placement, type DeviceName, type Spot } from "./placement.js"
import { Rest } from "./rest.js"
import { kindOfTarget, swapsIn, Target } from "./target.js"

/** What holds a drag. */
export interface Device {
  name: DeviceName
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
export class Drag extends Placement {
  /** The pointer is over no list that takes the items, nor in the column of one. */
  outside = false
  readonly #device: Device
  /** `lv-drag-end` has to reach these even when the list has gone. */
  readonly #ancestors: Element[] = []
  readonly #life = new AbortController()
  readonly rest = new Rest(this.#life.signal)
  #target?: Target

  constructor(from: ListModel, item: HTMLElement, items: HTMLElement[], device: Device) {
    super(from, item, items, device.name)
    this.#device = device
    for (let node = from.element.parentElement; node; node = node.parentElement) this.#ancestors.push(node)
  }

  /** The item that a drop would go on, or trade places with. */
  get target(): Target | undefined {
    return this.#target
  }

  /** Aborts when the drag ends. */
  get signal(): AbortSignal {
    return this.#life.signal
  }

  /** What shows the held item once the drag has ended. A dropped copy has nothing, nor has a drop on an item. */
  get landing(): HTMLElement | undefined {
    return (this.isCopy && this.hasMoved) || this.#target?.kind === "drop-on" ? undefined : this.item
  }

  begin(): void {
    const { signal } = this.#life
    active.drag = this
    this.#device.hold(this, signal)
    this.enter()
    onSignal(
      "lv-connection",
      ({ root, connected }) => {
        if (!connected && root.contains(this.from.element)) this.cancel()
      },
      signal,
    )
    this.#announce(this.device === "pick" ? "picked" : "lifted")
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
    if (kind === "swap" && this.hasMoved) slide(this.ghosts, this.from.animation, () => this.show())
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
    const neighbour = items[toward?.index ?? this.home?.index ?? 0] ?? items.at(-1)
    slide([this.ghosts[0], neighbour], list.animation, () => search((spot) => this.show(spot)))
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
    if (spills || (this.hasMoved && !list.accepts(this.items, this.from))) return this.cancel()
    const detail = this.detail()
    const place = this.hasMoved && { ...placeAt(list, this.others(list).items, index), early }
    const { pagedOut } = this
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
    this.#target = undefined
    this.show()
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
      copy: this.isCopy,
      outside,
      onto: this.#target?.item ?? null,
    }
  }

  /** Cancels the drag if the server has taken the item, its list or the list that it is over. */
  patched(): void {
    const from = modelFor(current(this.from.element))
    // A drop that was let go may have held the node that stood in for the item.
    if (!this.item.isConnected) ledger.refresh(this)
    if (this.#target && !this.#isStillAimed(this.#target)) this.aimAt()
    if (from && this.item.isConnected && this.hasPlace) this.from = from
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

  #letGo(): void {
    active.drag = undefined
    this.leave()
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
    this.forgetRosters()
    const target = current(this.from.element) ?? this.#ancestors.find((node) => node.isConnected)
    emit(target ?? this.from.element, "lv-drag-end", detail)
  }
}
