import { words } from "../../shared/dom.js"
import { nodesMovedBy, PREVIEW } from "../../shared/ledger.js"
import { listFor, listOf, type List } from "../../shared/lists.js"
import { pinsOf } from "../../shared/pins.js"
import { numberOf, selectorOf, type ListElement, type NumberName, type SelectorName } from "./settings.js"

/** The lists that are in the page. */
export const lists = new Set<ListModel>()

/** What the server calls an item or a list. */
export function idOf(element: HTMLElement): string {
  return element.getAttribute("data-id") ?? element.id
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

  /** The items that a drag passes: not those that move, that are locked, or that someone else's drag has put here. */
  others(moving: HTMLElement[]): HTMLElement[] {
    const { hasLocks } = this
    const previewed = nodesMovedBy(PREVIEW)
    return this.items().filter(
      (item) => !moving.includes(item) && !previewed.has(item) && !(hasLocks && this.isLocked(item)),
    )
  }

  isItem(node: Element): boolean {
    return node.parentElement === this.container() && counts(node, this.selector("items"))
  }

  get hasLocks(): boolean {
    return !!this.element.locked
  }

  isLocked(item: Element): boolean {
    return this.matches(item, "locked")
  }

  canLift(item: Element): boolean {
    return !this.isLocked(item) && !this.matches(item, "filter")
  }

  /** Whether a node matches one of the list's selectors. None matches one that is not set. */
  matches(node: Element, name: SelectorName): boolean {
    const selector = this.selector(name)
    return !!selector && node.matches(selector)
  }

  /** What matches one of the list's selectors inside an item, and not inside a nested list's items. */
  partsOf(item: HTMLElement, name: SelectorName): HTMLElement[] {
    const selector = this.selector(name)
    const parts = selector ? [...item.querySelectorAll<HTMLElement>(selector)] : []
    return parts.filter((node) => itemAround(node)[0] === item)
  }

  /** The part of an item that takes the focus and starts a drag. A nested list's handles are not its own. */
  grip(item: HTMLElement): HTMLElement | undefined {
    const handle = this.selector("handle")
    if (!handle || item.matches(handle)) return item
    return this.partsOf(item, "handle")[0]
  }

  /** `count` gives the length of `others`, if the caller has a cheaper way to know it. */
  accepts(items: HTMLElement[], from: List, count = () => this.others(items).length): boolean {
    if (this.element.disabled || items.some((item) => item.contains(this.element))) return false
    if (from === this) return from.pull !== "copy" && !this.element.noSort
    const max = this.number("max")
    return this.isOpenTo(from) && (max === Infinity || count() + pinsOf(this).size + items.length <= max)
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
