/** How a drop shows its items, and reads a patch, in each kind of list. */
import type { PatchFacts } from "../../../bridge/protocol.js"
import { current } from "../../shared/dom.js"
import type { Put } from "../../shared/ledger.js"
import { keepingPins } from "../../shared/pins.js"
import { idOf, modelOf, type ListModel } from "../model/list.js"
import { listAt, putAt, type Place } from "../model/place.js"
import { Tracked } from "../model/tracked.js"
import type { Move } from "../order/replay.js"
import { decide, expectMove } from "../order/stream-log.js"
import { positionOf, type Position } from "./payload.js"
import { byPosition, streamOrders, type Evidence } from "./sightings.js"
import type { DropState } from "./state.js"

type Ended = DropState & { name: "ended" }

export abstract class Hold {
  /** The lists that the items may turn up in. */
  readonly lists: ListModel[]
  whole = true
  inPlace = false
  /** Nobody was asked about the drop, so it lasts until the list is rendered again. */
  unasked = false
  /** The server still has the items, but its stream no longer has them in the page. */
  pagedOut = false
  /** How the server makes the move, beyond its neighbours. The second half of a swap has none of its own. */
  saved?: Pick<Move, "index" | "pins" | "swap">
  /** What the target held at the last look. */
  #ids?: Set<string>

  constructor(
    readonly from: ListModel,
    public place: Place,
  ) {
    this.lists = [...new Set([...from.kin(), place.list])]
  }

  /** What shows in the new place. */
  abstract get nodes(): HTMLElement[]

  /** Puts the items in their place, and says whether they had been moved since the last time. */
  abstract apply(put: Put, locked: boolean): Evidence

  get sorted(): boolean {
    return !!this.place.list.element.orderBy
  }

  /** Under `order-by` a later drop may be rendered first, so its items are no landmarks for this one. */
  overtakenBy(later: Hold): void {
    if (!this.sorted) return
    const moved = later.nodes.map(idOf)
    const trusted = (id: string | null): string | null => (id !== null && moved.includes(id) ? null : id)
    this.place = { ...this.place, prev: trusted(this.place.prev), next: trusted(this.place.next) }
  }

  /** Runs after each patch of the lists, before `apply`. */
  hear(_patch: PatchFacts): void {}

  /** Whether the DOM keeps the move for good. */
  staysAfter(_state: Ended): boolean {
    return false
  }

  end(_state: Ended): void {}

  /** Whether the target has an item that it had not at the last look. */
  protected targetGrew(): boolean {
    const known = this.#ids
    const ids = listAt(this.place)?.items().map(idOf) ?? []
    this.#ids = new Set(ids)
    return !!known && ids.some((id) => !known.has(id))
  }
}

/** Copies stand in for the item that the server is to add. */
export class CopyHold extends Hold {
  constructor(
    from: ListModel,
    place: Place,
    readonly nodes: HTMLElement[],
  ) {
    super(from, place)
  }

  apply(put: Put): Evidence {
    const grew = this.targetGrew()
    putAt(put, this.nodes, this.place)
    return grew ? "certain" : "none"
  }
}

/** Items that were dropped on another are out of sight until the server says what became of them. */
export class OntoHold extends Hold {
  readonly #items: Tracked[]

  constructor(from: ListModel, place: Place, items: HTMLElement[]) {
    super(from, place)
    this.#items = items.map((item) => new Tracked(item, this.lists))
  }

  get nodes(): HTMLElement[] {
    return this.#items.map(({ node }) => node)
  }

  apply(put: Put): Evidence {
    const found = this.#items.flatMap((item) => item.find(put, this.from) ?? [])
    const staying = found.filter((node) => modelOf(node)?.element === current(this.from.element))
    keepingPins([this.from], put, () => staying.forEach((node) => put(node, null)))
    this.whole = this.#items.every(({ count }) => count <= 1)
    this.inPlace = !staying.length
    // The reply's own render is the server's word, also when it leaves the items where they were.
    return "possible"
  }
}

