import { request } from "../../bridge/protocol.js"
import { current, emit } from "../shared/dom.js"
import * as ledger from "../shared/ledger.js"
import { isStream, listAt, putAt, type Place } from "../shared/lists.js"
import { slide } from "../shared/slide.js"
import { announce } from "./announce.js"
import { inertCopy } from "./floater.js"
import { afterDrops, idOf, type ListModel } from "./model.js"
import { crossings, positionOf, reorderDetail, type Position, type ReorderDetail } from "./payload.js"
import { adopt } from "./stream.js"
import { Tracked } from "./tracked.js"

/** How sure we are that the server has rendered a drop. */
const NO = 0
const MAYBE = 1
const YES = 2
/** Milliseconds after a reply in which a stream's patches may have been made before the move. */
const IN_FLIGHT = 100
/** While LiveView awaits one of these replies, it holds back the patches inside the element. */
const LOCKED = ".phx-change-loading,.phx-submit-loading,.phx-click-loading,.phx-hook-loading"
/** More microtasks than lie between a reply's patch and the end of its chain of promises. */
const REPLY_TURNS = 50

const drops = new Set<Drop>()

/** Reports a drop of `items`, of which `item` was held. Resolves to whether they moved and nobody refused. */
export async function submit(item: HTMLElement, items: HTMLElement[], place: Place): Promise<boolean> {
  const list = place.list as ListModel
  const from = afterDrops(() => positionOf(item))
  if (!from) return false
  const copies = from.list.element.pull === "copy" ? items.map(inertCopy) : undefined
  const moved = items.map(idOf)
  const others = afterDrops(() => list.items().filter((other) => !items.includes(other)))
  const ids = others.map(idOf)
  const next = ids.indexOf(place.next!)
  const index = next >= 0 ? next : ids.indexOf(place.prev!) + 1 || Math.min(place.index, ids.length)
  ids.splice(index, 0, ...moved)
  announce(list, "dropped", items, index, ids.length)
  if (list === from.list && ids.every((id, at) => id === from.ids[at])) return false
  const drop = new Drop(items, from.list, list, list.place(others, index), copies)
  return drop.send(reorderDetail(item, moved, from, { list, ids, index }))
}

/** Keeps dropped items in their new place until the server has had its say. */
class Drop implements ledger.Entry {
  readonly layer = ledger.DROP
  readonly #lists: ListModel[]
  readonly #items: Tracked[]
  readonly #stream: boolean
  readonly #timers: number[] = []
  /** Where the first item was before this entry last applied, and for a copy, what the target held. */
  #position?: Position
  #ids: string[] = []
  #rendered = NO
  /** The items are in their place without this entry. */
  #redundant = false
  /** What the latest patch took out, until `apply` has judged that patch. */
  #detached?: Set<Node>
  #everPatched = false
  /** The field whose `input` event carries the drop, when nobody answers for a list in a form. */
  #field?: Element
  /** LiveView has been holding back the lists' patches since the drop was accepted. */
  #heldBack = false
  #accepted = false
  #committed = false

  constructor(
    items: HTMLElement[],
    readonly from: ListModel,
    readonly to: ListModel,
    readonly place: Place,
    readonly copies?: HTMLElement[],
  ) {
    this.#lists = [...from.kin(), to]
    this.#items = items.map((item) => new Tracked(item, this.#lists))
    this.#stream = !copies && isStream(from) && isStream(to)
    drops.add(this)
    ledger.add(this)
  }

