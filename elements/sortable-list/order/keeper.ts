/** Puts the server's order right after each patch, before the ledger lays the user's moves over it. */
import { askFacts, onSignal, type Patch, type PatchFacts } from "../../../bridge/protocol.js"
import * as ledger from "../../shared/ledger.js"
import { itemAround, lists, type ListModel } from "../model/list.js"
import { evictGuests, isHost } from "./guests.js"
import { settleLoans, watchLoans } from "./loans.js"
import { claimInserts, sortList } from "./order-by.js"
import { mendStreams, mendUnlocked, recordPatch, startStreamPatch } from "./stream-log.js"
import { hideTwins } from "./twins.js"

export function keepOrder(signal: AbortSignal): void {
  /** A hook can start a patch inside another, and the two end as one. */
  const running: { signal: Patch; facts?: PatchFacts }[] = []
  const start = (patch: Patch): void => {
    const facts = askFacts().patch()
    running.push({ signal: patch, facts })
    allowNesting(patch)
    watchLoans(patch)
    if (facts) startStreamPatch(facts)
  }
  const end = (): void => {
    const patches = running.splice(0)
    // The patch that mounts the first bridge ends without having started.
    const touches = ({ element }: ListModel): boolean =>
      !patches.length || patches.some((patch) => patch.signal.touches(element))
    const facts = patches.flatMap((patch) => patch.facts ?? [])
    facts.forEach(recordPatch)
    if (facts.some(({ changesStreams }) => changesStreams)) mendStreams()
    settleLoans()
    tidy([...lists].filter(touches), facts)
    hideTwins()
  }
  onSignal("lv-patch-start", start, signal)
  onSignal("lv-patch-end", end, signal, { first: true })
  onSignal("lv-progress", mendUnlocked, signal)
}

function tidy(touched: ListModel[], patches: PatchFacts[]): void {
  const sorted = touched.filter(({ element }) => typeof element.orderBy === "string")
  const hosts = touched.filter(isHost)
  if (!sorted.length && !hosts.length) return
  ledger.rewrite(() => {
    for (const list of sorted) for (const patch of patches) claimInserts(list, patch)
    sorted.forEach(sortList)
    hosts.forEach(evictGuests)
  })
}

/** In a tree, a patch may move an item into the one above it. */
function allowNesting(patch: Patch): void {
  const grouped = [...lists].filter(({ group }) => group)
  const trees = new Set(grouped.map(({ element }) => itemAround(element)[1]?.group))
  const branches = grouped.filter(({ group, element }) => trees.has(group) && patch.touches(element))
  if (!branches.length) return
  const containers = new Set(branches.map((list) => list.container()))
  // A lock's copy of a container has the same id.
  const ids = new Set([...containers].map((container) => container?.id || undefined))
  const { allowNesting } = askFacts()
  patch.beforeUpdate((from, to) => {
    if ((containers.has(from) || ids.has(from.id)) && !haveSameIds(from, to)) allowNesting(from)
  })
}

function haveSameIds({ children: from }: Element, { children: to }: Element): boolean {
  return from.length === to.length && [...from].every(({ id }, index) => id === to[index]!.id)
}
