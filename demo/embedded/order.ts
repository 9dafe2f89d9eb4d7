/** The twin of `Demo.Order`. */
import type { Params } from "./live/params.js"

/** Puts an item before `next`, else after `prev`, else at the index `new`, else last. */
export function place<Item extends { id: string }>(items: Item[], item: Item, drop: Params): Item[] {
  const others = items.filter(({ id }) => id !== item.id)
  const next = others.findIndex(({ id }) => id === drop.next)
  const prev = others.findIndex(({ id }) => id === drop.prev)
  const fallback = Number.isInteger(drop.new) && Number(drop.new) >= 0 ? Number(drop.new) : others.length
  return others.toSpliced(next >= 0 ? next : prev >= 0 ? prev + 1 : fallback, 0, item)
}
