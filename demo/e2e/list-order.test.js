/** The screen ends on the server's order, however late a render is and whatever LiveView holds back. */
import assert from "node:assert/strict"
import { describe, test } from "node:test"
import { setTimeout as sleep } from "node:timers/promises"
import { holdPushes } from "./support/bridge.js"
import { connected, eventually, sent } from "./support/browser.js"
import { dragTo, moveTo, pickUp } from "./support/input.js"
import { command } from "./support/lab.js"
import {
  ABOVE,
  BELOW,
  disconnect,
  holdTransition,
  item,
  labWith,
  letters,
  listStage,
  press,
  reconnect,
  watch,
} from "./support/lists.js"

const seed = { left: ["a1", "a2", "a3", "a4"], right: ["b1", "b2"] }
const START = "a1 a2 a3 a4 | b1 b2 |"
const streams = (t, options) => labWith(t, { kind: "stream", seed, bare: true, ...options })

/** Holds an item at a place. From here on the history has only what follows. */
async function hold({ page, shown, history }, id, target, where, expected) {
  await pickUp(page, item(id))
  await moveTo(page, target, where)
  await eventually(shown, expected)
  await history()
}

/** Checks that the page has shown nothing but `expected` since `hold`, and that the server agrees. */
async function stays({ rest, history, settled }, expected, settle) {
  await rest(settle)
  assert.deepEqual(await history(), [expected])
  await settled(expected)
}

