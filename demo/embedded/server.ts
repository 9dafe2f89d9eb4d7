/** A stand-in for Phoenix, for machines that have only Node. Where the two differ, Phoenix is right. */
import { randomUUID } from "node:crypto"
import { once } from "node:events"
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http"
import { extname } from "node:path"
import { json } from "node:stream/consumers"
import { WebSocketServer } from "ws"
import { bundleAssets, type Assets } from "../bundle.js"
import { command } from "./lab/commands.js"
import { rootLayout } from "./layout.js"
import { serveConnection } from "./live/connection.js"
import { decodeParams, type Params } from "./live/params.js"
import { deadSocket, Renderer } from "./live/renderer.js"
import { route } from "./router.js"
import { roomOf } from "./store.js"

const TYPES: Record<string, string> = {
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
}

export async function listen(port: number): Promise<Server> {
  const assets = await bundleAssets()
  const server = createServer((request, response) => {
    respond(request, response, assets).catch((error: unknown) => {
      console.error(error)
      response.writeHead(500).end("Internal Server Error")
    })
  })
  new WebSocketServer({ server, path: "/live/websocket" })
    .on("connection", (socket) => serveConnection(socket, route, assets.liveViewVersion))
    .on("error", () => {}) // It repeats the HTTP server's errors.
  await once(server.listen(port, "127.0.0.1"), "listening")
  return server
}

async function respond(request: IncomingMessage, response: ServerResponse, assets: Assets): Promise<unknown> {
  const url = new URL(request.url ?? "/", "http://127.0.0.1")
  const params = decodeParams(url.search)
  if (url.pathname === "/lab/commands" && request.headers["content-type"] === "application/json") {
    command(roomOf(params), (await json(request)) as Params)
    return response.writeHead(204).end()
  }
  const asset = assets.files.get(url.pathname.replace(/^\/assets\//, ""))
  if (asset)
    return response
      .writeHead(200, { "content-type": TYPES[extname(url.pathname)] ?? "text/plain" })
      .end(asset)
  const type = route(url)
  if (!type) return response.writeHead(404).end("Not Found")

  const id = `phx-${randomUUID()}`
  const view = new type(deadSocket)
  view.mount?.(params)
  view.handleParams?.(params)
  const page = rootLayout(id, view.title ?? "", new Renderer(view, id).markup())
  if (params.csp) response.setHeader("content-security-policy", "default-src 'self'")
  return response.writeHead(200, { "content-type": "text/html; charset=utf-8" }).end(page)
}
