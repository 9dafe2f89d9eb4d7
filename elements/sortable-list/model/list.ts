import { words } from "../../shared/dom.js"
import { movedBy, PREVIEW } from "../../shared/ledger.js"
import { listFor, listOf, type List } from "../../shared/lists.js"
import { numberOf, selectorOf, type ListElement, type NumberName, type SelectorName } from "./settings.js"

/** The lists that are in the page. */
export const lists = new Set<ListModel>()

/** What the server calls an item or a list. */
export function idOf(element: HTMLElement): string {
  return element.dataset.id ?? element.id
}

/** The list that this element is. */
export function modelFor(element: Element | null): ListModel | undefined {
  const list = listFor(element)
  return list instanceof ListModel ? list : undefined
}

/** The list that this element is an item of. */
export function modelOf(item: Element): ListModel | undefined {
  const list = listOf(item)
  return list instanceof ListModel ? list : undefined
}

/** The innermost item that a node is in, with its list. */
export function itemAround(node: Element | null): [HTMLElement, ListModel] | [undefined?, undefined?] {
  for (; node; node = node.parentElement) {
    const list = modelOf(node)
    if (list) return [node as HTMLElement, list]
  }
  return []
}

/** Whether a stream's container asks for more items as it scrolls. */
export function pagesByViewport(container: Element): boolean {
  return container.matches("[phx-viewport-top],[phx-viewport-bottom]")
}

/** Reads a list's attributes and children each time, so that a patch takes effect at once. */
export class ListModel implements List {
  /** The ids of the selected items. */
  selection = new Set<string>()
  /** The id of the item that Tab stops at. */
  stop?: string

  constructor(readonly element: ListElement) {}

  get animation(): number {
    return this.number("animation")
  }

  get settle(): number {
    return this.number("settle")
  }

  get pull(): List["pull"] {
    return this.element.pull ?? "move"
  }

  get group(): string | null {
    return this.element.group ?? null
  }

  /** Whether LiveView keeps this list's items from one render to the next. */
  get isStream(): boolean {
    return this.container()?.getAttribute("phx-update") === "stream"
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

  selected(): HTMLElement[] {
    return this.selection.size ? this.items().filter((item) => this.selection.has(idOf(item))) : []
  }

  /** The items less those that move, and less those that are here only while someone else drags them. */
  others(moving: HTMLElement[]): HTMLElement[] {
    return this.items().filter((item) => !moving.includes(item) && !movedBy(PREVIEW, item))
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

  /** `count` gives the number of the other items here, if the caller has a cheaper way to know it. */
  accepts(items: HTMLElement[], from: List, count = () => this.others(items).length): boolean {
    if (this.element.disabled || items.some((item) => item.contains(this.element))) return false
    if (from === this) return from.pull !== "copy"
    const max = this.number("max")
    return this.isOpenTo(from) && (max === Infinity || count() + items.length <= max)
  }

  /** Whether this list takes another's items at all, though it may be full or disabled now. */
  isOpenTo(from: List): boolean {
    const { put } = this.element
    if (from.pull === "none" || put === "none" || !from.group) return false
    return (put ? words(put) : [this.group]).includes(from.group)
  }

  /** This list and the rest of its group. */
  kin(): ListModel[] {
    const { group } = this
    return [...lists].filter((list) => list === this || (group && list.group === group))
  }

  number(name: NumberName): number {
    return numberOf(this.element, name)
  }

  selector(name: SelectorName): string | null {
    return selectorOf(this.element, name)
  }
}

function counts(child: Element, selector: string | null): boolean {
  return !!child.id && (!selector || child.matches(selector))
}
