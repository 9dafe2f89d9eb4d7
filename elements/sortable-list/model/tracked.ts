import { rootOf } from "../../shared/dom.js"
import type { Put } from "../../shared/ledger.js"
import { modelOf, type ListModel } from "./list.js"

/**
 * An item, followed through patches. The server may render it anew, under another DOM id (a stream for each
 * list), and for a moment in two lists or in none (a component for each list).
 */
export class Tracked {
  /** How many times the page had the item when it was last looked for. */
  count = 1
  readonly #root: ParentNode
  readonly #selector: string
  /** The DOM ids of different items that happen to have the same `data-id`. */
  readonly #strangers: string[] = []

  constructor(
    public node: HTMLElement,
    readonly lists: ListModel[],
  ) {
    const name = node.dataset.id === undefined ? "id" : "data-id"
    this.#root = rootOf(node)
    this.#selector = `[${name}="${CSS.escape(node.getAttribute(name)!)}"]`
    this.#strangers = this.#all().flatMap(({ id }) => (id === node.id ? [] : id))
  }

  /** Finds the item. Of two, it takes the one that has left the list `from`, and has `put` hide the other. */
  find(put?: Put, from?: ListModel): HTMLElement | undefined {
    const all = this.#all()
    const found = all.find((node) => (from ? modelOf(node) !== from : node === this.node)) ?? all[0]
    // The same id twice in one list is a mistake in the markup, and hiding either would lose an item.
    const twins = all.filter(
      (node) => node !== found && (node.id !== found!.id || modelOf(node) !== modelOf(found!)),
    )
    for (const twin of twins) put?.(twin, null)
    this.count = found ? twins.length + 1 : 0
    return found && (this.node = found)
  }

  #all(): HTMLElement[] {
    return [...this.#root.querySelectorAll<HTMLElement>(this.#selector)].filter((node) => {
      const list = modelOf(node)
      return (
        list &&
        (node.id === this.node.id || (this.lists.includes(list) && !this.#strangers.includes(node.id)))
      )
    })
  }
}