describe("a drop ends on the server's order", { concurrency: 3 }, () => {
  test("two drops in a stream, each rendered 600 ms after its reply", async (t) => {
    const { page, script, rest, shown, settled } = await streams(t)
    await script({ answer: "later", lag: 600 })
    await page.focus(item("a1"))
    await press(page, "Space", "ArrowDown", "ArrowDown", "Space")
    const pause = sleep(250)
    await page.focus(item("a4"))
    await press(page, "Space", "Home")
    await pause
    await press(page, "Space")
    await rest()
    assert.equal(await shown(), "a4 a2 a3 a1 | b1 b2 |")
    await settled("a4 a2 a3 a1 | b1 b2 |")
  })

  test("a drop into a stream that was never filled shows once when a reset renders it", async (t) => {
    const lists = await streams(t)
    await lists.script({ answer: "later", lag: 1500 })
    await hold(lists, "a1", "#spare", ABOVE, "a2 a3 a4 | b1 b2 | a1")
    await lists.page.mouse.up()
    await eventually(() => lists.page.evaluate(() => window.lab.pending), 0)
    // The last reset overtakes the other renders, so one diff resets both lists. Each reset reverses its list.
    await lists.run("reset", { list: "left", lag: 1500 })
    await lists.run("reset", { list: "left", lag: 1500 })
    await lists.run("reset", { list: "spare", lag: 300 })
    await stays(lists, "a2 a3 a4 | b1 b2 | a1")
  })

  test("a move between the streams of two LiveViews shows once when a broadcast renders it", async (t) => {
    const lists = await streams(t, { views: true })
    await lists.script({ answer: "later", lag: 300 })
    await hold(lists, "a1", item("b2"), ABOVE, "a2 a3 a4 | b1 a1 b2 |")
    await lists.page.mouse.up()
    await stays(lists, "a2 a3 a4 | b1 a1 b2 |")
  })

  test("a keyboard move in a stream that a slow `phx-window-keyup` locks", async (t) => {
    const lists = await streams(t, { wrapper: { "phx-window-keyup": "key" }, slow: 300 })
    await lists.page.focus(item("a1"))
    await press(lists.page, "Space", "ArrowDown")
    await lists.history()
    await press(lists.page, "Space")
    await lists.page.waitForSelector("#wrapper:not(.phx-keyup-loading)")
    await stays(lists, "a2 a1 a3 a4 | b1 b2 |")
  })

  test("`phx-viewport-bottom` fires between a drop and its reply", async (t) => {
    const rows = Array.from({ length: 100 }, (_, index) => `n${index + 1}`)
    const { page, script, rest, shown, settled } = await streams(t, {
      seed: { left: rows, right: [] },
      lists: { left: { "phx-viewport-bottom": "more", style: null } },
      on: { more: { op: "insert", id: "n101", list: "left" } },
      slow: 100,
    })
    await script({ delay: 600 })
    await page.$eval(item("n97"), (row) => row.scrollIntoView({ block: "end" }))
    await page.$eval(item("n94"), (row) => row.focus({ preventScroll: true }))
    await press(page, "Space", "ArrowDown", "Space")
    await page.$eval(item("n100"), (row) => row.scrollIntoView({ block: "end" }))
    await page.waitForSelector(item("n101"))
    await rest()
    const expected = `${[...rows.slice(0, 93), "n95", "n94", ...rows.slice(95), "n101"].join(" ")} | |`
    assert.equal(await shown(), expected)
    await settled(expected)
    assert.deepEqual(await page.evaluate(() => window.pushes.map(({ event }) => event)), ["move", "more"])
  })

  test("an unrendered move outlasts an earlier reset that a transition held back", async (t) => {
    const lists = await streams(t, { settle: 0, shared: true })
    const { page, room, script, rest, shown, settled } = lists
    await script({ answer: "silent" })
    await hold(lists, "a1", item("a3"), ABOVE, "a2 a1 a3 a4 | b1 b2 |")
    await page.$eval("output", (output) => {
      const transition = ["transition", { time: 600, transition: [["busy"], [], []] }]
      window.liveSocket.execJS(output, JSON.stringify([transition]))
    })
    await command(room, { op: "reset", list: "left" })
    await page.mouse.up()
    await rest()
    // The reset reverses the list, and a1 is still before a3.
    assert.equal(await shown(), "a4 a1 a3 a2 | b1 b2 |")
    await settled("a4 a1 a3 a2 | b1 b2 |")
  })

  for (const kind of ["for", "stream"]) {
    test(`${kind}: a slow link patch is pending when the reply comes`, async (t) => {
      const html = '<a id="link" data-phx-link="patch" data-phx-link-state="push">Next</a>'
      const lists = await labWith(t, { kind, seed, html })
      await lists.script({ delay: 400 })
      await hold(lists, "a1", item("b2"), ABOVE, "a2 a3 a4 | b1 a1 b2 |")
      await lists.page.mouse.up()
      await lists.page.$eval("#link", (link) => {
        link.href = `${location.href}&wait=2000`
        link.click()
      })
      await lists.page.waitForFunction(() => location.search.includes("wait"))
      await stays(lists, "a2 a3 a4 | b1 a1 b2 |")
    })

    test(`${kind}: settle="Infinity" waits for a render that takes 500 ms`, async (t) => {
      const lists = await labWith(t, { kind, seed, settle: "Infinity" })
      await lists.script({ answer: "later", lag: 500 })
      await hold(lists, "a1", item("a3"), BELOW, "a2 a3 a1 a4 | b1 b2 |")
      await lists.page.mouse.up()
      await stays(lists, "a2 a3 a1 a4 | b1 b2 |", 0)
    })
  }

  test("a drop before the first connection is refused", async (t) => {
    const { page, shown, settled } = await labWith(t, { seed })
    await page.evaluateOnNewDocument(() => {
      const { send } = WebSocket.prototype
      const open = new Promise((resolve) => (window.letConnect = resolve))
      WebSocket.prototype.send = function (data) {
        open.then(() => send.call(this, data))
      }
    })
    await page.reload()
    await page.evaluate(watch)
    await dragTo(page, item("a1"), item("a3"), BELOW)
    // LiveView reloads a page whose join has had no answer for 10 s.
    await page.waitForFunction(() => window.lab.rejections.length === 1, { timeout: 5000 })
    assert.equal(await shown(), START)

    await page.evaluate(() => {
      window.lab.pending = 0
      window.letConnect()
    })
    await connected(page)
    await settled(START)
    assert.deepEqual(await sent(page, "move"), [])
  })

  test("someone else's previewed drag is not in the order that my form sends", async (t) => {
    const rows = [..."abc"].map(
      (id) => `<div id="${id}" class="card">
        <input type="hidden" name="sort[]" value="${id}" /><input name="${id}" aria-label="Text" />
      </div>`,
    )
    const { page, push } = await listStage(
      t,
      `<form id="form" phx-change="validate" phx-submit="save">
        <lv-drag-highlight lv-handle="drag->show()" expire="60000">
          <lv-sortable-list id="l">${rows.join("")}</lv-sortable-list>
        </lv-drag-highlight>
        <button hidden>Save</button>
      </form>`,
    )
    const orders = async (event) =>
      (await sent(page, event)).map((query) => new URLSearchParams(query).getAll("sort[]").join(""))
    await push("drag", { drag: "theirs", seq: 0, phase: "move", id: "a", list: "l", next: null })
    await eventually(() => letters(page, "#l"), "bca")

    await page.type("[name=b]", "h")
    await page.waitForFunction(() => window.pushes.length)
    assert.deepEqual(await orders("validate"), ["abc"])
    await page.waitForSelector("#form:not(.phx-change-loading)")
    await press(page, "Enter")
    await eventually(() => orders("save"), ["abc"])
    await eventually(() => letters(page, "#l"), "bca")
  })
})

