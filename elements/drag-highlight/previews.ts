/** Moves the items that other people hold. It is one ledger entry, so no patch ever sees the moves. */
import * as ledger from "../shared/ledger.js"
import { listFor, listOf, type List } from "../shared/lists.js"
import { keepingPins } from "../shared/pins.js"
import { slide } from "../shared/slide.js"
import { isDropped, type Gesture } from "./gestures.js"
import { find, landingOf, lastItem, seek, type Landing } from "./landing.js"
import type { Checked } from "./message.js"

/** Among more drags than this, items jump. A slide animates every visible item that makes way. */
const CROWD = 8

/** Where an item is without any preview: its parent, and its neighbours' ids. */
type Home = [Element | null, string | undefined, string | undefined]

export class Previews implements ledger.Entry {
  readonly layer = ledger.PREVIEW
  readonly #host: Element
  #shown = new Map<Gesture, Checked | undefined>()
  readonly #homes = new WeakMap<Gesture, Map<string, Home>>()
  /** For each place, the same one by the item after its `next`, in case a render takes `next` away. */
  readonly #spares = new WeakMap<Checked, Checked>()

  /** What the last `apply` moved: each gesture's items, and all of them. */
  readonly #landed = new Map<Gesture, Landing>()
  readonly #taken = new Set<Element>()

  constructor(host: Element) {
    this.#host = host
  }

  /** Brings the page up to date with the gestures. While `frozen`, every item stays where it shows. */
  update(gestures: Gesture[], moving: boolean, frozen: boolean): void {
    const host = this.#host
    const was = this.#shown
    const shown = new Map(frozen ? [...was].filter(([, place]) => place) : [])
    for (const gesture of gestures) {
      const { place } = gesture
      shown.set(gesture, frozen ? was.get(gesture) : moving && !place?.copy ? place : undefined)
    }
    const both = [...new Set([...was.keys(), ...shown.keys()])]
    const changed = both.filter((gesture) => was.get(gesture) !== shown.get(gesture))
    const sameGestures = both.length === was.size && both.length === shown.size
    this.#shown = shown
    if (sameGestures && changed.every((gesture) => shown.size > CROWD && this.#step(gesture))) return

    let duration = 0
    const anchors = (shown.size > CROWD ? [] : changed).flatMap((gesture) => {
      const item = find(host, gesture.message.id)
      const landing = landingOf(host, shown.get(gesture))
      duration = (item && listOf(item)?.animation) ?? duration
      return [item, landing && (landing.next ?? lastItem(landing.list))]
    })
    slide(anchors, duration, () => {
      if (!shown.size) ledger.remove(this)
      else if (was.size) ledger.refresh(this)
      else ledger.add(this)
    })
  }

  scope(): Element[] {
    return [this.#host]
  }

  apply(put: ledger.Put): void {
    const taken = this.#taken
    taken.clear()
    this.#landed.clear()
    // Of two people who hold one item, the first moves it, unless the second has dropped it.
    const landings = [...this.#shown.keys()]
      .sort((a, b) => +isDropped(b) - +isDropped(a))
      .flatMap((gesture) => {
        if (this.#movedHome(gesture)) this.#shown.set(gesture, (gesture.place = undefined))
        const landing = this.#land(this.#shown.get(gesture))
        if (!landing || landing.items.some((item) => taken.has(item))) return []
        for (const item of landing.items) taken.add(item)
        this.#landed.set(gesture, landing)
        return landing
      })
    // Every place is fixed before anything moves, so that one drag never carries another along.
    const places = landings.map(({ list, next }) =>
      seek(next ?? lastItem(list)?.nextElementSibling, "nextElementSibling", (node) => !taken.has(node)),
    )
    keepingPins(
      landings.flatMap(({ from, list }) => [from, list]),
      put,
      () =>
        landings.forEach(({ items, container }, index) => {
          for (const item of items) put(item, container, places[index])
        }),
    )
  }

  /**
   * Makes one gesture's move without redoing everyone's, where the other previews cannot bear on it: the same
   * items go before an item that nobody holds, in a list with no limit. Returns whether it did.
   */
  #step(gesture: Gesture): boolean {
    const place = this.#shown.get(gesture)
    const { items, from } = this.#landed.get(gesture) ?? {}
    const list = listFor(find(this.#host, place?.list) ?? null)
    const next = find(this.#host, place?.next)
    if (!place || !items || !from || !list || !next || isDropped(gesture)) return false
    if (list.hasLocks || from.hasLocks) return false
    if (this.#taken.has(next) || !list.isItem(next) || list.element.hasAttribute("max")) return false
    if (items.length !== place.items.length || items.some(({ id }, at) => id !== place.items[at]))
      return false
    this.#keepSpare(place, list, next)
    return list.accepts(items, from) && items.every((item) => ledger.amend(this, item, next))
  }

  #land(place?: Checked): Landing | undefined {
    if (!place) return
    const landing = landingOf(this.#host, place)
    if (!landing) return landingOf(this.#host, this.#spares.get(place))
    this.#keepSpare(place, landing.list, landing.next)
    return landing
  }

  #keepSpare(place: Checked, list: List, next?: Element): void {
    const stays = (node: Element): boolean => list.isItem(node) && !ledger.movedBy(ledger.PREVIEW, node)
    const after = seek(next?.nextElementSibling, "nextElementSibling", stays)
    this.#spares.set(place, { ...place, next: after?.id ?? null })
  }

  /**
   * Whether a render or a local drop has moved one of the gesture's items since the last look. An item that
   * moves changes both of its neighbours; one that only loses or gains a neighbour changes one.
   */
  #movedHome(gesture: Gesture): boolean {
    const ids = new Set(gesture.message.items)
    const homes = this.#homes.get(gesture) ?? new Map<string, Home>()
    const stays = ({ id }: Element): boolean => !ids.has(id)
    let moved = false
    for (const id of ids) {
      const item = find(this.#host, id)
      if (!item) continue
      const was = homes.get(id)
      const home: Home = [
        item.parentElement,
        seek(item, "previousElementSibling", stays)?.id,
        seek(item, "nextElementSibling", stays)?.id,
      ]
      if (was && (was[0] !== home[0] || (was[1] !== home[1] && was[2] !== home[2]))) moved = true
      homes.set(id, home)
    }
    this.#homes.set(gesture, homes)
    return moved
  }
}
