/** Describes a drop to the server. */
import { idOf, modelOf, type ListModel } from "../model/list.js"
import type { Gap } from "../model/place.js"

/** The `detail` of `lv-reorder`. The item's `data-*` attributes come along. */
export interface ReorderDetail {
  [data: string]: unknown
  /** The item's `data-id`, else its DOM id. */
  id: string
  old: number
  /** When several items move, the index of the first. */
  new: number
  prev: string | null
  next: string | null
  from: { [data: string]: string; id: string }
  to: { [data: string]: string; id: string }
  /** With `send-order`: the target list's whole order. */
  ids?: string[]
  /** With `multiple`: every id that moved, in order. */
  items?: string[]
  /** With `pull="copy"`. */
  copy?: true
  /** With `swap`: the item that goes to this one's place. */
  swap?: string
  /** With `locked`: the index that each locked item of the two lists keeps. `prev` and `next` are never those. */
  locked?: Record<string, number>
}

/** The `detail` of `lv-drop`. The item's `data-*` attributes come along. */
export interface DropDetail {
  [data: string]: unknown
  id: string
  /** Every id that was dropped, in order. */
  items: string[]
  /** The item that took the drop. */
  onto: string
  from: { [data: string]: string; id: string }
  /** The list that `onto` is in. */
  to: { [data: string]: string; id: string }
  /** With `pull="copy"`. */
  copy?: true
}

/** An item's list, that list's ids and the item's index among them, at one moment. */
export interface Position {
  list: ListModel
  ids: string[]
  index: number
}

export function positionOf(item: HTMLElement): Position | undefined {
  const list = modelOf(item)
  const items = list?.items() ?? []
  return list && { list, ids: items.map(idOf), index: items.indexOf(item) }
}

/** `moved` are the ids that start at `to.index`. */
export function reorderDetail(
  item: HTMLElement,
  moved: string[],
  from: Position,
  to: Position,
  { prev, next }: Gap,
): ReorderDetail {
  const { ids, index } = to
  const source = from.list.element
  return {
    ...dataOf(item),
    old: from.index,
    new: index,
    prev,
    next,
    from: dataOf(source),
    to: dataOf(to.list.element),
    ...((source.sendOrder || to.list.element.sendOrder) && { ids }),
    ...(source.multiple && { items: moved }),
    ...(source.pull === "copy" && { copy: true }),
  }
}

export function dropDetail(
  item: HTMLElement,
  items: HTMLElement[],
  onto: HTMLElement,
  from: ListModel,
  to: ListModel,
): DropDetail {
  return {
    ...dataOf(item),
    items: items.map(idOf),
    onto: idOf(onto),
    from: dataOf(from.element),
    to: dataOf(to.element),
    ...(from.pull === "copy" && { copy: true }),
  }
}

function dataOf(element: HTMLElement): { [data: string]: string; id: string } {
  const own = Object.entries(element.dataset).filter(([key]) => !/^(phx|lv)[A-Z]/.test(key))
  return { ...(Object.fromEntries(own) as Record<string, string>), id: idOf(element) }
}
