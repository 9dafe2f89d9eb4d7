/** The modifiers of `lv-on`, `exec()`, `lv-value-*` and `lv-props`, and `lv-on` beside LiveView's own bindings. */
import assert from "node:assert/strict"
import { test } from "node:test"
import {
  answered,
  bridged,
  bridgeLab,
  bridgeStage,
  fire,
  goOffline,
  has,
  holdPushes,
  logOf,
  logsErrors,
  outcomesOf,
  propertyOf,
  pushesOf,
  reloadWith,
} from "./support/bridge.js"
import { eventually, firefox, newRoom, sent, setLatency } from "./support/browser.js"

const quoted = (value) => `'${JSON.stringify(value)}'`

/** A stage for several tests. `show` starts each with new elements and nothing pushed or logged. */
async function sharedStage(t) {
  const staged = await bridgeStage(t, bridged(""))
  const show = async (markup) => {
    await answered(staged.page)
    await staged.render(bridged(""))
    await staged.render(bridged(markup))
    await staged.page.evaluate(() =>
      [window.pushes, window.log, window.outcomes].forEach((list) => (list.length = 0)),
    )
  }
  return { ...staged, show }
}

test("lv-on", async (t) => {
  const { page, show, render, push } = await sharedStage(t)
  const events = async () => (await pushesOf(page)).map(([event]) => event)

  await t.test("(self) passes other elements' events on to an ancestor", async () => {
    await show(`<div lv-on="hide->outer"><p id="a" lv-on="hide(self)->own"><b id="b"></b></p></div>`)
    for (const id of ["#b", "#a"]) await fire(page, id, "hide")
    assert.deepEqual(await events(), ["outer", "own"])
  })

  await t.test("(prevent) cancels and still pushes, unless someone else had cancelled", async () => {
    await show(`<form lv-on="submit(prevent)->sent" action="/gone"><button id="go">Go</button></form>
      <p id="a" lv-on="hide(prevent)->asked"><b id="b"></b></p>`)
    await page.click("#go")
    const allowed = await page.evaluate(() => {
      document.querySelector("#b").addEventListener("hide", (event) => event.preventDefault())
      const hide = (id) =>
        document.querySelector(id).dispatchEvent(new Event("hide", { bubbles: true, cancelable: true }))
      return [hide("#a"), hide("#b")]
    })
    await answered(page)
    assert.deepEqual(
      [allowed, await outcomesOf(page)],
      [
        [false, false],
        [
          { on: "", event: "sent", reply: null },
          { on: "a", event: "asked", reply: null },
        ],
      ],
    )
  })

  await t.test("(prevent) cancels a wheel", async () => {
    await show(`<p id="a" lv-on="wheel(prevent)" style="height: 200px">Zoom</p>`)
    await page.evaluate(() =>
      addEventListener("wheel", (event) => window.log.push(event.defaultPrevented), { once: true }),
    )
    await page.hover("#a")
    await page.mouse.wheel({ deltaY: 50 })
    await eventually(() => logOf(page), [true])
  })

  await t.test("(stop) keeps a click from a phx-click around it", async () => {
    await show(`<div phx-click="row"><button id="a" lv-on="click(stop, prevent)->cell">Go</button></div>`)
    await page.click("#a")
    assert.deepEqual(await events(), ["cell"])
  })

  await t.test("a key in brackets lets only that key through, and cancels no other", async () => {
    await show(`<input id="a" lv-on="keydown(Enter)->send keydown(escape,Space)(prevent)->quit">`)
    await page.type("#a", "a b\n")
    await page.keyboard.press("Escape")
    assert.deepEqual(await pushesOf(page), [
      ["quit", { key: " ", value: "a" }],
      ["send", { key: "Enter", value: "ab" }],
      ["quit", { key: "Escape", value: "ab" }],
    ])
  })

  await t.test("an unknown modifier gets one message, and its word does nothing", async () => {
    await show(`<p id="a" lv-on="ask(slef) good"></p>`)
    for (const type of ["ask", "good"]) await fire(page, "#a", type)
    assert.deepEqual(await events(), ["good"])
    await logsErrors(
      page,
      `has "ask(slef)" in lv-on. Write a or a->b, or a->exec(attribute), with spaces only between them. After a, brackets may hold self, prevent and stop`,
    )
  })

  await t.test("exec() runs JS commands, once, and leaves no loading class", async () => {
    const commands = [
      ["set_attr", { attr: ["title", "ran"] }],
      ["push", { event: "told", value: { n: 1 } }],
      ["dispatch", { event: "again" }],
    ]
    await show(
      `<p id="a" lv-on="change->exec(data-then) again->exec(data-then)" data-then=${quoted(commands)}></p>`,
    )
    await fire(page, "#a", "change")
    await answered(page)
    assert.deepEqual(
      [await pushesOf(page), await has(page, "#a[title=ran]:not([class])")],
      [[["told", { n: 1 }]], true],
    )
  })

  await t.test("exec() of an attribute that is missing, or holds no commands, gets one message", async () => {
    await show(`<p id="a" lv-on="ask->exec(data-gone) ask->exec(title)" title="[text"></p>`)
    await fire(page, "#a", "ask")
    await fire(page, "#a", "ask")
    await logsErrors(
      page,
      "has no JS commands in data-gone, which lv-on runs. Write data-gone={JS.…}.",
      "has no JS commands in title",
    )
  })

  await t.test("lv-value-* adds keys from the event, and a bad path gets one message and null", async () => {
    await show(`<p id="a" lv-on="ask" lv-value-item="detail.item.title" lv-value-first="detail.list.0" lv-value-none="detail.empty.id"
      lv-value-typo="detail.itme" lv-value-call="target.remove" lv-value-up="detail.__proto__"></p>`)
    await page.evaluate(() => {
      const item = Object.assign(document.createElement("b"), { title: "Pear" })
      for (let time = 0; time < 2; time++)
        window.fire("#a", "ask", { detail: { item, list: [7], empty: null } })
    })
    assert.deepEqual((await sent(page, "ask"))[1], {
      item: "Pear",
      list: [7],
      empty: null,
      first: 7,
      none: null,
      typo: null,
      call: null,
      up: null,
    })
    await logsErrors(
      page,
      `has lv-value-typo="detail.itme", but the ask event has no "itme". Correct the path.`,
      `has lv-value-call="target.remove". Write a path to data on the event`,
      `has lv-value-up="detail.__proto__". Write a path`,
    )
  })

  await t.test(
    "sends what LiveView's own bindings send, for keys, metadata, debounce and throttle",
    async () => {
      await page.evaluate(() => {
        // Where LiveSocket's constructor puts its `metadata:` and `defaults:` options.
        window.liveSocket.metadataCallbacks = {
          keydown: ({ shiftKey }, { id }) => ({ shiftKey, id, n: "meta" }),
          click: ({ detail }) => ({ detail }),
        }
        window.liveSocket.defaults.debounce = 600_000
      })
      const both = (type) => `phx-${type}="native" lv-on="${type}->ours" phx-value-n="1"`
      const cases = [
        [`<input id="a" ${both("keydown")}>`, 3],
        [`<input id="a" ${both("keyup")} phx-key="Y">`, 1],
        [`<input id="a" ${both("keydown")} phx-throttle="600000">`, 2],
        [`<input id="a" ${both("keyup")} phx-debounce>`, 1],
        [`<input id="a" ${both("blur")} phx-debounce="600000">`, 1],
        [`<button id="a" value="v" ${both("click")}>Go</button>`, 1],
      ]
      for (const [markup, count] of cases) {
        await show(markup)
        await page.click("#a")
        await page.keyboard.type("xxy")
        await page.$eval("#a", (a) => a.blur())
        const native = await sent(page, "native")
        assert.deepEqual([native.length, await sent(page, "ours")], [count, native], markup)
      }
    },
  )

  await t.test("a double click on a link with phx-disable-with pushes once, as with phx-click", async () => {
    await show(
      `<a id="a" lv-on="click->ours" phx-disable-with="Paying">Paying?</a> <a id="b" phx-click="native" phx-disable-with="Paying">Paying?</a>`,
    )
    const release = await holdPushes(page)
    for (const id of ["#a", "#b"]) await page.click(id, { count: 2 })
    await release()
    await answered(page)
    assert.deepEqual(await events(), ["ours", "native"])
  })

  await t.test("a debounce waits while the focus moves inside its element", async () => {
    await show(`<div lv-on="input" phx-debounce="600000"><input id="a"><input></div><input>`)
    await page.focus("#a")
    await page.keyboard.type("x")
    await page.keyboard.press("Tab")
    await page.keyboard.type("y")
    assert.deepEqual(await sent(page, "input"), [])
    await page.keyboard.press("Tab")
    assert.deepEqual(await sent(page, "input"), [{ value: "y" }])
  })

  await t.test(
    "LiveView's own phx: events are not the server's, which may still use their names",
    async () => {
      const markup = (text) =>
        `<x-probe id="a" lv-handle="update->ping() navigate->ping() push->ping()" phx-click="go">${text}</x-probe>`
      await show(markup("one"))
      await render(bridged(markup("two")))
      await page.click("#a")
      await page.evaluate(() => dispatchEvent(new CustomEvent("phx:navigate", { detail: {} })))
      await push("update", { n: 1 })
      await push("navigate", { n: 2 })
      assert.deepEqual(await logOf(page), [
        ["a", { n: 1 }],
        ["a", { n: 2 }],
      ])
    },
  )

  await t.test("a list whose lv-on leaves out the lv- of its event is told so", async () => {
    await show(
      `<lv-sortable-list id="list" lv-on="reorder->move"><p id="a">A</p><p id="b">B</p></lv-sortable-list>`,
    )
    await page.focus("#a")
    for (const key of [" ", "ArrowDown", " "]) await page.keyboard.press(key)
    await logsErrors(
      page,
      `<lv-sortable-list id="list"> has "reorder" in lv-on, which is not the event's name. Write lv-reorder.`,
    )
  })

  await t.test("a tag that is not defined keeps its last 100 events", async () => {
    const markup = `<x-never id="a" lv-handle="count->take()"></x-never>`
    await show(markup)
    await render(bridged(markup), ...Array.from({ length: 300 }, (_, n) => ["count", { n }]))
    await logsErrors(
      page,
      `<x-never id="a"> is not defined, and keeps only its last 100 events. Import its definition.`,
    )
    await page.evaluate(() =>
      customElements.define(
        "x-never",
        class extends HTMLElement {
          take = ({ n }) => window.log.push(n)
        },
      ),
    )
    assert.deepEqual(
      await logOf(page),
      Array.from({ length: 100 }, (_, n) => 200 + n),
    )
  })

  await t.test(
    "20,000 values that come and go leave little behind",
    { skip: firefox && "Firefox's driver cannot list listeners" },
    async () => {
      await show(`<p id="a"></p><x-probe id="b" lv-on="stays" lv-handle="stays->ping()"></x-probe>`)
      const cdp = await page.createCDPSession()
      await cdp.send("Performance.enable")
      const measure = async () => {
        await cdp.send("HeapProfiler.collectGarbage")
        const { metrics } = await cdp.send("Performance.getMetrics")
        return Object.fromEntries(metrics.map(({ name, value }) => [name, value]))
      }
      const before = await measure()
      await page.$eval("#a", async (a) => {
        for (let n = 0; n < 20_000; n++) {
          for (const name of ["lv-on", "lv-handle"]) a.setAttribute(name, `event${n}->name${n}`)
          await null
        }
      })
      const after = await measure()
      assert.ok(after.JSEventListeners - before.JSEventListeners < 1000)
      assert.ok(after.JSHeapUsedSize - before.JSHeapUsedSize < 1e6)
      await fire(page, "#b", "stays")
      await push("stays", {})
      assert.deepEqual([await events(), await logOf(page)], [["stays"], [["b", {}]]])
    },
  )

  await t.test("a bridge beside phx-viewport-bottom is told why it is none", async () => {
    await render(
      `<div id="feed" phx-hook="LiveBridge" phx-viewport-bottom="more"><p id="a" lv-on="ask"></p></div>`,
    )
    await logsErrors(
      page,
      `<p id="a"> has no bridge. Beside phx-viewport-top or phx-viewport-bottom LiveView runs its own hook, and not LiveBridge. Put phx-hook="LiveBridge" on a wrapper.`,
    )
  })
})