/** The items themselves move, in lists where only their position shows a render. */
export class MoveHold extends Hold {
  protected readonly items: Tracked[]
  /** Where the first item was before the last `apply` moved it. */
  #position?: Position
  /** The items have left, and the target has new ones. With no `data-id`, that is all that a move shows. */
  #renamed = false
  /** The last patch left the items in the same list, which is not the target. */
  #lagging = false

  constructor(from: ListModel, place: Place, items: HTMLElement[]) {
    super(from, place)
    this.items = items.map((item) => new Tracked(item, this.lists))
  }

  get nodes(): HTMLElement[] {
    return this.items.map(({ node }) => node)
  }

  apply(put: Put, locked: boolean): Evidence {
    const { from, place, items } = this
    const across = from !== place.list
    const found = items.map((item) => item.find(put, from))
    if (across && items[0]!.node.dataset.id === undefined)
      this.#renamed ||= this.targetGrew() && !found.some(Boolean)
    // A move across components, or under a lock, removes the item first. Its old node fills the gap.
    const fills = (across || locked || this.pagedOut) && !this.#renamed
    const nodes = items.flatMap((item, index) => found[index] ?? (fills ? item.node : []))
    const before = this.#position
    const now = (this.#position = found[0] && positionOf(found[0]))
    putAt(put, nodes, place)
    this.whole = items.every(({ count }) => count === 1 || (!count && (!across || this.#renamed)))
    this.inPlace =
      now?.list === place.list && place.list.items().every((item, index) => idOf(item) === now.ids[index])
    this.#lagging = !!now && now.list === before?.list && now.list !== place.list
    return this.unasked ? "certain" : this.weigh(byPosition(before, now))
  }

  /** A render that only moves the items within their old list may be that of an older change. */
  protected weigh(evidence: Evidence): Evidence {
    return evidence === "certain" && this.#lagging && !this.unasked ? "possible" : evidence
  }

  override staysAfter({ ending }: Ended): boolean {
    return this.unasked && ending === "unrendered" && this.items.every(({ count }) => count)
  }
}

/** Between streams, a patch says outright what it does to an item, and a move that is never rendered stays. */
export class StreamHold extends MoveHold {
  /** Every DOM id that the items have had. */
  readonly #ids = new Set<string>()
  /** The diffs that deleted the items, as a render of their move does. */
  readonly #deletes: number[] = []
  #placed = false
  #everPlaced = false

  constructor(from: ListModel, place: Place, items: HTMLElement[]) {
    super(from, place, items)
    expectMove(this)
  }

  override hear(patch: PatchFacts): void {
    for (const { id } of this.nodes) this.#ids.add(id)
    const { deleted, reset } = streamOrders(patch, this.#containers, this.#ids)
    if (deleted) this.#deletes.push(patch.diff)
    this.#placed = deleted || reset
  }

  override apply(put: Put, locked: boolean): Evidence {
    const before = this.nodes
    const byResult = super.apply(put, locked)
    // The order of a list under `order-by` comes from its keys.
    if (this.sorted) return byResult
    const placed = this.#placed || this.nodes.some(({ id }, index) => id !== before[index]!.id)
    this.#placed = false
    this.#everPlaced ||= placed
    // Other people's moves can bring the items into place, which says nothing of the server's next insert.
    this.inPlace &&= this.#everPlaced
    return this.weigh(placed ? "certain" : "none")
  }

  override staysAfter(): boolean {
    return false
  }

  override end({ reply, renderedBy = Infinity }: Ended): void {
    const rendered = reply === undefined || this.#deletes.some((diff) => diff >= reply && diff <= renderedBy)
    const to = listAt(this.place)?.container()?.id
    if (rendered || this.sorted || !to || !this.saved) return decide(this)
    const { nodes } = this
    const items = nodes.map((node) => ({ id: node.id, key: idOf(node), pagedOut: this.pagedOut }))
    const { prev, next } = this.place
    const move = {
      items,
      from: this.#containers.map(({ id }) => id),
      to,
      prev,
      next,
      byNearer: true,
      ...this.saved,
    }
    decide(this, { move, reply, items: nodes })
  }

  get #containers(): Element[] {
    return this.lists.flatMap((list) => list.container() ?? [])
  }
}
