/** Describes a drop to the server. */
import { idOf, modelOf, type ListModel } from "../model/list.js"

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
): ReorderDetail {
  const { ids, index } = to
  const source = from.list.element
  return {
    ...dataOf(item),
    old: from.index,
    new: index,
    prev: ids[index - 1] ?? null,
    next: ids[index + moved.length] ?? null,
    from: dataOf(source),
    to: dataOf(to.list.element),
    ...((source.sendOrder || to.list.element.sendOrder) && { ids }),
    ...(source.multiple && { items: moved }),
    ...(source.pull === "copy" && { copy: true }),
  }
}

function dataOf(element: HTMLElement): { [data: string]: string; id: string } {
  const own = Object.entries(element.dataset).filter(([key]) => !/^(phx|lv)[A-Z]/.test(key))
  return { ...(Object.fromEntries(own) as Record<string, string>), id: idOf(element) }
}
