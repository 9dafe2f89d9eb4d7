/** The twin of `DemoLab.Commands`. */
import type { Params } from "../live/params.js"
import { broadcast } from "../live/pubsub.js"
import { read, write } from "../store.js"

export function command(room: string, { set, ...message }: Params): void {
  const topic = `lab:${room}`
  if (set) write(topic, { ...read(topic, () => ({})), ...set })
  if (Object.keys(message).length) broadcast(topic, message)
}