test("lv-props", async (t) => {
  const { page, show, render } = await sharedStage(t)
  const holding = (props, id = "a") => `<x-chart id="${id}" lv-props=${quoted(props)}></x-chart>`
  function defineChart() {
    customElements.define(
      "x-chart",
      class extends HTMLElement {
        unit = "none"
        set points(points) {
          ;(window.log ??= []).push([this.id, points])
        }
        get total() {
          return 0
        }
        draw() {}
      },
    )
  }

  await t.test("sets properties once the tag is defined, when they change, and on a new node", async () => {
    await show(holding({ points: [0] }))
    await render(bridged(holding({ points: [1], unit: "m" })))
    await page.evaluate(defineChart)
    await render(bridged(holding({ points: [1], unit: "km" })))
    assert.equal(await propertyOf(page, "#a", "unit"), "km")
    await render(bridged(holding({ points: [2] })))
    assert.equal(await propertyOf(page, "#a", "unit"), "none")
    await render(bridged(holding({ points: [2] }, "b")))
    assert.deepEqual(await logOf(page), [
      ["a", [1]],
      ["a", [2]],
      ["b", [2]],
    ])
  })

  await t.test("refuses what every element has, methods and prototypes, and sets the rest", async () => {
    const refused = ["innerHTML", "onclick", "__proto__", "constructor", "draw", "phxPrivate"]
    const source = `{${refused.map((name) => `"${name}":{"x":"<b>"}`)},"deep":[{"__proto__":{}}],"total":1,"unit":"m"}`
    await show(`<x-chart id="a" lv-props='${source}'></x-chart>`)
    assert.deepEqual(
      await page.$eval("#a", (a) => [a.innerHTML, a.onclick, "x" in a, typeof a.draw, "deep" in a, a.unit]),
      ["", null, false, "function", false, "m"],
    )
    await logsErrors(
      page,
      ...refused.map((name) => `has "${name}" in lv-props. Name only its own properties`),
      `has "__proto__" inside "deep"`,
      `has "total" in lv-props, which is read-only.`,
    )
  })

  await t.test("keeps the last good values after bad or oversized JSON, with one message", async () => {
    await show(holding({ unit: "m" }))
    const deep = `{"unit":${"[".repeat(40)}${"]".repeat(40)}}`
    for (const source of ["{unit: 1}", "[1]", deep, JSON.stringify({ unit: "x".repeat(1e6) })]) {
      await render(bridged(`<x-chart id="a" lv-props='${source}'></x-chart>`))
    }
    assert.equal(await propertyOf(page, "#a", "unit"), "m")
    await logsErrors(
      page,
      "has lv-props that is not a JSON object. Write lv-props={JSON.encode!",
      "has lv-props over 1 MB or 32 levels deep.",
    )
  })

  await t.test("is refused on a built-in element", async () => {
    await show(`<iframe id="a" lv-props=${quoted({ srcdoc: "text" })}></iframe>`)
    assert.equal(await propertyOf(page, "#a", "srcdoc"), "")
    await logsErrors(page, `<iframe id="a"> has lv-props, which is for custom elements.`)
  })

  await t.test("needs no connection for the dead render's elements", async () => {
    await show(holding({ unit: "m" }))
    await reloadWith(
      page,
      `(${defineChart})()
      document.addEventListener("DOMContentLoaded", () => (window.early = document.querySelector("#a").unit))`,
    )
    assert.equal(await page.evaluate(() => window.early), "m")
  })
})

