/** Other people's drags, as far as their messages tell. Messages may come late, twice or never. */
import { samePlace, type Checked } from "./message.js"

const MAX_GESTURES = 200
const MAX_REMEMBERED = 1000

export interface Gesture {
  /** The latest message. */
  message: Checked
  /** The message that says where the items would land. There is none until they move, or once overruled. */
  place?: Checked
  /** When to give up on it. */
  deadline: number
}

export const isDropped = ({ message }: Gesture): boolean => message.phase === "end"

export class Gestures {
  readonly all = new Map<string, Gesture>()
  /** The last `seq` of recent gestures, so that nothing older revives one. */
  readonly #heard = new Map<string, number>()

  /** Takes in a message. The gesture then lasts `lifetime` milliseconds more. */
  receive(message: Checked, now: number, lifetime: number): void {
    const { drag, seq, phase } = message
    const over = phase === "end" || phase === "cancel"
    let gesture = this.all.get(drag)
    if (seq <= (this.#heard.get(drag) ?? -1) || (gesture && gesture.message.id !== message.id)) return
    this.#heard.delete(drag)
    this.#heard.set(drag, over ? Infinity : seq)
    if (this.#heard.size > MAX_REMEMBERED) this.#heard.delete(this.#heard.keys().next().value!)

    // After a drop on an item, the place that the items showed in says nothing of the render.
    if (phase === "cancel" || (over && message.onto)) return void this.all.delete(drag)
    const moved = !gesture || !samePlace(gesture.message, message)
    if (!gesture) {
      // A hidden tab has no frames, so nothing else makes room there.
      if (over || this.sweep(now).length >= MAX_GESTURES) return
      this.all.set(drag, (gesture = { message, deadline: 0 }))
    }
    // Neither a keep-alive nor the end brings back a place that the server has overruled.
    if (moved && (phase === "move" || (over && gesture.place))) gesture.place = message
    gesture.message = message
    gesture.deadline = now + lifetime
  }

  /** Forgets the gestures that have gone silent, and returns the rest. */
  sweep(now: number): Gesture[] {
    for (const [drag, gesture] of this.all) {
      // A drop that has been rendered has no place left, and need not wait out a `settle` that may be endless.
      if (gesture.deadline <= now || (isDropped(gesture) && !gesture.place)) this.all.delete(drag)
    }
    return [...this.all.values()]
  }
}
