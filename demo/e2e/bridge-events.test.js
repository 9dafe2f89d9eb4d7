/** `lv-handle`, `live()` and `LiveController`: the server's events, and an element's own line to it. */
import assert from "node:assert/strict"
import { test } from "node:test"
import {
  bridged,
  bridgeStage,
  goOffline,
  goOnline,
  logOf,
  logsErrors,
  outcomesOf,
  pushesOf,
} from "./support/bridge.js"
import { eventually, firefox } from "./support/browser.js"

const probe = (id, routes = "ping->ping()") => `<x-probe id="${id}" lv-handle="${routes}"></x-probe>`

/** Defines `x-lit`, which shows whether it is connected and logs each `ping`. */
function defineLit(page) {
  return page.evaluate(() => {
    const { LitElement, LiveController } = window.lab
    customElements.define(
      "x-lit",
      class extends LitElement {
        live = new LiveController(this)
        stop = this.live.handleEvent("ping", (payload) => window.log.push([this.id, payload]))
        render() {
          return this.live.connected ? "online" : "offline"
        }
      },
    )
  })
}

test("lv-handle dispatches, renames, calls and sets, and nothing is pushed back", async (t) => {
  const { page, push } = await bridgeStage(
    t,
    bridged(
      `<x-probe id="a" lv-handle="a b->myEvent c->ping() d->.myValue" lv-on="a myEvent lv-reply"></x-probe>`,
    ),
  )
  await page.$eval("#a", (a) => {
    for (const type of ["a", "b", "myEvent"])
      a.addEventListener(type, ({ detail }) => window.log.push([type, detail]))
  })
  for (const event of "abcd") await push(event, { value: event, method: "remove", property: "innerHTML" })
  assert.deepEqual(
    (await logOf(page)).map(([what, { value }]) => [what, value]),
    [
      ["a", "a"],
      ["myEvent", "b"],
      ["a", "c"],
    ],
  )
  assert.deepEqual(await page.$eval("#a", ({ myValue, innerHTML }) => [myValue, innerHTML]), ["d", ""])
  assert.deepEqual(await pushesOf(page), [])
})

test("a server event reaches every element once, and with lv_target only that one", async (t) => {
  const odd = "1.b: 'c'"
  const { page, push } = await bridgeStage(
    t,
    bridged(
      `${probe("a")}<div id="inner" phx-hook="LiveBridge">${probe(odd)}</div>${probe("deaf", "other")}`,
    ),
  )
  await push("ping", {})
  for (const id of [odd, "deaf", "gone"]) await push("ping", { lv_target: id })
  assert.deepEqual(await logOf(page), [
    ["a", {}],
    [odd, {}],
    [odd, { lv_target: odd }],
  ])
})

test("an addressed event looks at no other element", async (t) => {
  const { page, push } = await bridgeStage(t, bridged(probe("a") + probe("b")))
  await page.$eval("#b", (b) => {
    addEventListener("phx:ping", () => window.log.push("delivered"))
    document.addEventListener("lv-patch-end", () => {
      for (const [target, method] of [
        [b, "getAttribute"],
        [document, "querySelectorAll"],
      ]) {
        const real = target[method]
        target[method] = (query) => {
          if (query.includes("lv-handle")) window.log.push(method)
          return real.call(target, query)
        }
      }
    })
  })
  await push("ping", { lv_target: "a" })
  assert.deepEqual(await logOf(page), [["a", { lv_target: "a" }], "delivered"])
})

test("an event in the same patch as its element, its bridge or its new lv-handle reaches it", async (t) => {
  const { page, render } = await bridgeStage(t, "")
  await render(bridged(probe("a", "one->ping()")), ["one", { n: 1 }])
  await render(bridged(probe("a", "two->ping()")), ["one", { n: 0 }], ["two", { n: 2 }])
  await render(bridged(`<p>${probe("b", "three->ping()")}</p>`), ["two", { n: 0 }], ["three", { n: 3 }])
  assert.deepEqual(await logOf(page), [
    ["a", { n: 1 }],
    ["a", { n: 2 }],
    ["b", { n: 3 }],
  ])
})

test("events wait for an element's definition, and then arrive once and in order", async (t) => {
  const late = (id) => `<x-late id="${id}" lv-handle="call->take() set->.value tell"></x-late>`
  const { page, push, render } = await bridgeStage(t, bridged(late("a") + late("removed")))
  for (const event of ["set", "call", "tell"]) await push(event, { value: event })
  await render(bridged(late("a")))
  await page.evaluate(() => {
    customElements.define(
      "x-late",
      class extends HTMLElement {
        connectedCallback() {
          this.addEventListener("tell", ({ detail }) => this.take(detail))
        }
        take({ value }) {
          window.log.push(`${this.id} ${value}`)
        }
        set value(value) {
          this.take({ value })
        }
      },
    )
  })
  assert.deepEqual(await logOf(page), ["a set", "a call", "a tell"])
})