test("in a LiveView of many parts", async (t) => {
  const page = await bridgeLab(t, newRoom())
  const hits = () =>
    page.$$eval("#view-hits,#first-hits,#second-hits,#child-hits", (all) =>
      all.map(({ textContent }) => Number(textContent)),
    )

  await t.test(
    "a bridge in the root layout pushes where phx-click does, and follows the connection",
    async () => {
      const targets = ["", "#second", "#first, #second", "#child"]
      const buttons = targets.map(
        (target) =>
          `<button phx-click="hit" lv-on="click->hit" ${target && `phx-target="${target}"`}>Go</button>`,
      )
      const layout = `<nav id="nav" phx-hook="LiveBridge">${buttons.join("")}</nav>`
      await reloadWith(page, `document.body.insertAdjacentHTML("afterbegin", ${JSON.stringify(layout)})`)
      await eventually(
        () =>
          page.evaluate(() => window.joined() && window.lab.live(document.querySelector("#nav")).connected),
        true,
      )
      for (const button of await page.$$("#nav button")) await button.click()
      await answered(page)
      assert.deepEqual(await hits(), [2, 2, 2, 4])

      await page.evaluate(() =>
        document.addEventListener(
          "lv-connection",
          ({ detail }) => detail.root.id === "nav" && window.log.push(detail.connected),
        ),
      )
      await goOffline(page)
      // In LiveView 1.0 a second `liveSocket.connect()` throws on any hook in the root layout.
      await page.evaluate(() => window.liveSocket.getSocket().connect())
      await eventually(() => logOf(page), [false, true])
    },
  )

  await t.test("a push that navigates has its reply under the latency simulator", async () => {
    await eventually(() => page.evaluate(() => window.joined()), true)
    await setLatency(page, 200)
    await page.click("#leave")
    await page.waitForSelector(`#lab[data-visit="2"]`)
    await page.evaluate(() => window.liveSocket.disableLatencySim())
    assert.deepEqual((await outcomesOf(page)).at(-1), { on: "leave", event: "leave", reply: null })
  })
})
