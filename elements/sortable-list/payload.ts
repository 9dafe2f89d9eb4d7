/** Describes a drop to the server. */
import { ListModel } from "./model.js"

/** The `detail` of `lv-reorder`. The item's `data-*` attributes come along. */
export interface ReorderDetail {
  [data: string]: unknown
  /** The item's `data-id`, else its DOM id. */
  id: string
  old: number
  new: number
  prev: string | null
  next: string | null
  from: { [data: string]: string; id: string }
  to: { [data: string]: string; id: string }
  ids?: string[]
}

/** An item's list, that list's items and its index among them, at one moment. */
export interface Position {
  list: ListModel
  items: HTMLElement[]
  index: number
}

export function positionOf(item: HTMLElement): Position | undefined {
  const list = ListModel.of(item)
  const items = list?.items() ?? []
  return list && { list, items, index: items.indexOf(item) }
}

export function reorderDetail(item: HTMLElement, from: Position, to: Position): ReorderDetail {
  const ids = to.items.map(idOf)
  return {
    ...dataOf(item),
    old: from.index,
    new: to.index,
    prev: ids[to.index - 1] ?? null,
    next: ids[to.index + 1] ?? null,
    from: dataOf(from.list.element),
    to: dataOf(to.list.element),
    ...(to.list.element.sendOrder && { ids }),
  }
}

function idOf(element: HTMLElement): string {
  return element.dataset.id ?? element.id
}

function dataOf(element: HTMLElement): { [data: string]: string; id: string } {
  const own = Object.entries(element.dataset).filter(([key]) => !/^(phx|lv)[A-Z]/.test(key))
  return { ...(Object.fromEntries(own) as Record<string, string>), id: idOf(element) }
}
