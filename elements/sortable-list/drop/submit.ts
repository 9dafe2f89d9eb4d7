/** The three kinds of drop. Each resolves to whether something moved and nobody refused. */
import { afterDrops } from "../../shared/ledger.js"
import { pinsOf, repin } from "../../shared/pins.js"
import { announce } from "../a11y/announce.js"
import { focusItem } from "../a11y/focus.js"
import { inertCopy } from "../look/copy.js"
import { idOf, modelOf, type ListModel } from "../model/list.js"
import { indexOfGap, placeAt, type Place } from "../model/place.js"
import { ask } from "./ask.js"
import { CopyHold, MoveHold, OntoHold, StreamHold, type Hold } from "./holds.js"
import { dropDetail, positionOf, reorderDetail, type Position } from "./payload.js"

/**
 * Moves `items`, of which `item` was held, to a place. `pagedOut` is where they were, when a stream has since
 * taken them out of the page.
 */
export async function submit(
  item: HTMLElement,
  items: HTMLElement[],
  shown: Place,
  pagedOut?: Place,
): Promise<boolean> {
  const { list } = shown
  const { from, others, pins } = afterDrops(() => ({
    from: positionOf(item) ?? (pagedOut && { list: pagedOut.list, index: pagedOut.index, ids: [] }),
    others: list.items().filter((other) => !items.includes(other)),
    pins: pinnedIds(modelOf(item), list),
  }))
  if (!from) return false
  const free = pins.size ? others.filter((other) => !pins.has(idOf(other))) : others
  const freeIds = free.map(idOf)
  const place = { ...placeAt(list, free, indexOfGap(shown, freeIds)), early: shown.early, byNearer: true }
  const moved = items.map(idOf)
  const sorted = freeIds.toSpliced(place.index, 0, ...moved)
  const ids = pins.size ? repin([...sorted, ...others.map(idOf).filter((id) => pins.has(id))], pins) : sorted
  const to = { list, ids, index: ids.indexOf(moved[0]!) }
  const tell = (): void => announce(list, "dropped", { items, index: to.index, count: ids.length })
  if (list === from.list && ids.every((id, at) => id === from.ids[at])) {
    tell()
    return false
  }
  const hold = holdFor(from.list, place, items)
  hold.pagedOut = !!pagedOut
  hold.saved = { index: to.index, pins }
  const detail = {
    ...reorderDetail(item, moved, from, to, place),
    ...(pins.size > 0 && { locked: Object.fromEntries(pins) }),
  }
  return ask({ from: from.list, type: "lv-reorder", detail, items, holds: [hold], shown: tell })
}

/** Trades the places of two items. */
export async function submitSwap(item: HTMLElement, other: HTMLElement): Promise<boolean> {
  const [from, at] = afterDrops(() => [positionOf(item), positionOf(other)])
  if (!from || !at) return false
  const traded = ({ list, index, ids }: Position, id: string): Position => ({
    list,
    index,
    ids: ids.with(index, id),
  })
  const shared = from.list === at.list
  const to = traded({ ...at, ids: shared ? from.ids.with(from.index, idOf(other)) : at.ids }, idOf(item))
  const back = traded({ ...from, ids: shared ? to.ids : from.ids }, idOf(other))
  const holds = [holdFor(from.list, placeOf(to), [item]), holdFor(at.list, placeOf(back), [other])]
  holds[0]!.saved = { index: to.index, swap: { id: other.id, key: idOf(other) } }
  const detail = { ...reorderDetail(item, [idOf(item)], from, to, placeOf(to)), swap: idOf(other) }
  const shown = (): void => announce(at.list, "swapped", { items: [item], target: other })
  return ask({ from: from.list, type: "lv-reorder", detail, items: [item], holds, shown })
}

/** Drops `items`, of which `item` was held, on another item. */
export async function submitOnto(
  from: ListModel,
  item: HTMLElement,
  items: HTMLElement[],
  onto: HTMLElement,
): Promise<boolean> {
  const to = afterDrops(() => modelOf(onto))
  if (!to) return false
  const holds = from.pull === "copy" ? [] : [new OntoHold(from, placeAt(to, [], 0), items)]
  const detail = dropDetail(item, items, onto, from, to)
  if (holds.length && items.some((held) => held.matches(":focus-within"))) focusItem(onto, true)
  const shown = (): void => announce(to, "droppedOn", { items, target: onto })
  return ask({ from, type: "lv-drop", detail, items, holds, shown })
}

function holdFor(from: ListModel, place: Place, items: HTMLElement[]): Hold {
  if (from.pull === "copy") return new CopyHold(from, place, items.map(inertCopy))
  const Kind = from.isStream && place.list.isStream ? StreamHold : MoveHold
  return new Kind(from, place, items)
}

/** The place that one item has at a position. */
function placeOf({ list, ids, index }: Position): Place {
  return {
    list,
    index,
    prev: ids[index - 1] ?? null,
    next: ids[index + 1] ?? null,
    exact: true,
    byNearer: true,
  }
}

/** The index of each locked item in these lists, by its id. */
function pinnedIds(...lists: (ListModel | undefined)[]): Map<string, number> {
  const pins = lists.flatMap((list) => (list ? [...pinsOf(list)] : []))
  return new Map(pins.map(([item, index]) => [idOf(item), index]))
}
