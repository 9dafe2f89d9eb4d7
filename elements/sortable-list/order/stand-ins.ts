/**
 * Under a lock LiveView makes a stream's deletes at once and holds back its inserts, so an item that the server moves
 * would be missing until the lock ends. This keeps showing what a locked stream had.
 */
import { askFacts } from "../../../bridge/protocol.js"
import * as ledger from "../../shared/ledger.js"
import { idOf, type ListModel } from "../model/list.js"

export class StandIns implements ledger.Entry {
  readonly layer = ledger.HELD_BACK
  /** Each locked list's items, from before the first patch under its lock. */
  readonly #had = new Map<ListModel, HTMLElement[]>()

  /** Runs before a patch of a locked list. */
  remember(list: ListModel): void {
    if (this.#had.has(list)) return
    ledger.rewrite(() => {
      if (!this.#had.size) ledger.add(this)
      this.#had.set(list, list.items())
    })
  }

  /** Lets go of the lists whose lock has ended. */
  release(): void {
    for (const list of this.#had.keys()) if (!isLocked(list)) this.#had.delete(list)
    if (!this.#had.size) ledger.remove(this)
  }

  scope(): Element[] {
    return [...this.#had.keys()].map(({ element }) => element)
  }

  apply(put: ledger.Put): void {
    const { isLeaving } = askFacts()
    for (const [list, items] of this.#had) {
      const shown = new Set(list.kin().flatMap((other) => other.items().map(idOf)))
      const container = list.container()
      let previous: Element | undefined
      for (const item of items) {
        if (container && !shown.has(idOf(item)) && !isLeaving(item))
          put(
            item,
            container,
            previous ? previous.nextElementSibling : (list.items()[0] ?? container.firstElementChild),
          )
        if (item.parentElement === container) previous = item
      }
    }
  }
}

export function isLocked(list: ListModel): boolean {
  return list.element.isConnected && askFacts().isLocked(list.container() ?? list.element)
}
