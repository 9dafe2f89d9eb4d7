/** Drives WebKitGTK over WebDriver, on a virtual screen. Puppeteer cannot. */
import { spawn } from "node:child_process"
import { once } from "node:events"
import { eventually } from "../support/browser.js"
import { freePort } from "../support/ports.js"

const KEYS = { Tab: "\uE004", Escape: "\uE00C", Space: "\uE00D", ArrowRight: "\uE014", ArrowDown: "\uE015" }

/** Starts a browser. It has the few methods of a Puppeteer page that the shared input helpers call. */
export async function launchWebKit() {
  const screen = spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1280x900x24"], {
    stdio: ["ignore", "pipe", "ignore"],
  })
  const [display] = await once(screen.stdout, "data")
  const port = await freePort()
  const driver = spawn("WebKitWebDriver", [`--port=${port}`, "--host=127.0.0.1"], {
    env: { ...process.env, DISPLAY: `:${Number(display)}`, WEBKIT_DISABLE_COMPOSITING_MODE: "1" },
    stdio: "ignore",
  })
  const call = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: body && JSON.stringify(body),
    })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`)
    return value
  }
  await eventually(
    () =>
      call("GET", "/status").then(
        ({ ready }) => ready,
        () => false,
      ),
    true,
  )
  const { sessionId, capabilities } = await call("POST", "/session", { capabilities: {} })
  const post = (path, body) => call("POST", `/session/${sessionId}${path}`, body)
  await post("/window/rect", { width: 1200, height: 860 })

  const execute = (source, args) => post("/execute/sync", { script: `return ${source}`, args })
  const pointer = (action) =>
    post("/actions", { actions: [{ type: "pointer", id: "mouse", actions: [action] }] })
  return {
    version: capabilities.browserVersion,
    goto: (url) => post("/url", { url }),
    evaluate: (callback, ...args) => execute(`(${callback})(...arguments)`, args),
    $eval: (selector, callback, ...args) =>
      execute(`(${callback})(document.querySelector(arguments[0]), ...[...arguments].slice(1))`, [
        selector,
        ...args,
      ]),
    mouse: {
      move: (x, y) => pointer({ type: "pointerMove", x, y, duration: 0 }),
      down: () => pointer({ type: "pointerDown", button: 0 }),
      up: () => pointer({ type: "pointerUp", button: 0 }),
    },
    keyboard: {
      press(key) {
        const actions = ["keyDown", "keyUp"].map((type) => ({ type, value: KEYS[key] }))
        return post("/actions", { actions: [{ type: "key", id: "keyboard", actions }] })
      },
    },
    async close() {
      await call("DELETE", `/session/${sessionId}`).finally(() =>
        [driver, screen].forEach((child) => child.kill()),
      )
    },
  }
}
