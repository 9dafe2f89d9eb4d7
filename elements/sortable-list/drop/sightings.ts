/** Tells whether a patch moved the dropped items. Each kind of list shows that in its own way. */
import type { PatchFacts } from "../../../bridge/protocol.js"
import type { Position } from "./payload.js"

export type Evidence = "none" | "possible" | "certain"

/** For a list that is rendered whole or sorted, where only the result shows. */
export function byPosition(before?: Position, after?: Position): Evidence {
  if (!before || before.list !== after?.list) return before === after ? "none" : "certain"
  const passed = crossings(before, after)
  if (!passed) return "none"
  return passed === 1 ? "possible" : "certain"
}

/** How many items went from one side of an item to the other. Inserts and deletes do not count. */
export function crossings(before: Omit<Position, "list">, after: Omit<Position, "list">): number {
  const ahead = new Map(before.ids.map((id, index) => [id, index < before.index]))
  return after.ids.filter((id, index) => ahead.get(id) === index >= after.index).length
}

/** What a patch told these streams to do with the items of these DOM ids. */
export function streamOrders(
  patch: PatchFacts,
  containers: Element[],
  ids: Set<string>,
): { deleted: boolean; reset: boolean } {
  const changes = containers.flatMap((container) => patch.changeOf(container) ?? [])
  return {
    deleted: changes.some(({ deletes }) => deletes.some((id) => ids.has(id))),
    reset: changes.some(({ reset, inserts }) => reset && inserts.some(({ id }) => ids.has(id))),
  }
}
