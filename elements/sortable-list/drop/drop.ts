/** Keeps dropped items in their new place until the server has had its say. `state.ts` decides when that is. */
import { askFacts, onSignal, type PatchFacts } from "../../../bridge/protocol.js"
import * as ledger from "../../shared/ledger.js"
import { slide } from "../../shared/slide.js"
import { idOf } from "../model/list.js"
import { listAt } from "../model/place.js"
import type { Hold } from "./holds.js"
import {
  advance,
  ASKING,
  isSpent,
  type Circumstances,
  type DropEvent,
  type DropState,
  type Sighting,
} from "./state.js"

/** A timer for longer than this fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1

/** The drops that have not ended, oldest first. */
const drops = new Set<Drop>()

export class Drop implements ledger.Entry {
  readonly layer = ledger.DROP
  /** The number of its reply, which arrives before LiveView lets anyone read it. */
  reply?: number
  readonly #life = new AbortController()
  readonly #sightings: Sighting[] = []
  #state = ASKING
  #settle: number
  /** The patch that has just ended, until `apply` has looked at what it did. */
  #patch?: Pick<PatchFacts, "diff">
  #lastDiff?: number
  /** LiveView applies queued diffs in one task. A drop that one has rendered must not be laid over the next. */
  #spent = false

  /** A swap is two drops, and its second half knows the first. */
  constructor(
    readonly hold: Hold,
    readonly firstHalf?: Drop,
  ) {
    this.#settle = hold.from.settle
    for (const drop of drops) drop.hold.overtakenBy(hold)
    drops.add(this)
    ledger.add(this)
    // A lock ends just before its reply's diff is applied, in the same task.
    onSignal("lv-progress", () => queueMicrotask(() => this.patched()), this.#life.signal)
  }

  /** Aborts when the drop ends. */
  get signal(): AbortSignal {
    return this.#life.signal
  }

  accept(reply: number, settle = this.#settle): void {
    this.#settle = settle
    this.#send({ type: "accepted", reply })
  }

  refuse(): void {
    this.#send({ type: "refused" })
  }

  scope(): Element[] {
    return this.hold.lists.map(({ element }) => element)
  }

  inspect(): void {
    const patch = askFacts().patch()
    this.#patch = patch ?? { diff: 0 }
    if (patch && patch.diff !== this.#lastDiff) this.#spent ||= isSpent(this.#state, this.reply, this.#now)
    this.#lastDiff = patch?.diff
    if (patch) this.hold.hear(patch)
    if (patch?.isJoin && patch.owns(this.hold.place.list.element))
      queueMicrotask(() => this.#send({ type: "superseded" }))
  }

  apply(put: ledger.Put): void {
    const patch = this.#patch
    this.#patch = undefined
    if (this.#spent) return
    const evidence = this.hold.apply(put, this.#locked)
    if (!patch || evidence === "none") return
    this.#sightings.push({ diff: patch.diff, certain: evidence === "certain" && !this.#followsAnother })
  }

  patched(): void {
    this.#send({ type: listAt(this.hold.place) ? "looked" : "superseded" })
  }

  get #locked(): boolean {
    const facts = askFacts()
    return [this.hold.from, this.hold.place.list].some(({ element }) => facts.isLocked(element))
  }

  get #earlier(): Drop[] {
    const all = [...drops]
    return all.slice(0, all.indexOf(this))
  }

  /** Under `order-by` renders may come in any order, and an earlier drop must not be laid over this one's. */
  get #overtakes(): boolean {
    return this.hold.sorted && this.#earlier.some((drop) => drop.hold.place.list === this.hold.place.list)
  }

  /** Whether an earlier drop of the same item is still out, whose render this one could take for its own. */
  get #followsAnother(): boolean {
    return this.#earlier.some((drop) => this.#sharesItems(drop))
  }

  #sharesItems(other: Drop): boolean {
    const own = this.hold.nodes.map(idOf)
    return other.hold.nodes.some((node) => own.includes(idOf(node)))
  }

  /**
   * A render has the drops that were answered before its own too, and two views may answer in either order.
   * Under `order-by` it has one item's.
   */
  #covers(earlier: Drop): boolean {
    if (earlier.reply && this.reply && earlier.reply > this.reply) return false
    const sameList = earlier.hold.place.list === this.hold.place.list
    return earlier.hold.whole && (this.#sharesItems(earlier) || (sameList && !this.hold.sorted))
  }

  /** The earlier drops that this one's render has, also by way of one another. The oldest is first. */
  get #covered(): Drop[] {
    const found: Drop[] = [this]
    for (const drop of this.#earlier.toReversed())
      if (found.some((later) => later.#covers(drop))) found.unshift(drop)
    return found.slice(0, -1)
  }

  get #now(): Circumstances {
    const { whole, inPlace } = this.hold
    // The first half of a swap of neighbours puts the second in place too.
    const helped = !!this.firstHalf && drops.has(this.firstHalf)
    return {
      settle: this.#settle,
      isApplied: askFacts().isApplied,
      heldBack: this.#locked || this.#overtakes,
      sightings: this.#sightings,
      whole,
      inPlace: inPlace && !helped,
    }
  }

  #send(event: DropEvent): void {
    const was = this.#state
    const state = (this.#state = advance(was, event, this.#now))
    if (state.name === was.name) return
    if (state.name === "waiting") this.#startTimer()
    if (state.name === "ended") this.#end(state)
  }

  #startTimer(): void {
    if (this.#settle > LONGEST_TIMER) return
    const timer = setTimeout(() => this.#expire(), this.#settle)
    this.signal.addEventListener("abort", () => clearTimeout(timer))
  }

  #expire(): void {
    this.#send({ type: "expired", lastArrival: askFacts().lastArrival() })
  }

  #end(state: DropState & { name: "ended" }): void {
    if (state.ending === "rendered" && this.#sightings.length)
      for (const drop of this.#covered) drop.#expire()
    drops.delete(this)
    this.#life.abort()
    slide(this.hold.nodes, this.hold.from.animation, () =>
      ledger.batch(() => {
        if (this.hold.staysAfter(state)) ledger.commit(this)
        else ledger.remove(this)
        this.hold.end(state)
      }),
    )
    // What the later ones are laid over has changed.
    queueMicrotask(() => drops.forEach((drop) => drop.patched()))
  }
}
