/** Locked items keep their index while others pass. */
import type { Put } from "./ledger.js"
import type { List } from "./lists.js"

/** An order with each pinned value back at its index, or last when the order has become too short for that. */
export function repin<Value>(order: Value[], pins: Map<Value, number>): Value[] {
  const result = order.filter((value) => !pins.has(value))
  const present = order.filter((value) => pins.has(value)).sort((a, b) => pins.get(a)! - pins.get(b)!)
  for (const value of present) result.splice(pins.get(value)!, 0, value)
  return result
}

/** The index of each of a list's locked items. */
export function pinsOf(list: List): Map<HTMLElement, number> {
  if (!list.hasLocks) return new Map()
  return new Map(slotsOf(list).flatMap((item, index) => (list.isLocked(item) ? [[item, index]] : [])))
}

/** Runs `move`, and then puts the locked items of these lists back at their indexes. */
export function keepingPins(lists: (List | undefined)[], put: Put, move: () => void): void {
  const pinned = [...new Set(lists)].flatMap((list) => (list?.hasLocks ? { list, pins: pinsOf(list) } : []))
  move()
  for (const { list, pins } of pinned) {
    const shown = slotsOf(list)
    const wanted = repin(shown, pins)
    if (wanted.every((item, index) => item === shown[index])) continue
    const end = shown.at(-1)!.nextElementSibling
    for (const [index, item] of [...wanted.entries()].reverse())
      if (pins.has(item)) put(item, list.container(), wanted[index + 1] ?? end)
  }
}

/** The items, and the copies that hold a place among them. */
function slotsOf(list: List): HTMLElement[] {
  const children = [...(list.container()?.children ?? [])] as HTMLElement[]
  return children.filter((child) => list.isItem(child) || child.hasAttribute("data-lv-copy"))
}
