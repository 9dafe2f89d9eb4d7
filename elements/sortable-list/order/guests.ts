/** The items that came to a stream with no render, and so may still have their old stream's DOM id. */
import { askFacts } from "../../../bridge/protocol.js"
import { idOf, type ListModel } from "../model/list.js"

const guests = new WeakSet<Element>()
/** The containers that have had a guest. */
const hosts = new WeakSet<Element>()
/** The guests of a stream that has always been empty, which its reset would miss. */
const strays = new Set<Element>()

export function adopt(item: Element): void {
  guests.add(item)
  hosts.add(item.parentElement!)
  if (askFacts().adopt(item)) strays.delete(item)
  else strays.add(item)
}

export function hasStrays(): boolean {
  for (const item of strays) if (!item.isConnected) strays.delete(item)
  return strays.size > 0
}

export function isHost(list: ListModel): boolean {
  return hosts.has(list.container() ?? list.element)
}

/** Removes the guests that the server has since rendered in this list under another DOM id. Returns their ids. */
export function evictGuests(list: ListModel): string[] {
  if (!isHost(list)) return []
  const items = list.items()
  const natives = new Set(items.filter((item) => !guests.has(item)).map(idOf))
  const replaced = items.filter((item) => guests.has(item) && natives.has(idOf(item)))
  for (const item of replaced) askFacts().discard(item)
  for (const item of items) if (strays.has(item) && item.isConnected) adopt(item)
  return replaced.map(({ id }) => id)
}
