import assert from "node:assert/strict"
import { test } from "node:test"
import { connected, eventually, nextFrame, sent, takeErrors } from "./support/browser.js"
import { moveTo, pointIn } from "./support/input.js"
import { stage } from "./support/lab.js"
import { describedBy, placementOf, tooltips } from "./support/tooltips.js"

const SPACE = `style="padding: 150px 300px"`
const bridged = (markup) => `<div id="root" phx-hook="LiveBridge" ${SPACE}>${markup}</div>`
const bare = (markup) => `<div id="root" ${SPACE}>${markup}</div>`
const button = (text, attributes = "", before = "", heading = "") =>
  `<h1>${heading}</h1><button id="a" aria-describedby="own">Save${before}<lv-tooltip ${attributes}>${text}</lv-tooltip></button><p id="own">Own</p>`

for (const [name, wrap] of Object.entries({ "with a bridge": bridged, "with no bridge": bare })) {
  test(`an open tooltip under patches, ${name}`, async (t) => {
    const { page, render } = await stage(t, wrap(button("One")))
    const shows = (...texts) => eventually(() => tooltips(page), texts)
    await page.keyboard.press("Tab")
    await shows("One")

    await t.test("takes new text, keeps its node and its link, and is placed again", async () => {
      const node = await page.$("lv-tooltip")
      await page.evaluate(() => {
        window.events = []
        for (const type of ["lv-show", "lv-hide"]) addEventListener(type, () => window.events.push(type))
      })
      await render(wrap(button("Two <br>lines", "", "", "Pushes it down")))
      assert.deepEqual(await tooltips(page), ["Two lines"])
      assert.match((await describedBy(page, "#a")).join(), /^Own,Two +lines$/)
      await eventually(() => placementOf(page, "#a"), ["top", 8])
      assert.deepEqual(await node.evaluate((node) => [node.isConnected, window.events]), [true, []])
    })

    await t.test("takes a new placement, and closes while it is disabled", async () => {
      await render(wrap(button("Two", `placement="right" distance="4"`)))
      await eventually(() => placementOf(page, "#a"), ["right", 4])
      await render(wrap(button("Two", "disabled")))
      await shows()
      assert.deepEqual(await describedBy(page, "#a"), ["Own"])
      await render(wrap(button("Two")))
      await shows("Two")
    })

    await t.test("is still open when a new sibling makes LiveView replace its node", async () => {
      const node = await page.$("lv-tooltip")
      await render(wrap(button("Three", "", "<b>!</b>")))
      assert.equal(await node.evaluate((node) => node.isConnected), false)
      assert.deepEqual(await tooltips(page), ["Three"])
      assert.deepEqual(await describedBy(page, "#a"), ["Own", "Three"])
    })

    await t.test("stays closed after Escape", async () => {
      await page.keyboard.press("Escape")
      await render(wrap(button("Four", "", "<b>!</b>")))
      await nextFrame(page)
      assert.deepEqual(await tooltips(page), [])
      assert.deepEqual(await describedBy(page, "#a"), ["Own", "Four"])
      await render(wrap(button("Five", "", "<i>?</i>")))
      await nextFrame(page)
      assert.deepEqual(await tooltips(page), [])
    })

    await t.test("tells the truth when LiveView reuses a row with no id for another", async () => {
      const rows = (...names) =>
        wrap(names.map((name) => `<p>${name}<lv-tooltip>About ${name}</lv-tooltip></p>`).join(""))
      await render(rows("Ann", "Bob"))
      await moveTo(page, "#root p")
      await shows("About Ann")
      await render(rows("Bob"))
      assert.deepEqual(
        [await tooltips(page), await describedBy(page, "#root p")],
        [["About Bob"], ["About Bob"]],
      )
      await render(wrap("<p>Nobody</p>"))
      assert.deepEqual([await tooltips(page), await describedBy(page, "#root p")], [[], []])
    })

    await t.test("goes with the anchor that for names", async () => {
      const tooltip = `<lv-tooltip for="b">Apart</lv-tooltip>`
      await render(wrap(`${tooltip}<button id="b">B</button>`))
      await moveTo(page, "#b")
      await shows("Apart")
      await render(wrap(tooltip))
      await shows()
    })

    await t.test("stays in the top layer when the patch moves its anchor", async () => {
      const row = `<p id="row">Row<lv-tooltip open trigger="manual">Moved</lv-tooltip></p>`
      await render(wrap(`${row}<p id="other">Other</p>`))
      await shows("Moved")
      await render(wrap(`<h1>New</h1><p id="other">Other</p>${row}`))
      await eventually(() => placementOf(page, "#row"), ["top", 8])
      assert.ok(await page.$eval("lv-tooltip", (node) => !!node.shadowRoot.querySelector(":popover-open")))
      await render(wrap(""))
      await shows()
    })

    await t.test("opens and closes as the server renders open", async () => {
      await render(wrap(button("Held", `trigger="manual" open`)))
      await shows("Held")
      await render(wrap(button("Held", `trigger="manual"`)))
      await shows()
    })
  })
}

