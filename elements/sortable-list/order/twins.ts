/**
 * A locked list keeps an item that the server has moved out of it, while the rest of its group shows the move at
 * once. This hides the old one until the lock ends.
 */
import * as ledger from "../../shared/ledger.js"
import { lists, type ListModel } from "../model/list.js"
import { isLocked } from "./stand-ins.js"

let hiding = false

const twins: ledger.Entry = {
  layer: ledger.HELD_BACK,
  scope: () => [...lists].map(({ element }) => element),
  apply(put) {
    for (const list of behind()) {
      const others = list.kin().filter((other) => !isLocked(other))
      const elsewhere = new Set(others.flatMap((other) => other.items().map(({ id }) => id)))
      for (const item of list.items()) if (elsewhere.has(item.id)) put(item, null)
    }
  },
}

/** Runs after each patch. */
export function hideTwins(): void {
  const needed = behind().length > 0
  if (needed === hiding) return
  hiding = needed
  if (hiding) ledger.add(twins)
  else ledger.remove(twins)
}

/** The locked lists whose group goes on being patched. */
function behind(): ListModel[] {
  const grouped = [...lists].filter(({ group }) => group)
  const locked = new Set(grouped.filter(isLocked))
  if (!locked.size) return []
  const open = new Set(grouped.filter((list) => !locked.has(list)).map(({ group }) => group))
  return [...locked].filter(({ group }) => open.has(group))
}