  async send(detail: ReorderDetail): Promise<boolean> {
    const { element } = this.from
    const { cancelled, response } = request(element, "lv-reorder", detail)
    if (!cancelled && !response) return (this.#unasked(), true)
    const reason = cancelled
      ? ""
      : await response!.then(
          (reply) => reply?.error,
          (error: unknown) => (error instanceof Error ? error.message : (error ?? "failed")),
        )
    if (reason == null) return (this.#accept(), true)
    this.#release()
    announce(this.from, "rejected", this.#nodes, 0, 0, reason)
    if (!cancelled) emit(current(element) ?? element, "lv-reorder-rejected", { ...detail, reason })
    return false
  }

  scope(): Element[] {
    return this.#lists.map(({ element }) => element)
  }

  inspect(detached: Set<Node>): void {
    this.#detached = detached
    this.#everPatched = true
  }

  apply(put: ledger.Put): void {
    const { from, to, copies, place } = this
    const detached = this.#detached
    this.#detached = undefined
    if (copies) {
      const known = this.#ids
      this.#ids = to.items().map(idOf)
      if (detached && this.#ids.some((id) => !known.includes(id))) this.#rendered = YES
      return putAt(put, copies, place)
    }
    const reinserted = this.#nodes.some((node) => detached?.has(node))
    // A move across components, or under a lock, removes the item first. Its old node fills the gap.
    const gap = from !== to || this.#locked
    const nodes = this.#items.flatMap((item) => item.find(put, from) ?? (gap ? item.node : []))
    const before = this.#position
    const now = (this.#position = nodes[0] && positionOf(nodes[0]))
    if (detached) this.#rendered = Math.max(this.#rendered, this.#judge(reinserted, before, now))
    putAt(put, nodes, place)
    this.#redundant = now?.list === to && to.items().every((item, index) => idOf(item) === now.ids[index])
  }

  async patched(): Promise<void> {
    if (!this.#accepted) {
      // A reply's promise resolves in the same task as its patch. A patch before that was not about this drop.
      for (let turn = 0; turn < REPLY_TURNS; turn++) await null
      if (!this.#accepted) this.#rendered = NO
      return
    }
    if (!listAt(this.place)) return this.#release()
    // Another field's lock says nothing of a drop whose own `phx-change` is still debounced.
    if (this.#locked) return void (this.#heldBack ||= this.#field?.matches(LOCKED) ?? true)
    // The end of the lock is the reply to `phx-change`.
    if (this.#heldBack && this.#field) return this.#release()
    // LiveView forgets a stream's positions and deletes when it applies what it held back.
    if (this.#heldBack && this.#stream) this.#commit()
    this.#heldBack = false
    if (this.#whole && (this.#rendered === YES || (this.#redundant && !this.#committed))) {
      // The server takes drops in order, so the earlier ones are in this render too.
      for (const drop of this.#earlier)
        if (drop.#accepted && drop.#whole && drop.to === this.to) drop.#finish()
      this.#release()
    }
  }

  get #nodes(): HTMLElement[] {
    return this.#items.map(({ node }) => node)
  }

  /** Whether each item is rendered once, which it is not in the middle of a move across components. */
  get #whole(): boolean {
    return this.#items.every(({ count }) => count === 1 || (!count && this.from === this.to))
  }

  get #locked(): boolean {
    return [this.from, this.to].some(({ element }) => element.closest(LOCKED))
  }

  get #earlier(): Drop[] {
    return [...drops].slice(0, [...drops].indexOf(this))
  }

  /** Whether a patch moved the item itself. One item that passes it may as well be someone else's move. */
  #judge(reinserted: boolean, before?: Position, now?: Position): number {
    if (!before || before.list !== now?.list) return YES
    if (!this.#stream) return Math.min(crossings(before, now), YES)
    if (!reinserted) return NO
    return this.#earlier.some((drop) => drop.#nodes.includes(this.#nodes[0]!)) ? MAYBE : YES
  }

  #accept(debounce = 0): void {
    const settle = this.from.number("settle", 1000)
    const expire = (): void => {
      if (this.#locked) this.#after(settle, expire)
      else this.#finish()
    }
    this.#accepted = true
    if (this.#rendered) this.#rendered = YES
    this.#after(settle + debounce, expire)
    // The positions in a stream's later inserts count from the server's order, so the DOM must have it soon.
    if (settle) this.#after(IN_FLIGHT, () => this.#keepInStream())
    else this.#keepInStream()
    void this.patched()
  }

  /** Nobody answers. In a form the order is a value, and a patch must not undo it before `phx-change` replies. */
  #unasked(): void {
    const input = this.#nodes[0]!.querySelector<HTMLInputElement>("input[type=hidden][name]")
    const field = input ?? this.#nodes[0]!.querySelector<HTMLInputElement>("input,select,textarea")
    if (this.copies) return this.#release()
    if (!field?.form) return (this.#commit(), this.#release())
    this.#field = field
    field.dispatchEvent(new Event("input", { bubbles: true }))
    this.#accept(Number(field.getAttribute("phx-debounce")) || 0)
  }

  #keepInStream(): void {
    if (this.#stream && !this.#rendered && !this.#committed && !this.#locked) this.#commit()
  }

  #commit(): void {
    // A listener may have removed an item since it was last looked for.
    ledger.refresh(this)
    if (this.#items.some(({ count }) => !count)) return
    this.#committed = true
    // Even a drop within a list can bring an item from another, after the drop that took it there was refused.
    const moved = ledger.view(
      () => false,
      () => this.#nodes.filter((node) => !this.to.isItem(node)),
    )
    ledger.commit(this, true)
    adopt(moved, this.to)
  }

  #finish(): void {
    if (this.#field && !this.#everPatched) this.#commit()
    this.#keepInStream()
    this.#release()
  }

  #after(delay: number, run: () => void): void {
    this.#timers.push(window.setTimeout(run, delay))
  }

  #release(): void {
    this.#timers.forEach(clearTimeout)
    drops.delete(this)
    slide(this.copies ?? this.#nodes, this.from.animation, () => ledger.remove(this))
  }
}