test("other people's changes to a locked stream show together when the lock ends", async (t) => {
  const { page, run, history, settled } = await labWith(t, { kind: "stream" })
  // The server goes on rendering while this page's push has yet to reach it.
  await holdPushes(page)
  await page.$eval("#wrapper", (wrapper) =>
    window.liveSocket.execJS(wrapper, JSON.stringify([["push", { event: "click" }]])),
  )
  await run("move", { id: "a", new: 2 })
  await run("delete", { id: "b" })
  await run("move", { id: "z", list: "left", new: 0 })
  await run("move", { id: "a", new: 1 })
  await page.evaluate(() => window.release())
  await settled("z a c d | x y |")
  assert.deepEqual(await history(), ["a b c d | x y z |", "z a c d | x y |"])
})

test("a lock that a lost connection cut short does not bring old items back at the next one", async (t) => {
  const { page, run, settled } = await labWith(t, { kind: "stream" })
  const lock = () =>
    page.$eval("#wrapper", (wrapper) =>
      window.liveSocket.execJS(wrapper, JSON.stringify([["push", { event: "click" }]])),
    )
  await holdPushes(page)
  await lock()
  await run("edit", { id: "x" })
  await disconnect(page)
  await page.evaluate(() => window.release())
  await reconnect(page)
  await connected(page)
  await run("delete", { id: "b" })
  await lock()
  await page.waitForSelector("#wrapper:not([data-phx-ref-lock])")
  await settled("a c d | x! y z |")
})

for (const kind of ["for", "stream"]) {
  test(`${kind}: drops whose replies a transition held back are rendered with nothing sliding`, async (t) => {
    const lists = await labWith(t, { kind, list: { animation: 150 } })
    const { page } = lists
    await holdTransition(page)
    for (const [id, ...keys] of [
      ["x", "ArrowLeft", "End"],
      ["c", "Home"],
      ["d", "Home"],
      ["c", "ArrowDown"],
    ]) {
      await page.focus(item(id))
      await press(page, "Space", ...keys, "Space")
    }
    // A push with no diff is answered at once, and after the drops.
    await page.evaluate(() =>
      window.liveSocket.main.getHook(document.getElementById("lab")).pushEvent("hook"),
    )
    await eventually(() => page.evaluate(() => document.getAnimations().length), 0)
    await lists.history()
    const slid = await page.evaluate(async () => {
      window.endTransition()
      await new Promise(requestAnimationFrame)
      return document.getAnimations().filter(({ effect }) => effect.getKeyframes()[0].translate).length
    })
    assert.equal(slid, 0)
    await stays(lists, "d a c b x | y z |")
  })
}
