/** What a list is to the code that moves items, so that `<lv-drag-highlight>` needs no SortableJS. */
import { current } from "./dom.js"
import type { Put } from "./ledger.js"

export interface List {
  readonly element: HTMLElement
  /** Milliseconds that items take to slide. */
  readonly animation: number
  /** The parent of the items: the element, or a descendant of it. */
  container(): Element | null
  items(): HTMLElement[]
  isItem(node: Element): boolean
  /** Whether a drag that began in `from` may put these items here. */
  accepts(items: HTMLElement[], from: List): boolean
}

/** A place between two items. It is kept as DOM ids, since a patch may replace or remove the neighbours. */
export interface Place {
  list: List
  prev: string | null
  next: string | null
  index: number
  /** What `prev` and `next` are of an item, if not its DOM id. */
  key?: (item: HTMLElement) => string
}

/** The `detail` of `lv-drag-start`, `lv-drag-move` and `lv-drag-end`. */
export interface DragDetail {
  /** The item that is held. */
  item: HTMLElement
  /** All the items that move with it, itself included. */
  items: HTMLElement[]
  /** The list that it is over. */
  list: HTMLElement
  /** The item that it would land before, or `null` at the end. */
  next: HTMLElement | null
  /** On `lv-drag-end`: whether the drag was called off. */
  cancelled: boolean
  /** Whether a drop copies the items, which then stay where they are. */
  copy: boolean
}

/** For the `detail` of an `lv-drag-end` that was a drop: whether the items moved and nobody refused. */
export const dropOutcomes = new WeakMap<DragDetail, Promise<boolean>>()

const lists = new WeakMap<Element, List>()

export function registerList(list: List): void {
  lists.set(list.element, list)
}

/** The list that this element is. */
export function listFor(element: Element | null): List | undefined {
  return element ? lists.get(element) : undefined
}

/** The list that this element is an item of. */
export function listOf(item: Element): List | undefined {
  for (let node = item.parentElement; node; node = node.parentElement) {
    const list = lists.get(node)
    // Two lists can wrap one table: one for its columns, one for its rows.
    if (list?.isItem(item)) return list
  }
}

/** The place at `index` among `others`: the list's items without the ones that move. */
export function placeAt(list: List, others: HTMLElement[], index: number, key = domId): Place {
  const [prev, next] = [others[index - 1], others[index]]
  return { list, index, key, prev: prev ? key(prev) : null, next: next ? key(next) : null }
}

function domId(item: HTMLElement): string {
  return item.id
}

/** The place's list as it is now, if it is still in the page. */
export function listAt(place: Place): List | undefined {
  return listFor(current(place.list.element))
}

/** Whether LiveView keeps this list's items from one render to the next. */
export function isStream(list: List): boolean {
  return list.container()?.getAttribute("phx-update") === "stream"
}

/** Puts nodes at a place: before its `next`, else after its `prev`, else at its index. */
export function putAt(put: Put, nodes: HTMLElement[], place: Place): void {
  const list = listAt(place)
  const container = list?.container()
  if (!list || !container) return
  const others = list.items().filter((item) => !nodes.includes(item))
  const { key = domId } = place
  const indexOf = (id: string | null): number =>
    id === null ? -1 : others.findIndex((item) => key(item) === id)
  const next = indexOf(place.next)
  const index = next >= 0 ? next : indexOf(place.prev) + 1 || Math.min(place.index, others.length)
  // At the end an item follows the last item, and so stays ahead of a footer that is not one.
  let before = others.length ? (others[index] ?? others.at(-1)!.nextElementSibling) : onlyPlace(list, nodes)
  while (before && nodes.includes(before as HTMLElement)) before = before.nextElementSibling
  for (const node of [...nodes].reverse()) {
    put(node, container, before)
    if (node.parentNode === container) before = node
  }
}

/** What the only items of a list go before. A stream's indexes count its placeholder, so they lead there. */
function onlyPlace(list: List, nodes: HTMLElement[]): Element | null {
  return (
    nodes.find((node) => list.isItem(node)) ?? (isStream(list) ? list.container()!.firstElementChild : null)
  )
}
