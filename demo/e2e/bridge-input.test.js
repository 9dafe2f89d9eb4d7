/** Mistakes in the markup, and payloads that must not be sent. */
import assert from "node:assert/strict"
import { test } from "node:test"
import { bridged, bridgeStage, fire, logOf, logsErrors, outcomesOf, pushesOf } from "./support/bridge.js"
import { eventually, takeErrors } from "./support/browser.js"

const NO_BRIDGE = `has no bridge. Put phx-hook="LiveBridge" on it or an ancestor in its LiveView.`

test("a page that has no bridge at all is told so, once an element", async (t) => {
  const markup = (text) => `<p id="a" lv-on="ask">${text}</p><p id="b" lv-handle="news"></p>`
  const { page, render } = await bridgeStage(t, markup("one"))
  await logsErrors(page, `<p id="a"> ${NO_BRIDGE}`, `<p id="b"> ${NO_BRIDGE}`)
  await render(markup("two"), ["news", {}])
  await fire(page, "#a", "ask")
  assert.deepEqual([takeErrors(page), await pushesOf(page)], [[], []])
})

test("an element beside the bridge is reported, whether it has lv-on or uses live()", async (t) => {
  const { page, render } = await bridgeStage(t, bridged(""))
  await render(`${bridged("")}<p id="a" lv-on="ask"></p><p id="b"></p>`)
  const reason = await page.$eval("#b", (b) =>
    window.lab
      .live(b)
      .pushEvent("ask")
      .catch(({ message }) => message),
  )
  assert.equal(reason, "disconnected")
  await logsErrors(page, `<p id="a"> ${NO_BRIDGE}`, `<p id="b"> ${NO_BRIDGE}`)
})

test("a malformed word is reported once, and the others work", async (t) => {
  const markup = (text) =>
    bridged(`<x-probe id="a" lv-on="a -> b good" lv-handle="news->ping() c->.p()">${text}</x-probe>`)
  const { page, render } = await bridgeStage(t, markup("one"))
  await render(markup("two"), ["news", {}])
  for (const type of ["a", "b", "good"]) await fire(page, "#a", type)
  assert.deepEqual([await pushesOf(page), await logOf(page)], [[["good", {}]], [["a", {}]]])
  await logsErrors(
    page,
    `<x-probe id="a"> has "a -> b" in lv-on. Write a or a->b,`,
    `<x-probe id="a"> has "c->.p()" in lv-handle. Write a, a->b, a->method() or a->.property,`,
  )
})

test("a missing method is reported once", async (t) => {
  const { page, push } = await bridgeStage(t, bridged(`<x-probe id="a" lv-handle="news->pong()"></x-probe>`))
  await push("news", {})
  await push("news", {})
  await logsErrors(page, `<x-probe id="a"> has no method pong(). Correct lv-handle.`)
})

test("a phx-target that names nothing is reported once, and its pushes fail", async (t) => {
  const targets = ["#gone", "99", "[broken"]
  const { page } = await bridgeStage(
    t,
    bridged(
      targets.map((target, index) => `<p id="p${index}" lv-on="ask" phx-target="${target}"></p>`).join(""),
    ),
  )
  for (const index of [0, 0, 1, 2]) await fire(page, `#p${index}`, "ask")
  assert.deepEqual(
    (await outcomesOf(page)).map(({ reason }) => reason),
    Array(4).fill("no target"),
  )
  assert.deepEqual(await pushesOf(page), [])
  await logsErrors(
    page,
    ...targets.map(
      (target, index) => `<p id="p${index}"> has phx-target="${target}", which matches nothing.`,
    ),
  )
})

test("a delay that is no number is reported, and the event is still pushed", async (t) => {
  const { page } = await bridgeStage(t, bridged(`<p id="a" lv-on="ask" phx-debounce="soon"></p>`))
  await fire(page, "#a", "ask")
  assert.deepEqual(await pushesOf(page), [["ask", {}]])
  await logsErrors(page, `<p id="a"> has "soon" in phx-debounce or phx-throttle. Write milliseconds.`)
})

test("a payload that is cyclic, too large, too deep or no JSON fails, and the socket lives", async (t) => {
  const { page } = await bridgeStage(t, bridged(`<p id="a" lv-on="ask"></p>`))
  await page.evaluate(() => {
    const cyclic = {}
    cyclic.self = { cyclic }
    let deep = {}
    for (let level = 0; level < 100_000; level++) deep = { deep }
    for (const detail of [cyclic, "x".repeat(1e6), deep, 1n, "fine"]) window.fire("#a", "ask", { detail })
  })
  await eventually(async () => (await outcomesOf(page)).length, 5)
  const [cyclic, large, deep, bigint, fine] = await outcomesOf(page)
  assert.match(cyclic.reason, /circular|cyclic/)
  assert.deepEqual([large.reason, deep.reason], ["payload over 1 MB", "payload over 32 levels deep"])
  assert.match(bigint.reason, /BigInt/)
  assert.deepEqual(fine, { on: "a", event: "ask", reply: null })
  assert.deepEqual(await pushesOf(page), [["ask", { value: "fine" }]])
})

test("__proto__ and half an emoji go to the server and back as plain data", async (t) => {
  const { page } = await bridgeStage(
    t,
    bridged(`<x-probe id="a" lv-on="ask" lv-handle="echo->ping()"></x-probe>`),
    {
      on: { ask: { relay: "echo" } },
    },
  )
  await page.evaluate(() => {
    window.fire("#a", "ask", { detail: JSON.parse(`{"__proto__":{"cut":"\\ud83d"}}`) })
  })
  await eventually(
    () => page.evaluate(() => JSON.stringify(window.log)),
    `[["a",{"__proto__":{"cut":"\ufffd"}}]]`,
  )
  assert.equal(await page.evaluate(() => "cut" in {}), false)
})

test("the bridge needs nothing that a strict Content Security Policy forbids", async (t) => {
  const { page } = await bridgeStage(
    t,
    bridged(`<x-probe id="a" lv-on="ask" lv-handle="echo->ping()"></x-probe>`),
    {
      csp: true,
      on: { ask: { relay: "echo" } },
    },
  )
  await fire(page, "#a", "ask", { detail: 1 })
  await eventually(() => logOf(page), [["a", { value: 1 }]])
})
