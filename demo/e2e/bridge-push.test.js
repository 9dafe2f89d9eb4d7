/** `lv-on`: from a DOM event to the server's answer. */
import assert from "node:assert/strict"
import { test } from "node:test"
import {
  bridged,
  bridgeStage,
  fire,
  goOffline,
  goOnline,
  has,
  holdPushes,
  logOf,
  outcomesOf,
  pushesOf,
} from "./support/bridge.js"
import { connected, eventually, sent } from "./support/browser.js"
import { textsOf } from "./support/pages.js"

test("lv-on pushes native and custom events, under their own name or another, with case kept", async (t) => {
  const { page } = await bridgeStage(
    t,
    bridged(`<button id="a" lv-on="click myEvent->Renamed myEvent->also" phx-value-id="7">Go</button>`),
  )
  await page.click("#a")
  await fire(page, "#a", "myevent")
  await fire(page, "#a", "myEvent", { detail: { value: 1 } })
  assert.deepEqual(await pushesOf(page), [
    ["click", { id: "7", value: "" }],
    ["Renamed", { id: "7", value: 1 }],
    ["also", { id: "7", value: 1 }],
  ])
})

test("the nearest matching lv-on wins, and nested bridges push once", async (t) => {
  const { page } = await bridgeStage(
    t,
    `<div id="outer" phx-hook="LiveBridge" lv-on="a->outer b->outer">
      <div id="inner" phx-hook="LiveBridge"><p lv-on="a->inner"><b id="leaf">x</b></p></div>
    </div>`,
  )
  for (const type of "ab") await fire(page, "#leaf", type)
  assert.deepEqual(await pushesOf(page), [
    ["inner", {}],
    ["outer", {}],
  ])
})

test("an event that does not bubble is pushed by its own element only", async (t) => {
  const { page } = await bridgeStage(
    t,
    bridged(`<div lv-on="focus->wrapper"><input id="a" lv-on="focus" value="x"><input id="b"></div>`),
  )
  await page.click("#a")
  await page.click("#b")
  assert.deepEqual(await pushesOf(page), [["focus", { value: "x" }]])
})

test("events from inside a shadow root are pushed by its host", async (t) => {
  const { page } = await bridgeStage(t, bridged(`<span id="host" lv-on="click quiet"></span>`))
  await page.$eval("#host", (host) => {
    const root = host.attachShadow({ mode: "closed" })
    root.innerHTML = "<button>Inside</button>"
    root.firstChild.dispatchEvent(new CustomEvent("quiet", { composed: true, detail: 1 }))
  })
  await page.click("#host")
  assert.deepEqual(await pushesOf(page), [
    ["quiet", { value: 1 }],
    ["click", {}],
  ])
})

test("a custom event that anyone cancels is not pushed, and a cancelled click is", async (t) => {
  const { page } = await bridgeStage(t, bridged(`<b id="a" lv-on="ask click">Text</b>`))
  await page.evaluate(() => {
    for (const type of ["ask", "click"]) window.addEventListener(type, (event) => event.preventDefault())
  })
  await fire(page, "#a", "ask")
  await page.click("#a")
  assert.deepEqual(await pushesOf(page), [["click", {}]])
})

test("an event that is stopped is pushed if it reached its element", async (t) => {
  const { page } = await bridgeStage(t, bridged(`<p id="a" lv-on="below at above"><b id="leaf">x</b></p>`))
  await page.evaluate(() => {
    document.querySelector("#leaf").addEventListener("below", (event) => event.stopPropagation())
    document.querySelector("#a").addEventListener("at", (event) => event.stopPropagation())
    document.body.addEventListener("above", (event) => event.stopImmediatePropagation())
  })
  for (const type of ["below", "at", "above"]) await fire(page, "#leaf", type)
  await eventually(
    () => pushesOf(page),
    [
      ["at", {}],
      ["above", {}],
    ],
  )
})

test("lv-on follows the server's changes and a script's, with no remount", async (t) => {
  const { page, render } = await bridgeStage(t, bridged(`<p id="a" lv-on="one"></p>`))
  await render(bridged(`<p id="a" lv-on="two"></p><div><p id="b" lv-on="three"></p></div>`))
  await page.$eval("#bridge", (root) => root.insertAdjacentHTML("beforeend", `<p id="c" lv-on="four"></p>`))
  await page.$eval("#b", (b) => b.setAttribute("lv-on", "three five"))
  for (const [id, type] of [
    ["a", "one"],
    ["a", "two"],
    ["b", "three"],
    ["c", "four"],
    ["b", "five"],
  ])
    await fire(page, `#${id}`, type)
  await render(bridged(`<p id="a"></p>`))
  await fire(page, "#a", "two")
  assert.deepEqual(
    (await pushesOf(page)).map(([event]) => event),
    ["two", "three", "four", "five"],
  )
})

