/** The items of a drag, followed through patches. */
import { askFacts, type PatchFacts } from "../../../bridge/protocol.js"
import { HELD_BACK, movedBy, type Put } from "../../shared/ledger.js"
import { pagesByViewport, type ListModel } from "../model/list.js"
import { Tracked } from "../model/tracked.js"

export class HeldItems {
  readonly #all: Tracked[]
  readonly #lead: Tracked
  /** The items that the server has taken away, as opposed to those that a stream has only paged out. */
  readonly #withdrawn = new Set<Tracked>()
  /** The items that are in the page only because they are held. */
  #carried: Tracked[] = []
  /** A patch has ended in this task. What a script takes away is gone. */
  #patched = false

  constructor(from: ListModel, lead: HTMLElement, items: HTMLElement[]) {
    const kin = from.kin()
    this.#all = items.map((node) => new Tracked(node, kin))
    this.#lead = this.#all[items.indexOf(lead)]!
  }

  /** The item that the user took hold of. */
  get lead(): HTMLElement {
    return this.#lead.node
  }

  get nodes(): HTMLElement[] {
    return this.#all.flatMap((item) => (item.count || this.#carried.includes(item) ? item.node : []))
  }

  get isCarrying(): boolean {
    return this.#carried.length > 0
  }

  /** Notes what a patch says of the items. */
  hear(patch: PatchFacts | undefined, from: ListModel): void {
    this.#patched = true
    queueMicrotask(() => (this.#patched = false))
    const container = from.container()
    const change = container && patch?.changeOf(container)
    for (const item of this.#all) {
      const { id } = item.node
      const replaced = !patch || patch.isJoin || (change?.reset && !pagesByViewport(container!))
      if (replaced || change?.deletes.includes(id)) this.#withdrawn.add(item)
      if (change?.inserts.some((insert) => insert.id === id)) this.#withdrawn.delete(item)
    }
  }

  /** Finds the items again. One that a stream's `limit` or a lock has taken out of the page stays in hand. */
  find(put: Put, from: ListModel): void {
    const { isLeaving } = askFacts()
    this.#carried = this.#all.filter((item) => {
      const found = item.find(put)
      if (found && !isLeaving(found) && !movedBy(HELD_BACK, found)) this.#withdrawn.delete(item)
      const pagedOut = this.#patched || this.#carried.includes(item)
      return !found && from.isStream && pagedOut && !this.#withdrawn.has(item)
    })
  }
}
