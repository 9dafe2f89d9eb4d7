/** Targets, nested and sticky views, navigation, and what a push must not lock. */
import assert from "node:assert/strict"
import { test } from "node:test"
import {
  bridged,
  bridgeLab,
  bridgeStage,
  client,
  fire,
  goOffline,
  goOnline,
  has,
  holdPushes,
  logOf,
  logsErrors,
  outcomesOf,
  pushesOf,
} from "./support/bridge.js"
import { eventually, firefox, newRoom, takeErrors } from "./support/browser.js"
import { command } from "./support/lab.js"
import { shows, textsOf } from "./support/pages.js"

/** Clicks a button, and says who replied. */
async function replier(page, id) {
  await page.evaluate(() => window.outcomes.splice(0))
  await page.click(`#${id}`)
  await eventually(async () => (await outcomesOf(page)).length, 1)
  const [{ reply, reason }] = await outcomesOf(page)
  return reply?.by ?? reason
}

async function visit(page, number) {
  await page.waitForSelector(`.phx-connected #lab[data-visit="${number}"]`)
  await eventually(() => page.evaluate(() => window.joined()), true)
}

test("a push goes to its own view, or to the component or view that phx-target names", async (t) => {
  const page = await bridgeLab(t, newRoom())
  for (const name of ["view", "first", "second", "child", "inner", "sticky"])
    assert.equal(await replier(page, `${name}-button`), name)
  assert.equal(await replier(page, "to-second"), "second")
  assert.equal(await replier(page, "to-child"), "child")
  assert.equal(await replier(page, "to-both"), "first")
  await shows(page, "#view-hits, #first-hits, #second-hits", "1", "2", "3")
})

test(
  "an element in a portal is served by the bridge above the portal",
  { skip: client === "1.0" && "LiveView 1.0 has no portals" },
  async (t) => {
    const page = await bridgeLab(t, newRoom())
    assert.equal(await has(page, "#lab #second-teleported"), false)
    for (const name of ["second", "inner"]) assert.equal(await replier(page, `${name}-teleported`), name)
  },
)

test("a nested view is not served by its parent's bridge, and is told so", async (t) => {
  const page = await bridgeLab(t, newRoom(), "?bare=1")
  await logsErrors(page, `<button id="bare-button"> has no bridge.`)
  await page.click("#bare-button")
  assert.deepEqual(await pushesOf(page), [])
})

test("a stream that reorders its elements leaves each with its state, one push and one delivery", async (t) => {
  const room = newRoom()
  const page = await bridgeLab(t, room)
  await page.$eval(
    "#rows-a",
    (a) => void window.lab.live(a).handleEvent("ping", () => window.log.push("live")),
  )
  for (const order of ["cba", "bac", "acb"]) {
    await command(room, { rows: [...order] })
    await shows(page, "#rows > *", ...order)
  }
  await command(room, { push: ["ping", { lv_target: "rows-a" }] })
  assert.equal(await replier(page, "rows-a"), "view")
  assert.deepEqual(await logOf(page), [["rows-a", { lv_target: "rows-a" }], "live"])
  assert.equal((await pushesOf(page)).length, 1)
})

test("after a live navigation the new page and the sticky view work, and hear the mount's event", async (t) => {
  const page = await bridgeLab(t, newRoom())
  assert.ok(await has(page, `#greeting[title="visit 1"]`))
  await replier(page, "sticky-button")
  await page.click("#next")
  await visit(page, 2)
  assert.ok(await has(page, `#greeting[title="visit 2"]`))
  for (const name of ["view", "first", "child", "sticky"])
    assert.equal(await replier(page, `${name}-button`), name)
  await shows(page, "#sticky-hits, #view-hits", "1", "2")
})

test("an element that moves while its page is being left is not blamed for the lost bridge", async (t) => {
  const page = await bridgeLab(t, newRoom())
  await page.$eval("#view-button", (button) => {
    // As a list does that cancels its drag.
    document.addEventListener("lv-connection", ({ detail: { root, connected } }) => {
      if (!connected && root === button.parentNode && root.isConnected)
        window.log.push(root.appendChild(button).id)
    })
  })
  await page.click("#next")
  await visit(page, 2)
  assert.ok((await logOf(page)).includes("view-button"))
  assert.deepEqual(takeErrors(page), [])
})

test("a push that navigates has a reply and no error", async (t) => {
  const page = await bridgeLab(t, newRoom())
  await page.click("#leave")
  await visit(page, 2)
  assert.deepEqual(
    (await outcomesOf(page)).map(({ event, reply }) => [event, reply]),
    [["leave", null]],
  )
})

test("an event from the page that is being left never reaches the next one", async (t) => {
  const page = await bridgeLab(t, newRoom())
  await page.evaluate(() => {
    const draft = document.querySelector("#draft")
    window.fire("#draft", "input")
    // The last moment at which the old page is still there, and the new view has joined.
    const main = document.querySelector("[data-phx-main]")
    main.replaceWith = (next) => {
      draft.dispatchEvent(new Event("focusout"))
      Element.prototype.replaceWith.call(main, next)
    }
    document.querySelector("#next").click()
  })
  await visit(page, 2)
  assert.deepEqual(
    (await outcomesOf(page)).map(({ reason }) => reason),
    ["disconnected"],
  )
  assert.deepEqual(await pushesOf(page), [])
})

