/** The twin of `Demo.Store`: state that every browser in a room shares, in memory. */
import type { Params } from "./live/params.js"
import { broadcast } from "./live/pubsub.js"

const states = new Map<string, unknown>()

/** The room that `?room=` names. Everyone else meets in the lobby. */
export function roomOf({ room }: Params): string {
  return typeof room === "string" && /^[\w-]{1,64}$/.test(room) ? room : "lobby"
}

export function read<State>(topic: string, initial: () => State): State {
  if (!states.has(topic)) states.set(topic, initial())
  return states.get(topic) as State
}

/** Keeps a new state, and tells the topic's subscribers to read it. */
export function write<State>(topic: string, state: State): void {
  states.set(topic, state)
  broadcast(topic, "changed")
}
