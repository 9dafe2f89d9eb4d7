/** The twin of `LvElements.Order`. */
import { isRecord, type Params } from "./live/params.js"

type Identified = { id: string }

/** Puts an item between `prev` and `next`: by the one nearer to `new` if they are apart, else at `new`, else last. */
export function place<Item extends Identified>(items: Item[], item: Item, drop: Params): Item[] {
  const others = items.filter(({ id }) => id !== item.id)
  return pinned(others.toSpliced(indexFor(others, drop), 0, item), drop)
}

/** Takes an item out of whichever list has it, and places it in the list `target`. */
export function transfer<Item extends Identified>(
  lists: Map<string, Item[]>,
  item: Item,
  target: string,
  drop: Params,
): Map<string, Item[]> {
  const without = (items: Item[]): Item[] => items.filter(({ id }) => id !== item.id)
  return new Map(
    [...lists].map(([id, items]) => [
      id,
      id === target ? place(items, item, drop) : pinned(without(items), drop),
    ]),
  )
}

/** The id of the list that a drop goes to. For `lv-drop` that is the id of the item that took it. */
export function targetOf(drop: Params): string | undefined {
  const id = "onto" in drop && !("new" in drop) ? drop.onto : isRecord(drop.to) && drop.to.id
  return typeof id === "string" ? id : undefined
}

function indexFor(others: Identified[], drop: Params): number {
  const next = others.findIndex(({ id }) => id === drop.next)
  const prev = others.findIndex(({ id }) => id === drop.prev)
  const shown = isIndex(drop.new) ? drop.new : undefined
  if (prev < 0) return next < 0 ? (shown ?? others.length) : next
  if (next < 0) return prev + 1
  return shown !== undefined && Math.abs(prev + 1 - shown) < Math.abs(next - shown) ? prev + 1 : next
}

/** Puts each item that the drop's `locked` names back at its index. */
function pinned<Item extends Identified>(items: Item[], { locked }: Params): Item[] {
  if (!isRecord(locked)) return items
  const indexOf = ({ id }: Item): number => Number(locked[id])
  const pins = items.filter(({ id }) => isIndex(locked[id])).sort((a, b) => indexOf(a) - indexOf(b))
  const result = items.filter((item) => !pins.includes(item))
  for (const pin of pins) result.splice(indexOf(pin), 0, pin)
  return result
}

function isIndex(value: unknown): value is number {
  return Number.isInteger(value) && Number(value) >= 0
}
