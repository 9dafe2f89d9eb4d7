/** Remembers each list's other items for the length of a drag, so that a move need not visit them all. */
import type { ListModel } from "../model/list.js"

export class Roster {
  readonly #indexes = new Map<Element, number>()

  constructor(readonly items: HTMLElement[]) {
    items.forEach((item, index) => this.#indexes.set(item, index))
  }

  indexOf(node: Element | null | undefined): number | undefined {
    return node ? this.#indexes.get(node) : undefined
  }

  /** How many of the items are ahead of one of their siblings. All are ahead of none. */
  countBefore(sibling: Element | null): number {
    for (let node = sibling; node; node = node.nextElementSibling) {
      const index = this.indexOf(node)
      if (index !== undefined) return index
    }
    return this.items.length
  }
}

export class Rosters {
  readonly #known = new Map<ListModel, Roster>()
  readonly #observer = new MutationObserver(() => this.forget())

  constructor(readonly read: (list: ListModel) => HTMLElement[]) {}

  of(list: ListModel): Roster {
    if (this.#observer.takeRecords().length) this.forget()
    let roster = this.#known.get(list)
    if (!roster) {
      this.#known.set(list, (roster = new Roster(this.read(list))))
      this.#observer.observe(list.container() ?? list.element, { childList: true })
    }
    return roster
  }

  /** Runs a move of the held items, which changes no roster. Any other change of a list's children may. */
  through(move: () => void): void {
    if (this.#observer.takeRecords().length) this.forget()
    move()
    this.#observer.takeRecords()
  }

  forget(): void {
    this.#known.clear()
    this.#observer.disconnect()
  }
}
