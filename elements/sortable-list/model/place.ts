/** A place between two items, in terms that outlive any patch. */
import { current } from "../../shared/dom.js"
import type { Put } from "../../shared/ledger.js"
import { keepingPins } from "../../shared/pins.js"
import { idOf, modelFor, modelOf, type ListModel } from "./list.js"

/** The server's ids of the two neighbours, and the index for when both have gone. */
export interface Gap {
  prev: string | null
  next: string | null
  index: number
  /** When the neighbours have parted, go by the one that is nearer to the index, as the Elixir package does. */
  byNearer?: boolean
}

export interface Place extends Gap {
  list: ListModel
  /** Where a heading lies in the gap: whether the items go above it, right after the item before. */
  early?: boolean
  /** The neighbours may be locked items, and none of those is to be moved. */
  exact?: boolean
}

/** The place at `index` among `others`: the list's items without the ones that move. */
export function placeAt(list: ListModel, others: HTMLElement[], wanted: number): Place {
  const index = Math.max(0, Math.min(wanted, others.length))
  const [prev, next] = [others[index - 1], others[index]]
  return { list, index, prev: prev ? idOf(prev) : null, next: next ? idOf(next) : null }
}

/** Where a gap is among these ids now: before its `next`, else after its `prev`, else at its index. */
export function indexOfGap({ prev, next, index, byNearer }: Gap, ids: (string | null)[]): number {
  const beforeNext = next === null ? -1 : ids.indexOf(next)
  const afterPrev = prev === null ? 0 : ids.indexOf(prev) + 1
  if (beforeNext < 0) return afterPrev || Math.min(index, ids.length)
  const prefersPrev = byNearer && afterPrev && Math.abs(afterPrev - index) < Math.abs(beforeNext - index)
  return prefersPrev ? afterPrev : beforeNext
}

/** The place's list as it is now, if it is still in the page. */
export function listAt(place: Place): ListModel | undefined {
  return modelFor(current(place.list.element))
}

/** `known` are the other items that the place was made from, when nothing has changed since. */
export function putAt(put: Put, nodes: HTMLElement[], place: Place, known?: HTMLElement[]): void {
  const list = listAt(place)
  const container = list?.container()
  if (!list || !container) return
  const skipsLocked = list.hasLocks && !place.exact
  const passes = (item: HTMLElement): boolean =>
    !nodes.includes(item) && !(skipsLocked && list.isLocked(item))
  const others = known ?? list.items().filter(passes)
  const index = known ? place.index : indexOfGap(place, others.map(idOf))
  const [prev, next] = [others[index - 1], others[index]]
  // At the end an item follows the last item, and so stays ahead of a footer that is not one.
  let before = prev && (place.early || !next) ? prev.nextElementSibling : (next ?? onlyPlace(list, nodes))
  while (before && nodes.some((node) => node === before)) before = before.nextElementSibling
  keepingPins(place.exact ? [] : [list, ...nodes.map(modelOf)], put, () => {
    for (const node of nodes.toReversed()) {
      put(node, container, before)
      if (node.parentNode === container) before = node
    }
  })
}

/** What the only items of a list go before. A stream's indexes count its placeholder, so they lead there. */
function onlyPlace(list: ListModel, nodes: HTMLElement[]): Element | null {
  const staying = nodes.find((node) => list.isItem(node))
  return staying ?? (list.isStream ? list.container()!.firstElementChild : null)
}
