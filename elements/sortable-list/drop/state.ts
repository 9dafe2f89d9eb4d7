/**
 * A drop's life with the server, as a pure state machine.
 *
 *   asking ─▶ queued ─▶ waiting ─▶ overdue ─▶ ended
 *
 * Numbers name the server's messages in the order that they arrived.
 */

export type Ending =
  /** A listener or the server said no, or the server could not be reached. */
  | "refused"
  /** The page has the server's word on the items. */
  | "rendered"
  /** The server agreed, and `settle` passed with no render. */
  | "unrendered"
  /** The list has gone, or a new connection has rendered it anew. */
  | "superseded"

export type DropState =
  /** No answer yet. */
  | { name: "asking" }
  /** Accepted, while LiveView has yet to apply the reply's diff or one from before it. */
  | { name: "queued"; reply: number }
  /** The page is up to date with the reply, and `settle` runs. */
  | { name: "waiting"; reply: number }
  /** `settle` has passed. What had arrived by then, up to `deadline`, may still be queued or under a lock. */
  | { name: "overdue"; reply: number; deadline: number }
  /** `renderedBy` is the last message that could have been its render. */
  | { name: "ended"; ending: Ending; reply?: number; renderedBy?: number }

export type DropEvent =
  | { type: "accepted"; reply: number }
  | { type: "refused" }
  | { type: "expired"; lastArrival: number }
  | { type: "superseded" }
  /** The facts may have changed. */
  | { type: "looked" }

/** A patch that moved the items, or may have. */
export interface Sighting {
  diff: number
  /** One item that passes ours may as well be someone else's move, and a late render an earlier drop's. */
  certain: boolean
}

export interface Circumstances {
  settle: number
  isApplied(number: number): boolean
  /** The page cannot show the result yet: a list is locked, or an earlier drop's render may still come. */
  heldBack: boolean
  sightings: Sighting[]
  /** The page has each item once. In the middle of a move across components it has none, or two. */
  whole: boolean
  /** The items are in their place without the drop's help. */
  inPlace: boolean
}

export const ASKING: DropState = { name: "asking" }

/** Takes an event, and then every step that the circumstances allow. */
export function advance(state: DropState, event: DropEvent, now: Circumstances): DropState {
  let next = react(state, event)
  for (let was; next !== was;) [was, next] = [next, progress(next, now)]
  return next
}

/** Whether the page has the server's word on the items, be it yes or no. `reply` has arrived, and may be unread. */
export function isSpent(state: DropState, reply: number | undefined, now: Circumstances): boolean {
  const next = advance(state, reply === undefined ? { type: "looked" } : { type: "accepted", reply }, now)
  return next.name === "ended" && next.ending === "rendered"
}

function react(state: DropState, event: DropEvent): DropState {
  if (state.name === "ended") return state
  switch (event.type) {
    case "refused":
    case "superseded":
      return { name: "ended", ending: event.type }
    case "accepted":
      return state.name === "asking" ? { name: "queued", reply: event.reply } : state
    case "expired":
      return state.name === "waiting"
        ? { name: "overdue", reply: state.reply, deadline: event.lastArrival }
        : state
    case "looked":
      return state
  }
}

function progress(state: DropState, now: Circumstances): DropState {
  if (state.name === "asking" || state.name === "ended") return state
  const { reply } = state
  if (state.name === "queued") {
    if (!now.isApplied(reply)) return state
    return now.settle ? { name: "waiting", reply } : { name: "overdue", reply, deadline: reply }
  }
  if (now.heldBack) return state
  const renderedBy = state.name === "overdue" ? state.deadline : Infinity
  if (isRendered(reply, now)) return { name: "ended", ending: "rendered", reply, renderedBy }
  if (state.name === "overdue" && now.isApplied(state.deadline))
    return { name: "ended", ending: "unrendered", reply, renderedBy }
  return state
}

/** A patch from before the reply was not about this drop, and the reply's own can be about nothing else. */
function isRendered(reply: number, { whole, inPlace, sightings }: Circumstances): boolean {
  return (
    whole && (inPlace || sightings.some(({ diff, certain }) => diff === reply || (diff > reply && certain)))
  )
}