test("a method that throws is reported, and the next element still gets the event", async (t) => {
  const { page, push } = await bridgeStage(t, bridged(probe("a", "ping->appendChild()") + probe("b")))
  await push("ping", {})
  assert.deepEqual(await logOf(page), [["b", {}]])
  await logsErrors(page, "appendChild")
})

test("live() pushes, hears and follows the connection, from inside a shadow root too", async (t) => {
  const { page, push } = await bridgeStage(t, bridged(`<p id="host"></p>`), {
    on: { ask: { reply: { ok: 1 } } },
  })
  const answer = await page.$eval("#host", (host) => {
    const inner = host.attachShadow({ mode: "open" }).appendChild(document.createElement("b"))
    window.line = window.lab.live(inner)
    window.stop = window.line.handleEvent("ping", (payload) => window.log.push(payload))
    return window.line.pushEvent("ask", { about: host })
  })
  assert.deepEqual(answer, { ok: 1 })
  assert.deepEqual(await pushesOf(page), [["ask", { about: "host" }]])
  await push("ping", { n: 1 })
  await push("ping", { lv_target: "other" })
  await page.evaluate(() => window.stop())
  await push("ping", { n: 2 })
  assert.deepEqual(await logOf(page), [{ n: 1 }])

  assert.equal(await page.evaluate(() => window.line.connected), true)
  await goOffline(page)
  const offline = await page.evaluate(async () => {
    // Nobody handles this rejection, and the page must log no error for it.
    window.line.pushEvent("ignored")
    return [window.line.connected, await window.line.pushEvent("ask").catch(({ message }) => message)]
  })
  assert.deepEqual(offline, [false, "disconnected"])
})

test("an element can push as it connects, in the patch that mounts its bridge", async (t) => {
  const { page, render } = await bridgeStage(t, "")
  await page.evaluate(() => {
    customElements.define(
      "x-eager",
      class extends HTMLElement {
        connectedCallback() {
          window.lab.live(this).pushEvent("hello")
        }
      },
    )
  })
  await render(bridged(`<x-eager id="a"></x-eager>`))
  await eventually(() => outcomesOf(page), [{ on: "a", event: "hello", reply: null }])
})

test("live().upload gives its files to the live file input of that name", async (t) => {
  const { page } = await bridgeStage(
    t,
    bridged(
      `<p id="a"></p><form><input id="input" type="file" name="photos" data-phx-upload-ref="1"></form>`,
    ),
  )
  const names = await page.$eval("#input", (input) => {
    let given
    input.addEventListener("track-uploads", (event) => {
      event.stopPropagation()
      given = event.detail.files
    })
    window.lab.live(document.querySelector("#a")).upload("photos", [new File([""], "cat.png")])
    return given.map(({ name }) => name)
  })
  assert.deepEqual(names, ["cat.png"])
})

test("LiveController updates its host with the connection, and hears only while the host is in the page", async (t) => {
  const { page, render, push } = await bridgeStage(t, "")
  const shown = () => page.$eval("#a", ({ shadowRoot }) => shadowRoot.textContent)
  await defineLit(page)
  await render(bridged(`<x-lit id="a"></x-lit><x-lit id="b"></x-lit>`), ["ping", { lv_target: "a" }])
  await eventually(shown, "online")
  await page.$eval("#a", (a) => a.parentNode.append(a))
  await page.$eval("#b", (b) => void (window.kept = b))
  await render(bridged(`<x-lit id="a"></x-lit>`), ["ping", {}])
  await page.$eval("#a", (a) => a.stop())
  await push("ping", {})
  assert.deepEqual(await logOf(page), [
    ["a", { lv_target: "a" }],
    ["a", {}],
  ])

  await goOffline(page)
  await eventually(shown, "offline")
  await goOnline(page)
  await render(bridged(`<x-lit id="a"></x-lit>`))
  await eventually(shown, "online")
})

test(
  "the bridge keeps no element that has left the page",
  { skip: firefox && "Firefox's driver cannot collect garbage" },
  async (t) => {
    const { page, render } = await bridgeStage(t, "")
    await page.evaluate(() => window.liveSocket.disableDebug())
    await defineLit(page)
    await render(bridged(`<x-lit id="a" lv-on="ask" lv-handle="ping" phx-debounce="1"></x-lit>`), [
      "ping",
      {},
    ])
    await page.evaluate(async () => {
      window.refs = ["#a", "#bridge"].map((selector) => new WeakRef(document.querySelector(selector)))
      await window.fire("#a", "ask")[0]
    })
    await render("<p>Gone</p>")
    const cdp = await page.createCDPSession()
    await eventually(async () => {
      await cdp.send("HeapProfiler.collectGarbage")
      return page.evaluate(() => window.refs.map((ref) => !!ref.deref()))
    }, [false, false])
  },
)
