import { LiveBridge } from "lv-elements"
import { Socket } from "phoenix"
import { LiveSocket } from "phoenix_live_view"
import { phoneHooks } from "./hooks/index.js"
import "./move-buttons.js"
import "./source-code.js"
import { tableHooks } from "./table-hooks.js"

const token = document.querySelector("meta[name='csrf-token']")?.getAttribute("content")
const liveSocket = new LiveSocket("/live", Socket, {
  hooks: { LiveBridge, ...phoneHooks, ...tableHooks },
  params: { _csrf_token: token },
})
liveSocket.connect()

// For the console: liveSocket.enableDebug(), liveSocket.enableLatencySim(300).
Object.assign(window, { liveSocket })