test("the server loads, opens and closes a tooltip through the bridge", async (t) => {
  const wiring = `lv-on="lv-show->load" lv-handle="open->show() close->hide() set->.open"`
  const { page, push } = await stage(t, bridged(button("", wiring)), {
    on: { load: { html: bridged(button("Loaded", wiring)) } },
  })
  await moveTo(page, "#a")
  await eventually(() => tooltips(page), ["Loaded"])
  assert.equal((await sent(page, "load")).length, 1)
  await page.mouse.move(0, 0)
  await eventually(() => tooltips(page), [])
  for (const [event, payload, expected] of [
    ["open", {}, ["Loaded"]],
    ["close", {}, []],
    ["set", { value: true }, ["Loaded"]],
  ]) {
    await push(event, payload)
    await eventually(() => tooltips(page), expected)
  }

  await t.test("and a reconnect leaves it working", async () => {
    assert.deepEqual(await tooltips(page), ["Loaded"])
    await page.evaluate(() => new Promise((resolve) => window.liveSocket.disconnect(resolve)))
    await page.waitForSelector("[data-phx-main]:not(.phx-connected)")
    await page.evaluate(() => window.liveSocket.connect())
    await connected(page)
    await push("close", {})
    await eventually(() => tooltips(page), [])
    await moveTo(page, "#a")
    await eventually(() => tooltips(page), ["Loaded"])
  })
})

test("a click in a tooltip reaches its own phx-click, and never its anchor's", async (t) => {
  const { page } = await stage(
    t,
    bridged(`<form id="form" phx-submit="submit"><button phx-click="anchor">Save
      <lv-tooltip open trigger="manual"><b>Text</b> <i phx-click="inner">More</i></lv-tooltip></button></form>`),
  )
  await eventually(() => tooltips(page), ["Text More"])
  for (const selector of ["lv-tooltip b", "lv-tooltip i"]) {
    const { x, y } = await pointIn(page, selector)
    await page.mouse.click(x, y)
  }
  await eventually(() => page.evaluate(() => window.pushes.map(({ event }) => event)), ["inner"])
})

test("phx-disable-with flattens a tooltip inside it, which is reported, and spares one beside it", async (t) => {
  const saving = `phx-click="save" phx-disable-with="Saving"`
  const { page } = await stage(
    t,
    bridged(`<button id="inside" ${saving}>Save<lv-tooltip>Inside</lv-tooltip></button>
      <button id="beside" ${saving}>Save</button><lv-tooltip for="beside">Beside</lv-tooltip>`),
  )
  for (const id of ["inside", "beside"]) await page.click(`#${id}`)
  await eventually(async () => (await sent(page, "save")).length, 2)
  await page.waitForFunction(() => !document.querySelector("button:disabled"))
  assert.equal(await page.$("#inside lv-tooltip"), null)
  await page.mouse.move(0, 0)
  await moveTo(page, "#beside")
  await eventually(() => tooltips(page), ["Beside"])
  const errors = takeErrors(page)
  assert.equal(errors.length, 1)
  assert.match(errors[0], /<lv-tooltip> is inside phx-disable-with, .* Put it outside, and use for/)
})

test("a tooltip works under a strict CSP, and its text stays text", async (t) => {
  const markup = button("&lt;img src=x onerror=alert(1)&gt;", `placement="right"`, "", "Title")
  const { page } = await stage(t, markup, { csp: true })
  await page.evaluate(() => {
    window.violations = []
    addEventListener("securitypolicyviolation", (event) => window.violations.push(event.violatedDirective))
  })
  await moveTo(page, "#a")
  await eventually(() => tooltips(page), ["<img src=x onerror=alert(1)>"])
  assert.deepEqual(await placementOf(page, "#a"), ["right", 8])
  assert.deepEqual(await page.evaluate(() => [window.violations, document.images.length]), [[], 0])
})
