/**
 * A stream's only record is the DOM, and twice that record goes wrong: LiveView loses positions and deletes under a
 * lock, and a drop may turn out, long after its reply, to be one that the server made without rendering it. So while
 * either is possible, what the server says is logged, and the DOM is made to agree with a replay of the log.
 */
import { askFacts, type PatchFacts, type StreamChange } from "../../../bridge/protocol.js"
import * as ledger from "../../shared/ledger.js"
import { idOf, lists, type ListModel } from "../model/list.js"
import { arrange } from "./arrange.js"
import { adopt, evictGuests, hasStrays } from "./guests.js"
import { sortList } from "./order-by.js"
import { replay, type Cast, type Move, type Step } from "./replay.js"
import { isLocked, StandIns } from "./stand-ins.js"

class StreamLog {
  /** The drops that may yet add a move. */
  readonly undecided = new Set<object>()
  /** The containers that could not be mended the last time. */
  locked: Element[] = []
  readonly standIns = new StandIns()
  readonly #steps: Step[] = []
  readonly #cast: Cast = { keys: new Map(), fixed: new Set() }
  readonly #containers = new Map<string, Element>()
  /** Every id that the log has heard of. Any other child is not for it to judge. */
  readonly #heard = new Set<string>()
  /** The reply that each move dates from. */
  readonly #replies = new Map<Step, number>()

  /** Takes in the streams that it does not have yet. */
  snapshot(): void {
    const unseen = streams().filter(({ container }) => this.#containers.get(container.id) !== container)
    if (!unseen.length) return
    const facts = askFacts()
    ledger.rewrite(() => {
      for (const { list, container } of unseen) {
        const children = [...container.children].filter((child) => child.id && !facts.isLeaving(child))
        for (const child of children) {
          this.#heard.add(child.id)
          if (!facts.isStreamed(child) && !list.isItem(child)) this.#cast.fixed.add(child.id)
        }
        this.#containers.set(container.id, container)
        this.#learnKeys(list)
        this.#steps.push({
          type: "snapshot",
          container: container.id,
          children: children.map(({ id }) => id),
        })
      }
    })
  }

  record(patch: PatchFacts): void {
    const changes = new Map<string, StreamChange>()
    for (const [id, container] of this.#containers) {
      const change = patch.changeOf(container)
      if (patch.isJoin && patch.owns(container)) this.#containers.delete(id)
      else if (change) changes.set(id, change)
      for (const insert of change?.inserts ?? []) this.#heard.add(insert.id)
    }
    if (changes.size) this.#steps.push({ type: "patch", diff: patch.diff, changes })
  }

  /** Puts a move where it happened: after what the server sent before its reply, and before the rest. */
  insert(move: Move, reply: number): void {
    const step: Step = { type: "move", move }
    const later = this.#steps.findIndex((other) =>
      other.type === "patch" ? other.diff >= reply : (this.#replies.get(other) ?? 0) > reply,
    )
    for (const { id } of move.items) this.#heard.add(id)
    this.#replies.set(step, reply)
    this.#steps.splice(later < 0 ? this.#steps.length : later, 0, step)
  }

  /** Makes each stream that is not locked agree with the log. `spares` are items that a reset may have taken. */
  mend(spares: Element[] = []): void {
    const facts = askFacts()
    const logged = streams().filter(({ container }) => this.#containers.get(container.id) === container)
    this.locked = logged.map(({ container }) => container).filter(facts.isLocked)
    const open = logged.filter(({ container }) => !this.locked.includes(container))
    const stay = (container: Element): Element[] =>
      [...container.children].filter((child) => this.#heard.has(child.id) && !facts.isLeaving(child))
    for (const { list } of logged) this.#learnKeys(list)
    const orders = replay(this.#steps, this.#cast)
    const anywhere = byId([...spares, ...logged.flatMap(({ container }) => stay(container))])
    const wanted = new Set<Element>()
    for (const { container } of open) {
      const own = byId(stay(container))
      const nodes = orders.get(container.id)!.flatMap((id) => own.get(id) ?? anywhere.get(id) ?? [])
      const arrivals = nodes.filter((node) => node.parentElement !== container)
      arrange(container, nodes)
      arrivals.forEach(adopt)
      for (const node of nodes) wanted.add(node)
    }
    // What belongs in a stream that is still locked waits for it.
    const waiting = new Set(this.locked.flatMap(({ id }) => orders.get(id)!))
    for (const { list, container } of open) {
      for (const node of stay(container)) if (!wanted.has(node) && !waiting.has(node.id)) facts.discard(node)
      this.#forget(container, evictGuests(list))
      sortList(list)
    }
  }

  #forget(container: Element, deletes: string[]): void {
    const changes = new Map([[container.id, { reset: false, deletes, inserts: [] }]])
    if (deletes.length) this.#steps.push({ type: "patch", diff: askFacts().lastArrival(), changes })
  }

  #learnKeys(list: ListModel): void {
    for (const item of list.items()) this.#cast.keys.set(item.id, idOf(item))
  }
}

let log: StreamLog | undefined

/** Logs from now until `decide`, for a drop between streams. */
export function expectMove(drop: object): void {
  log ??= new StreamLog()
  log.undecided.add(drop)
  log.snapshot()
}

/** Ends `expectMove`. With `made`, the server is taken to have made the move at that reply, with no render. */
export function decide(drop: object, made?: { move: Move; reply: number; items: Element[] }): void {
  if (!log?.undecided.delete(drop)) return
  if (made) log.insert(made.move, made.reply)
  mendStreams(made?.items)
}

export function startStreamPatch(patch: PatchFacts): void {
  if (!patch.changesStreams) return
  const locked = streams()
    .map(({ list }) => list)
    .filter(isLocked)
  if (hasStrays() || locked.length) log ??= new StreamLog()
  log?.snapshot()
  for (const list of locked) log!.standIns.remember(list)
}

export function recordPatch(patch: PatchFacts): void {
  log?.record(patch)
}

/** Makes the DOM agree with the log, if there is one, and stops logging when nothing is in doubt. */
export function mendStreams(spares?: Element[]): void {
  const open = log
  if (!open) return
  ledger.rewrite(() => {
    open.standIns.release()
    open.mend(spares)
  })
  if (!open.undecided.size && !open.locked.length) log = undefined
}

export function mendUnlocked(): void {
  if (log?.locked.some((container) => !askFacts().isLocked(container))) mendStreams()
}

function streams(): { list: ListModel; container: Element }[] {
  return [...lists].filter((list) => list.isStream).map((list) => ({ list, container: list.container()! }))
}

function byId(nodes: Element[]): Map<string, Element> {
  return new Map(nodes.map((node) => [node.id, node]))
}
