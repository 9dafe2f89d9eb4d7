/** A LiveView on the stand-in's protocol, which renders and pushes whatever it is told to. */
import { once } from "node:events"
import { readFileSync } from "node:fs"
import { createServer } from "node:http"
import { WebSocketServer } from "ws"
import { serveConnection } from "../../embedded/live/connection.js"
import { html, Raw } from "../../embedded/live/html.js"
import { LiveView } from "../../embedded/live/view.js"

const PAGE = `<!DOCTYPE html><title>Benchmark</title><script type="module" src="/client.js"></script>
<div id="view" data-phx-main data-phx-session="{}" data-phx-static=""></div>`

/** Serves a page that loads `script`. Resolves to `url`, `close()`, and `view`, which is the LiveView that joined last. */
export async function serve(script) {
  const running = {}
  class BenchLive extends LiveView {
    markup = ""
    mount() {
      running.view = this
    }
    handleEvent() {}
    render() {
      return html`${new Raw(this.markup)}`
    }
  }

  const server = createServer(({ url }, response) => {
    const isScript = url === "/client.js"
    response.writeHead(200, {
      "content-type": `${isScript ? "text/javascript" : "text/html"}; charset=utf-8`,
    })
    response.end(isScript ? script : PAGE)
  })
  const { version } = JSON.parse(readFileSync("node_modules/phoenix_live_view/package.json", "utf8"))
  new WebSocketServer({ server }).on("connection", (socket) =>
    serveConnection(socket, () => BenchLive, version),
  )
  await once(server.listen(0, "127.0.0.1"), "listening")
  return Object.assign(running, {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close(),
  })
}
