/** The twin of `LvElements.Order`. */
import type { Params } from "./live/params.js"

/** Puts an item between `prev` and `next`: by the one nearer to `new` if they are apart, else at `new`, else last. */
export function place<Item extends { id: string }>(items: Item[], item: Item, drop: Params): Item[] {
  const others = items.filter(({ id }) => id !== item.id)
  return others.toSpliced(indexFor(others, drop), 0, item)
}

function indexFor(others: { id: string }[], drop: Params): number {
  const next = others.findIndex(({ id }) => id === drop.next)
  const prev = others.findIndex(({ id }) => id === drop.prev)
  const shown = Number.isInteger(drop.new) && Number(drop.new) >= 0 ? Number(drop.new) : undefined
  if (prev < 0) return next < 0 ? (shown ?? others.length) : next
  if (next < 0) return prev + 1
  return shown !== undefined && Math.abs(prev + 1 - shown) < Math.abs(next - shown) ? prev + 1 : next
}