test("the reply comes as lv-reply and through respondWith, after its patch", async (t) => {
  const markup = (text) => bridged(`<p id="a" lv-on="ask->question tell">${text}</p>`)
  const { page } = await bridgeStage(t, markup("before"), {
    on: { question: { reply: { answer: 42 }, html: markup("after") } },
  })
  const answers = await page.evaluate(async () => [
    await window.fire("#a", "ask")[0],
    document.querySelector("#a").textContent,
    await window.fire("#a", "tell")[0],
  ])
  assert.deepEqual(answers, [{ answer: 42 }, "after", null])
  assert.deepEqual(await outcomesOf(page), [
    { on: "a", event: "question", reply: { answer: 42 } },
    { on: "a", event: "tell", reply: null },
  ])
})

test("the page hears a reply that removes its element, and the bridge too", async (t) => {
  const { page } = await bridgeStage(t, bridged(`<button id="a" lv-on="click">Delete</button>`), {
    on: { click: { reply: { deleted: true }, html: "<p>Gone</p>" } },
  })
  await page.click("#a")
  await eventually(() => outcomesOf(page), [{ event: "click", reply: { deleted: true } }])
})

test("data-lv-loading outlasts patches, until the last push is answered", async (t) => {
  const markup = (text) => bridged(`<p id="a" lv-on="ask" title="${text}">${text}</p>`)
  const { page, render } = await bridgeStage(t, markup("one"))
  const release = await holdPushes(page)
  await fire(page, "#a", "ask")
  await fire(page, "#a", "ask")
  await page.$eval("#a", (a) =>
    new MutationObserver(() => window.log.push("changed")).observe(a, {
      attributeFilter: ["data-lv-loading"],
    }),
  )
  await render(markup("two"))
  assert.ok(await has(page, "#a[data-lv-loading][title=two]"))
  assert.deepEqual(await logOf(page), [], "a spinner would have restarted")
  await release(1)
  await eventually(async () => (await outcomesOf(page)).length, 1)
  assert.ok(await has(page, "#a[data-lv-loading]"))
  await release()
  await page.waitForSelector("#a:not([data-lv-loading])")
})

test("phx-disable-with shows its text through patches, and then what the server rendered last", async (t) => {
  const markup = (text, more = "") =>
    bridged(`<button id="a" lv-on="click" phx-disable-with="Saving…" ${more}><b>${text}</b></button>`)
  const { page, render, answer } = await bridgeStage(t, markup("Save"))
  const state = () => page.$eval("#a", ({ disabled, innerHTML }) => [disabled, innerHTML])
  const release = await holdPushes(page)
  await page.click("#a")
  await render(markup("Save 2"))
  assert.deepEqual(await state(), [true, "Saving…"])
  await release()
  await eventually(state, [false, "<b>Save 2</b>"])

  await answer({ click: { html: markup("Saved", "disabled") } })
  await page.click("#a")
  await eventually(state, [true, "<b>Saved</b>"])
})

test("phx-debounce pushes the last of a burst, and every event has its reply to respond with", async (t) => {
  const { page } = await bridgeStage(t, bridged(`<p id="a" lv-on="one two" phx-debounce="20"></p>`), {
    on: { one: { reply: { ok: 1 } } },
  })
  const [early, replies] = await page.evaluate(async () => {
    const responses = [1, 2, 3].flatMap((detail) => window.fire("#a", "one", { detail }))
    responses.push(...window.fire("#a", "two"))
    return [window.pushes.length, (await Promise.all(responses)).map((reply) => reply && { ...reply })]
  })
  assert.equal(early, 0)
  assert.deepEqual(replies, [{ ok: 1 }, { ok: 1 }, { ok: 1 }, null])
  assert.deepEqual(await pushesOf(page), [
    ["one", { value: 3 }],
    ["two", {}],
  ])
})

test("leaving a debounced input pushes its value at once", async (t) => {
  const { page } = await bridgeStage(
    t,
    bridged(
      `<input id="a" lv-on="input" phx-debounce="blur"><input id="b" lv-on="input" phx-debounce="600000"><input>`,
    ),
  )
  for (const [id, before] of [
    ["a", []],
    ["b", [{ value: "aa" }]],
  ]) {
    await page.type(`#${id}`, id + id)
    assert.deepEqual(await sent(page, "input"), before)
    await page.keyboard.press("Tab")
    assert.deepEqual(await sent(page, "input"), [...before, { value: id + id }])
  }
})

