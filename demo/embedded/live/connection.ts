/** Phoenix's channel protocol, version 2, over one WebSocket. */
import type { WebSocket } from "ws"
import { Channel, type Peer } from "./channel.js"
import { decodeParams, type Params } from "./params.js"
import { childViews, type ViewClass } from "./view.js"

type Message = [joinRef: string | null, ref: string | null, topic: string, event: string, payload: Params]

/** `version` is that of the LiveView client which the page loads. */
export function serveConnection(socket: WebSocket, route: Peer["route"], version: string): void {
  const channels = new Map<string, Channel>()
  const send = (message: Message): void => socket.send(JSON.stringify(message))

  const receive = ([joinRef, ref, topic, event, payload]: Message): void => {
    const reply = (response: Params, status = "ok"): void =>
      send([joinRef, ref, topic, "phx_reply", { status, response }])
    if (event === "heartbeat") return reply({})
    if (event === "phx_join" || event === "phx_leave") {
      channels.get(topic)?.close()
      channels.delete(topic)
    }
    if (event === "phx_leave") return reply({})
    if (event !== "phx_join") {
      const channel = channels.get(topic)
      return channel ? channel.receive(event, payload, reply) : reply({ reason: "unmatched topic" }, "error")
    }
    const { type, params } = resolve(payload, route)
    if (!type) return reply({ reason: "stale" }, "error")
    const channel = new Channel(type, topic.slice("lv:".length), {
      route,
      dialect: version.startsWith("1.0.") ? "listed" : "keyed",
      push: (name, body) =>
        send([joinRef, name === "phx_error" ? joinRef : null, topic, name, body as Params]),
    })
    channels.set(topic, channel)
    channel.join(params, (response) => reply({ ...response, liveview_version: version }))
  }

  socket.on("message", (data) => {
    try {
      receive(JSON.parse(String(data)) as Message)
    } catch {
      socket.close(1003, "not a Phoenix message")
    }
  })
  socket.on("error", () => socket.terminate())
  socket.on("close", () => channels.forEach((channel) => channel.close()))
}

function resolve(join: Params, route: Peer["route"]): { type?: ViewClass; params: Params } {
  const { view, session = {} } = JSON.parse(String(join.session)) as { view?: string; session?: Params }
  if (view) return { type: childViews.get(view), params: session }
  const url = new URL(String(join.url ?? join.redirect))
  return { type: route(url), params: decodeParams(url.search) }
}
