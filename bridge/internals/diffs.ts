/**
 * Numbers the server's diffs and replies as they arrive, and knows which are in the page. LiveView queues diffs
 * behind JS transitions and pending link patches, and a reply can overtake them.
 */
import { canWrap, wrap } from "./wrap.js"

interface Channel {
  topic: string
  onMessage(event: string, payload?: { status?: string; response?: { diff?: object } }): unknown
  isJoined(): boolean
  joinRef(): string
}

export interface DiffingView {
  channel: Channel
  /** Returns `false` when it puts the diff off. It is called again with the same object. */
  update(diff: object): boolean
  /** Ends the locks that a reply answers. */
  undoRefs(): void
  pushWithReply(): Promise<{ resp?: object }>
  /** Sends what `pushWithReply` has made. `ok` gets the reply, and may have to queue it. */
  wrapPush(push: unknown, receives: { ok(reply: object): void }): void
}

type Listener = (reply?: number) => void

/** The number of each diff and of each reply's body. A reply and its diff share one. */
const numbers = new WeakMap<object, number>()
/** The diffs that have arrived and are not in the page, with whether each still can be. */
const queued = new Map<object, () => boolean>()
/** Who waits for the next push's reply, and who for that of the push that is being made. */
const expectant = new Set<Listener>()
let pushing: Listener[] = []

export const latest = {
  /** The last message to arrive. */
  arrived: 0,
  /** The last reply that LiveView has passed on. */
  answered: 0,
  /** The diff that is being applied, else the last that was. */
  applied: 0,
}

export function canWatchDiffs(view: DiffingView): boolean {
  return (
    canWrap(view, ["update", "undoRefs", "pushWithReply", "wrapPush"]) &&
    canWrap(view.channel, ["onMessage", "isJoined", "joinRef"])
  )
}

/** `progress` runs after each diff has been applied, and after locks may have ended. */
export function watchDiffs(sample: DiffingView, progress: () => void): void {
  wrap(sample.channel, "onMessage", (proceed, channel, event, payload) => {
    if (event === "diff" && payload) arrive(channel, payload, payload)
    if (event === "phx_reply" && payload?.status === "ok" && payload.response)
      arrive(channel, payload.response, payload.response.diff)
    return proceed()
  })
  wrap(sample, "update", (proceed, _view, diff) => {
    const before = latest.applied
    let putOff = false
    latest.applied = numbers.get(diff) ?? before
    try {
      putOff = proceed() === false
      return !putOff
    } finally {
      if (putOff) latest.applied = before
      else queued.delete(diff)
      progress()
    }
  })
  wrap(sample, "undoRefs", (proceed) => {
    proceed()
    progress()
  })
  wrap(sample, "pushWithReply", (proceed) => {
    const listeners = (pushing = [...expectant])
    expectant.clear()
    const pushed = proceed()
    pushing = []
    const tell: Listener = (reply) => listeners.forEach((listener) => listener(reply))
    pushed.then(noteReply).then(tell, () => tell())
    return pushed
  })
  wrap(sample, "wrapPush", (proceed, _view, _push, receives) => {
    const listeners = pushing
    const { ok } = receives
    receives.ok = (reply) => {
      for (const listener of listeners) listener(numbers.get(reply))
      ok(reply)
    }
    proceed()
  })
}

/** Whether every diff up to this number is in the page, or never will be. */
export function isApplied(number: number): boolean {
  forgetLost()
  return [...queued.keys()].every((diff) => numbers.get(diff)! > number)
}

/** The number of the reply to the next push, as soon as it arrives, if one is made before the caller's code ends. */
export function nextReply(): Promise<number | undefined> {
  return new Promise((resolve) => {
    expectant.add(resolve)
    queueMicrotask(() => expectant.delete(resolve) && resolve(undefined))
  })
}

function arrive(channel: Channel, message: object, diff?: object): void {
  // The app may have channels of its own.
  if (!channel.topic.startsWith("lv:")) return
  numbers.set(message, ++latest.arrived)
  if (!diff) return
  forgetLost()
  const join = channel.joinRef()
  numbers.set(diff, latest.arrived)
  queued.set(diff, () => channel.isJoined() && channel.joinRef() === join)
}

function noteReply({ resp }: { resp?: object }): number | undefined {
  const number = resp && numbers.get(resp)
  if (number) latest.answered = number
  return number
}

/** A view that has left, or has joined anew, applies none of its old diffs. */
function forgetLost(): void {
  for (const [diff, isAlive] of queued) if (!isAlive()) queued.delete(diff)
}