test("a debounced event is dropped with its element", async (t) => {
  const { page } = await bridgeStage(t, bridged(`<p id="a" lv-on="ask" phx-debounce="10"></p>`))
  const reason = await page.evaluate(() => {
    const [response] = window.fire("#a", "ask")
    document.querySelector("#a").remove()
    return response.catch(({ message }) => message)
  })
  assert.equal(reason, "dropped")
  assert.deepEqual(await pushesOf(page), [])
})

test("phx-throttle pushes the first of a burst, another key, and the first after the pause", async (t) => {
  const { page } = await bridgeStage(
    t,
    bridged(
      `<p id="a" lv-on="ask" phx-throttle="20"></p><input id="b" lv-on="keydown" phx-throttle="600000">`,
    ),
  )
  const statuses = await page.evaluate(async () => {
    const responses = [1, 2, 3].flatMap((detail) => window.fire("#a", "ask", { detail }))
    return (await Promise.allSettled(responses)).map(({ status }) => status)
  })
  assert.deepEqual(statuses, ["fulfilled", "rejected", "rejected"])
  await eventually(async () => {
    await fire(page, "#a", "ask", { detail: 4 })
    return sent(page, "ask")
  }, [{ value: 1 }, { value: 4 }])

  await page.type("#b", "xxxy")
  assert.deepEqual(await sent(page, "keydown"), [
    { key: "x", value: "" },
    { key: "y", value: "xxx" },
  ])
})

test("offline, a push fails at once with a warning, and is not sent later", async (t) => {
  const { page } = await bridgeStage(t, bridged(`<button id="a" lv-on="click">Go</button>`))
  await page.evaluate(() => (console.warn = (...words) => window.log.push(words.slice(0, 4).join(" "))))
  await goOffline(page)
  await page.click("#a")
  assert.deepEqual(await outcomesOf(page), [{ on: "a", event: "click", reason: "disconnected" }])
  assert.deepEqual(await logOf(page), ["lv-elements: click failed: disconnected"])
  assert.equal(await has(page, "[data-lv-loading]"), false)

  await page.$eval("#a", (a) => a.addEventListener("lv-error", (event) => event.preventDefault()))
  await page.click("#a")
  assert.equal((await logOf(page)).length, 1, "a handled failure needs no warning")

  await goOnline(page)
  await page.click("#a")
  await eventually(async () => (await outcomesOf(page))[2], { on: "a", event: "click", reply: null })
  assert.equal((await pushesOf(page)).length, 1)
})

test("a push that is out fails when the view crashes or the socket closes, and the next one works", async (t) => {
  const { page } = await bridgeStage(
    t,
    bridged(`<button id="a" lv-on="crash ask" phx-disable-with="Wait">Go</button>`),
    { on: { crash: { crash: true } } },
  )
  await fire(page, "#a", "crash")
  await eventually(() => outcomesOf(page), [{ on: "a", event: "crash", reason: "disconnected" }])
  assert.deepEqual(await textsOf(page, "#a:enabled:not([data-lv-loading])"), ["Go"])
  await connected(page)
  assert.equal(await page.evaluate(() => window.fire("#a", "ask")[0]), null)

  await holdPushes(page)
  await fire(page, "#a", "ask")
  await goOffline(page)
  await eventually(async () => (await outcomesOf(page))[2], { on: "a", event: "ask", reason: "disconnected" })
})

test("LiveView's debug mode logs what is forwarded each way", async (t) => {
  const { page, push } = await bridgeStage(
    t,
    bridged(`<x-probe id="a" lv-on="ask" lv-handle="news"></x-probe>`),
  )
  await page.evaluate(() => {
    console.log = (first, ...rest) =>
      first === "lv-elements:" && window.log.push(rest.map((word) => word.id ?? word))
    window.liveSocket.disableDebug()
    window.fire("#a", "ask", { detail: "unlogged" })
    window.liveSocket.enableDebug()
    window.fire("#a", "ask", { detail: 1 })
  })
  await push("news", { value: 2 })
  assert.deepEqual(await logOf(page), [
    ["push", "ask", { value: 1 }, "a"],
    ["receive", "news", { value: 2 }, "a"],
  ])
})
