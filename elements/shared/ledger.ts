/**
 * The move ledger. LiveView and a drag both move the same nodes, and LiveView's patches are right only on
 * the DOM that it rendered. So every local move is an entry here: all are undone before a patch and redone
 * after it, in the same task, and no frame shows the difference.
 */
import { onSignal, type Patch } from "../../bridge/protocol.js"
import { keepFormsInOrder } from "./form-order.js"
import { relocate } from "./relocate.js"

/** Entries apply in this order: what a lock hides, drops that await the server, other people's drags, the local drag. */
export const HELD_BACK = -1
export const DROP = 0
export const PREVIEW = 1
export const DRAG = 2
export type Layer = typeof HELD_BACK | typeof DROP | typeof PREVIEW | typeof DRAG

/** Puts a node, new or already in the page, before `before` in `parent`. With no parent, takes it out. */
export type Put = (node: Element, parent: Element | null, before?: Node | null) => void

export interface Entry {
  readonly layer: Layer
  /** The containers that `apply` changes. A patch that cannot touch them leaves the entry alone. */
  scope(): (Element | null | undefined)[]
  /** Makes the entry's moves. It runs again after each patch, when any node may be gone or replaced. */
  apply(put: Put): void
  /** Runs after each patch of its scope, on the DOM as the server has it, before any entry applies. It only reads. */
  inspect?(): void
  /** Runs before the next paint, once all the patches of a diff are in. It may change the ledger. */
  patched?(): void
}

interface Step {
  node: Element
  parent: Element
  /** Holds the node's old place, which stays right even if its old neighbours leave. */
  marker?: Comment
}

const entries: Entry[] = []
/** The steps of each applied entry. It is as long as `entries`, except while they are undone. */
const journal: Step[][] = []
let patching = false
let batching = false
let listening: AbortController | undefined

export function add(entry: Entry): void {
  const above = entries.findIndex(({ layer }) => layer > entry.layer)
  const index = above < 0 ? entries.length : above
  change(index, () => entries.splice(index, 0, entry))
  if (listening) return
  listening = new AbortController()
  // Whatever else prepares for a patch must see each node where the patch will find it.
  onSignal("lv-patch-start", startPatch, listening.signal, { first: true })
  onSignal("lv-patch-end", endPatch, listening.signal)
  keepFormsInOrder(afterDrops, listening.signal)
}

/** Applies an entry again, after a change in what it does. */
export function refresh(entry: Entry): void {
  if (entries.includes(entry)) change(entries.indexOf(entry))
}

/**
 * Moves a node that the top entry has moved to another place, with no undo of the entry's other moves. Returns
 * `false` when it cannot. The entry's `apply` must put the node there from now on.
 */
export function amend(entry: Entry, node: Element, before: Element): boolean {
  const parent = before.parentElement!
  const step = entries[journal.length - 1] === entry && journal.at(-1)!.find((own) => own.node === node)
  if (!step || node.parentNode !== step.parent || node.contains(parent)) return false
  relocate(node, (step.parent = parent), before)
  return true
}

/** Undoes an entry and forgets it. */
export function remove(entry: Entry): void {
  const index = entries.indexOf(entry)
  if (index < 0) return
  change(index, () => entries.splice(index, 1))
  stopIfIdle()
}

/** Makes an entry's moves for good, as if the server had rendered them, and forgets it. */
export function commit(entry: Entry): void {
  if (!entries.includes(entry)) return
  rewrite(() => {
    entries.splice(entries.indexOf(entry), 1)
    entry.apply((node, parent, before = null) => relocate(node, parent, before))
  })
  stopIfIdle()
}

/** Changes the DOM for good, as the server has it, under all of the entries. */
export function rewrite(edit: () => void): void {
  batch(() => {
    rewind(0)
    edit()
  })
}

/** Shows the server's DOM until the returned function is called, which must be before the next paint. */
export function suspend(): () => void {
  if (batching) return () => {}
  let resumed = false
  batching = true
  rewind(0)
  return () => {
    if (resumed) return
    resumed = true
    batching = false
    replay()
  }
}

/** Makes many changes, and applies the entries once at the end. */
export function batch(changes: () => void): void {
  if (batching) return changes()
  batching = true
  try {
    changes()
  } finally {
    batching = false
    replay()
  }
}

/** Reads the DOM as it is with only some of the entries. `read` must not change the ledger. */
export function view<Result>(keep: (entry: Entry) => boolean, read: () => Result): Result {
  const first = entries.findIndex((entry) => !keep(entry))
  rewind(first < 0 ? entries.length : first)
  const depth = journal.length
  try {
    for (const entry of entries.slice(depth)) if (keep(entry)) apply(entry)
    return read()
  } finally {
    rewind(depth)
    replay()
  }
}

/** Reads the page as the server will have it: with our own drops, and with nobody's drag. */
export function afterDrops<Result>(read: () => Result): Result {
  return view(({ layer }) => layer <= DROP, read)
}

/** Whether an entry of this layer has moved or added the node. */
export function movedBy(layer: Layer, node: Node): boolean {
  return journal.some(
    (steps, index) => entries[index]?.layer === layer && steps.some((step) => step.node === node),
  )
}

/** The nodes that the entries of this layer have moved or added. */
export function nodesMovedBy(layer: Layer): Set<Node> {
  const steps = journal.filter((_steps, index) => entries[index]?.layer === layer).flat()
  return new Set(steps.map(({ node }) => node))
}

function change(from: number, edit?: () => void): void {
  rewind(from)
  edit?.()
  replay()
}

function replay(): void {
  if (!patching && !batching) for (const entry of entries.slice(journal.length)) apply(entry)
}

function apply(entry: Entry): void {
  const steps: Step[] = []
  journal.push(steps)
  entry.apply((node, parent, before = null) => {
    // A node that is taken out still gets a parent, so that the undo can tell if LiveView removed it meanwhile.
    parent ??= document.createElement("div")
    if (node.parentNode === parent && (before === node || node.nextElementSibling === before)) return
    // A patch can put the target inside the node that was to move there.
    if (node.contains(parent)) return
    const marker = node.parentNode?.insertBefore(new Comment(), node)
    relocate(node, parent, before)
    steps.push({ node, parent, marker })
  })
}

function rewind(depth: number): void {
  while (journal.length > depth) {
    for (const { node, parent, marker } of journal.pop()!.reverse()) {
      // What left its place with no patch signal (after a `phx-remove` transition, say) stays gone.
      if (node.parentNode === parent) relocate(node, marker?.parentElement ?? null, marker ?? null)
      marker?.remove()
    }
  }
}

function startPatch(patch: Patch): void {
  // The server may have moved a node out of its entry's scope, so the places that nodes came from count too.
  const homes = journal.flat().map(({ marker }) => marker?.parentElement)
  const scope = [...entries.flatMap((entry) => entry.scope()), ...homes]
  if (!scope.some((node) => node && patch.touches(node))) return
  patching = true
  rewind(0)
}

function endPatch(): void {
  if (patching) for (const entry of entries) entry.inspect?.()
  patching = false
  replay()
  // One diff can be several patches, with an item removed by the first and rendered by the last.
  queueMicrotask(() => {
    for (const entry of [...entries]) if (entries.includes(entry)) entry.patched?.()
  })
  stopIfIdle()
}

function stopIfIdle(): void {
  if (entries.length || patching) return
  listening?.abort()
  listening = undefined
}