test(
  "navigating again and again adds no listener to the document or the window",
  { skip: firefox && "Firefox's driver cannot list listeners" },
  async (t) => {
    const page = await bridgeLab(t, newRoom())
    const cdp = await page.createCDPSession()
    const listeners = () =>
      Promise.all(
        ["document", "window"].map(async (expression) => {
          const { result } = await cdp.send("Runtime.evaluate", { expression })
          const found = await cdp.send("DOMDebugger.getEventListeners", { objectId: result.objectId })
          return found.listeners.map(({ type }) => type).sort()
        }),
      )
    await replier(page, "view-button")
    const before = await listeners()
    for (const number of [2, 3]) {
      await page.click("#next")
      await visit(page, number)
    }
    await eventually(listeners, before)
  },
)

test("after a reconnect every view pushes again, and elements are told of both changes", async (t) => {
  const page = await bridgeLab(t, newRoom())
  await page.evaluate(() =>
    document.addEventListener("lv-connection", ({ detail: { root, connected } }) => {
      if (root.id === "lab") window.log.push(connected)
    }),
  )
  await goOffline(page)
  assert.equal(await replier(page, "view-button"), "disconnected")
  await goOnline(page)
  await visit(page, 1)
  for (const name of ["view", "second", "child", "sticky"])
    await eventually(() => replier(page, `${name}-button`), name)
  assert.deepEqual([...new Set(await logOf(page))], [false, true])
})

test("every tick shows under a page-wide bridge that pushes ten times a second at 150 ms latency", async (t) => {
  const markup = (tick) => bridged(`<p id="pusher" lv-on="move"><b id="tick">${tick}</b></p>`)
  const { page, render } = await bridgeStage(t, markup(0), { latency: 150 })
  await page.evaluate(() => {
    const tick = document.querySelector("#tick")
    new MutationObserver(() => window.log.push(Number(tick.textContent))).observe(tick, {
      characterData: true,
      subtree: true,
    })
    window.fire("#pusher", "move")
    setInterval(() => window.fire("#pusher", "move"), 100)
  })
  const ticks = Array.from({ length: 12 }, (_, index) => index + 1)
  for (const tick of ticks) await render(markup(tick))
  assert.deepEqual(await logOf(page), ticks)
})

test("a nested view under the bridge updates while pushes are out, and nothing is locked", async (t) => {
  const room = newRoom()
  const page = await bridgeLab(t, room)
  await holdPushes(page)
  for (const name of ["view", "first", "child"]) await page.click(`#${name}-button`)
  await command(room, { note: "fresh" })
  await shows(page, "#child-note, #sticky-note", "fresh", "fresh")
  assert.equal(await page.$$eval("[data-lv-loading]", (loading) => loading.length), 3)
  assert.equal(await has(page, "[data-phx-ref-lock], .phx-hook-loading"), false)
})

test("a push leaves the lock of a button that awaits its own reply", async (t) => {
  const markup = (text) =>
    bridged(
      `<button id="save" phx-click="save" phx-disable-with="Saving…">${text}</button><p id="a" lv-on="ask"></p>`,
    )
  const { page, render } = await bridgeStage(t, markup("Save"))
  const release = await holdPushes(page)
  await fire(page, "#a", "ask")
  await page.click("#save")
  await fire(page, "#a", "ask")
  await release(1)
  await eventually(async () => (await outcomesOf(page)).length, 1)
  await render(markup("Save again"))
  assert.deepEqual(await textsOf(page, "#save:disabled.phx-click-loading"), ["Saving…"])
  await release()
  await shows(page, "#save:enabled", "Save again")
})

test("loading ends for good inside a form that LiveView had locked meanwhile", async (t) => {
  const markup = (text) =>
    bridged(`<form id="form" phx-change="validate"><input id="field" name="field">
      <button id="a" type="button" lv-on="click" phx-disable-with="Wait">${text}</button></form>`)
  const { page, render } = await bridgeStage(t, markup("One"))
  const release = await holdPushes(page)
  await page.click("#a")
  await page.type("#field", "x")
  await render(markup("Two"))
  assert.deepEqual(await textsOf(page, "[data-phx-ref-lock] #a[data-lv-loading]:disabled"), ["Wait"])
  await release()
  await shows(page, "#form:not([data-phx-ref-lock]) #a:enabled:not([data-lv-loading])", "Two")
})

test("an element with both phx-click and lv-on comes back from phx-disable-with", async (t) => {
  const { page } = await bridgeStage(
    t,
    bridged(`<button id="a" phx-click="theirs" lv-on="click->after pointerup->before" phx-disable-with="Wait">Go</button>
      <button id="b" phx-click="theirs" lv-on="click->after" phx-disable-with="Wait">Go</button>`),
  )
  for (const id of ["#a", "#b"]) {
    await page.click(id)
    await shows(page, `${id}:enabled:not([data-lv-loading], [data-phx-ref-lock])`, "Go")
  }
  assert.deepEqual(
    (await pushesOf(page)).slice(-2).map(([event]) => event),
    ["theirs", "after"],
  )
})
