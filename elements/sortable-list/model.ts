import { report } from "../../bridge/protocol.js"
import { words } from "../shared/dom.js"
import * as ledger from "../shared/ledger.js"
import { listOf, placeAt, type List, type Place } from "../shared/lists.js"
import type { LvSortableList } from "./sortable-list.js"

/** The lists that are in the page. */
export const lists = new Set<ListModel>()

/** What the server calls an item or a list. */
export const idOf = (element: HTMLElement): string => element.dataset.id ?? element.id

/** The list that this element is an item of. */
export const modelOf = listOf as (item: Element) => ListModel | undefined

/** The innermost item that a node is in, with its list. */
export function itemAround(node: Element | null): [HTMLElement, ListModel] | [undefined?, undefined?] {
  for (; node; node = node.parentElement) {
    const list = modelOf(node)
    if (list) return [node as HTMLElement, list]
  }
  return []
}

/** Reads the page as the server will have it: with our own drops, and with nobody's drag. */
export function afterDrops<Result>(read: () => Result): Result {
  return ledger.view(({ layer }) => layer === ledger.DROP, read)
}

/** Reads a list's attributes and children each time, so that a patch takes effect at once. */
export class ListModel implements List {
  /** The ids of the selected items. */
  selection = new Set<string>()
  /** The id of the item that Tab stops at. */
  stop?: string

  constructor(readonly element: LvSortableList) {}

  get animation(): number {
    return this.number("animation", 150)
  }

  container(): Element | null {
    const container = this.selector("container")
    return container ? this.element.querySelector(container) : this.element
  }

  items(): HTMLElement[] {
    const selector = this.selector("items")
    const items: HTMLElement[] = []
    for (let child = this.container()?.firstElementChild; child; child = child.nextElementSibling)
      if (counts(child, selector)) items.push(child as HTMLElement)
    return items
  }

  /** The items less those that move, and less those that are here only while someone else drags them. */
  others(moving: HTMLElement[]): HTMLElement[] {
    return this.items().filter((item) => !moving.includes(item) && !ledger.movedBy(ledger.PREVIEW, item))
  }

  /** The place at `index` among `others`. It goes by the server's ids, which outlive DOM ids. */
  place(others: HTMLElement[], index: number): Place {
    return placeAt(this, others, Math.max(0, Math.min(index, others.length)), idOf)
  }

  isItem(node: Element): boolean {
    return node.parentElement === this.container() && counts(node, this.selector("items"))
  }

  /** The part of an item that takes the focus and starts a drag. A nested list's handles are not its own. */
  grip(item: HTMLElement): HTMLElement | undefined {
    const handle = this.selector("handle")
    if (!handle || item.matches(handle)) return item
    return [...item.querySelectorAll<HTMLElement>(handle)].find((node) => itemAround(node)[0] === item)
  }

  accepts(items: HTMLElement[], from: List): boolean {
    const { group, disabled, put } = this.element
    const max = this.number("max", Infinity)
    const source = (from as ListModel).element
    if (disabled || items.some((item) => item.contains(this.element))) return false
    if (from === this) return source.pull !== "copy"
    return (
      source.pull !== "none" &&
      put !== "none" &&
      !!source.group &&
      (put ? words(put) : [group]).includes(source.group) &&
      (max === Infinity || this.others(items).length + items.length <= max)
    )
  }

  /** This list and the rest of its group. */
  kin(): ListModel[] {
    const { group } = this.element
    return [...lists].filter((list) => list === this || (group && list.element.group === group))
  }

  /** An attribute that holds a number. A bad one gives way to the default. */
  number(name: "animation" | "max" | "settle" | "touchDelay", fallback: number): number {
    const value = this.element[name] ?? NaN
    return value >= 0 ? value : fallback
  }

  /** An attribute that holds a selector. One that does not parse matches nothing. */
  selector(name: "items" | "handle" | "container"): string | null {
    const selector = this.element[name]
    try {
      if (selector) this.element.matches(selector)
      return selector
    } catch {
      report(this.element, `has ${name}="${selector}", which is not a selector. Correct it.`)
      return NOTHING
    }
  }
}

export const NOTHING = ":not(*)"

function counts(child: Element, selector: string | null): boolean {
  return !!child.id && (!selector || child.matches(selector))
}
