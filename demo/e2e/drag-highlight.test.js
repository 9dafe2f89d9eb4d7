import assert from "node:assert/strict"
import { test } from "node:test"
import { eventually, firefox, nextFrame, sent } from "./support/browser.js"
import { announced, chips, linesAbove, remotelyHeld, watchOrder } from "./support/highlight.js"
import { dragTo, moveTo, orderOf, pickUp, pointIn } from "./support/input.js"
import { stage } from "./support/lab.js"

/** The stage relays with `broadcast`, so the dragger gets an echo of every message. */
const on = { drag: { relay: "drag" } }
const wrap = (content, attributes = "") =>
  `<div id="root" phx-hook="LiveBridge"><lv-drag-highlight lv-on="lv-drag->drag" lv-handle="drag->show()" ${attributes}>${content}</lv-drag-highlight></div>`
const list = (id, items, attributes = "") =>
  `<lv-sortable-list id="${id}" group="g" aria-label="${id}" lv-on="lv-reorder->move" ${attributes}>${[
    ...items,
  ]
    .map((item) => `<div id="${item}" class="card">Card ${item}</div>`)
    .join("")}</lv-sortable-list>`
const board = (one, two, attributes, listAttributes) =>
  wrap(list("one", one, listAttributes) + list("two", two, listAttributes), attributes)
const orders = async (page) =>
  `${(await orderOf(page, "#one")).join("")} ${(await orderOf(page, "#two")).join("")}`
const phases = async (page) => [...new Set((await sent(page, "drag")).map(({ phase }) => phase))]

async function hold(page, item, target, y = 0.2) {
  await pickUp(page, item)
  await moveTo(page, target, { y })
}

test("a held item travels through patches, and stays put from the drop until a late render", async (t) => {
  const html = (one, two) => board(one, two, 'highlight-class="held by-other"', 'settle="15000"')
  const { page: mine, join, render } = await stage(t, html("abc", "xy"), { on, csp: true })
  const theirs = await join()
  await hold(mine, "#a", "#y")
  await eventually(() => orders(theirs), "bc xay")
  const seen = await watchOrder(theirs, "#two")

  await render(html("abcd", "xy"))
  assert.equal(await theirs.$eval("#a", (item) => item.className), "card held by-other")
  assert.deepEqual(await remotelyHeld(mine), [])

  await mine.mouse.up()
  await eventually(() => remotelyHeld(theirs), [])
  await nextFrame(theirs)
  await render(html("bcd", "xay"))
  await nextFrame(theirs)
  assert.deepEqual(await seen(), ["x a y"])
  assert.equal(await theirs.$eval("#a", (item) => item.className), "card")

  const messages = await sent(mine, "drag")
  const { drag } = messages[0]
  assert.deepEqual(messages[0], { drag, seq: 0, phase: "start", id: "a", list: "one", next: "b" })
  assert.deepEqual(messages.at(-1), {
    drag,
    seq: messages.length - 1,
    phase: "end",
    id: "a",
    list: "two",
    next: "y",
  })
})

test("with preview=line a marker follows the drag, and a pointer that keeps its place sends nothing", async (t) => {
  const { page: mine, join } = await stage(t, board("abc", "xy", 'preview="line"'), { on })
  const theirs = await join()
  await hold(mine, "#a", "#y")
  await eventually(() => linesAbove(theirs), ["y"])
  assert.deepEqual([await orders(theirs), await remotelyHeld(theirs)], ["abc xy", ["a"]])

  const [began, before] = [Date.now(), (await sent(mine, "drag")).length]
  const { x, y } = await pointIn(mine, "#a")
  await mine.mouse.move(x + 100, y, { steps: 20 })
  const messages = (await sent(mine, "drag")).length - before
  assert.ok(messages <= Math.ceil((Date.now() - began) / 2000), "at most the keep-alives")

  await moveTo(mine, "#c", { y: 0.2 })
  await eventually(() => linesAbove(theirs), ["c"])
  await mine.mouse.up()
  await eventually(() => linesAbove(theirs), [])
})

test("a held item keeps its place, and reports it anew, when the server takes the item after it", async (t) => {
  const { page: mine, join, render } = await stage(t, board("abc", "xyz"), { on })
  const theirs = await join()
  await hold(mine, "#a", "#y")
  await eventually(() => orders(theirs), "bc xayz")
  const seen = await watchOrder(theirs, "#two")
  await render(board("abcy", "xz"))
  await eventually(async () => (await sent(mine, "drag")).at(-1).next, "z")
  await nextFrame(theirs)
  assert.deepEqual(await seen(), ["x a y z", "x a z"])
})

test("move() takes an item that someone else's drag shows in the list, from the list that has it", async (t) => {
  const { page: mine, join } = await stage(t, board("abc", "xy"), { on })
  const theirs = await join()
  await hold(mine, "#a", "#y")
  await eventually(() => orders(theirs), "bc xay")

  assert.equal(await theirs.$eval("#a", (item) => item.parentElement.move(item, undefined, 0)), true)
  const [{ id, from, to, old, next }] = await sent(theirs, "move")
  assert.deepEqual([id, from.id, old, to.id, next], ["a", "one", 0, "two", "x"])
})

test("Escape and a refusal both send the item back for everyone", async (t) => {
  const acts = { ...on, move: { reply: { error: "no" } } }
  const { page: mine, join } = await stage(t, board("abc", "xy", 'expire="60000"'), { on: acts })
  const theirs = await join()
  for (const escape of [true, false]) {
    await hold(mine, "#a", "#y")
    await eventually(() => orders(theirs), "bc xay")
    if (escape) await mine.keyboard.press("Escape")
    await mine.mouse.up()
    await eventually(() => orders(theirs), "abc xy")
    assert.deepEqual(await remotelyHeld(theirs), [])
  }
  assert.deepEqual(await phases(mine), ["start", "move", "cancel"])
  assert.equal((await sent(mine, "move")).length, 1)
})

test("a newcomer sees a drag that is held still, and it expires when the dragger's tab closes", async (t) => {
  const { page: mine, join } = await stage(t, board("abc", "xy", 'expire="1000"'), { on })
  await hold(mine, "#a", "#y")
  await eventually(async () => (await sent(mine, "drag")).at(-1)?.next, "y")
  const newcomer = await join()
  await eventually(() => orders(newcomer), "bc xay")
  await mine.close()
  await eventually(() => orders(newcomer), "abc xy")
  assert.deepEqual(await remotelyHeld(newcomer), [])
})

test("a dragger who loses the network lets go of the lock after expire", async (t) => {
  const { page: mine, join } = await stage(t, board("abc", "xy", 'lock expire="1500"'), { on })
  const theirs = await join()
  await hold(mine, "#a", "#y")
  await eventually(() => orders(theirs), "bc xay")
  await mine.evaluate(() => new Promise((resolve) => window.liveSocket.disconnect(resolve)))
  await eventually(() => orders(theirs), "abc xy")
  assert.ok(!(await phases(mine)).includes("cancel"))

  await hold(theirs, "#a", "#c")
  await eventually(() => orders(theirs), "bac xy")
})

test("lock refuses the keyboard and says who holds the item, until they let go", async (t) => {
  const { page, push } = await stage(t, board("abc", "xy", 'lock expire="60000"'), { on })
  const message = { drag: "g", seq: 0, phase: "start", label: "Ada" }
  await push("drag", { ...message, drag: "h", id: "b", label: "Bob" })
  await eventually(() => announced(page), "Bob is moving Card b")
  await push("drag", { ...message, id: "a" })
  await page.focus("#a")
  await page.keyboard.press(" ")
  assert.deepEqual([await announced(page), await page.$(".drag-ghost")], ["Ada is moving Card a", null])

  await push("drag", { ...message, id: "a", seq: 1, phase: "cancel" })
  await page.keyboard.press(" ")
  await eventually(() => phases(page), ["start"])
})

test("one person's two tabs are two drags, whatever order their messages come in", async (t) => {
  const { page, push } = await stage(t, board("abc", "xy", 'expire="60000"'), { on })
  const ada = { label: "<img src=x onerror=alert(1)>", color: "rgb(0, 0, 128)" }
  const [first, second] = [
    { ...ada, drag: "g", phase: "move", id: "a", list: "two" },
    { ...ada, drag: "h", phase: "move", id: "b", list: "two" },
  ]
  await push("drag", { ...first, seq: 2, next: "y" })
  await push("drag", { ...first, seq: 1, next: "x" })
  await push("drag", { ...second, seq: 1, next: null })
  await eventually(
    () => chips(page),
    [
      { on: "a", ...ada },
      { on: "b", ...ada },
    ],
  )
  assert.equal(await orders(page), "c xayb")

  await push("drag", { ...first, seq: 4, phase: "cancel" })
  await push("drag", { ...first, seq: 3, next: "x" })
  await eventually(() => chips(page), [{ on: "b", ...ada }])
  assert.equal(await orders(page), "ac xyb")
})

test("a lost connection clears the drags, which return after it; a removed element leaves nothing", async (t) => {
  const { page, push, render } = await stage(t, board("abc", "xy", 'expire="60000"'), { on })
  const message = { drag: "g", phase: "move", id: "a", list: "two", next: null, label: "Ada" }
  await push("drag", { ...message, seq: 1 })
  await eventually(() => orders(page), "bc xya")
  await page.evaluate(() => new Promise((resolve) => window.liveSocket.disconnect(resolve)))
  await eventually(() => orders(page), "abc xy")
  assert.deepEqual(await chips(page), [])

  await page.evaluate(() => window.liveSocket.connect())
  await page.waitForSelector("[data-phx-main].phx-connected")
  await push("drag", { ...message, seq: 2 })
  await eventually(() => orders(page), "bc xya")
  await render(`<div id="root" phx-hook="LiveBridge">${list("one", "abc")}${list("two", "xy")}</div>`)
  await eventually(() => remotelyHeld(page), [])
  assert.equal(await orders(page), "abc xy")
})

test("two people grab one card, and the one who drops it wins", async (t) => {
  const { page: ada, join, answer, render } = await stage(t, board("abc", "xy"), { on })
  const [bob, watcher] = [await join(), await join()]
  await hold(ada, "#a", "#y")
  await eventually(() => orders(bob), "bc xay")
  await hold(bob, "#a", "#c")
  await eventually(async () => (await sent(bob, "drag")).at(-1)?.next, "c")
  assert.equal(await orders(watcher), "bc xay")

  await answer({ ...on, move: { html: board("bac", "xy") } })
  await bob.mouse.up()
  await eventually(() => phases(bob), ["start", "move", "end"])
  await render(board("bac", "xy"))
  await eventually(() => orders(watcher), "bac xy")
  assert.deepEqual(await remotelyHeld(watcher), ["a"])

  await ada.keyboard.press("Escape")
  await ada.mouse.up()
  for (const page of [ada, bob, watcher]) {
    await eventually(() => remotelyHeld(page), [])
    await eventually(() => orders(page), "bac xy")
  }
})

test("previews hold still under a local drag, and are no part of its drop", async (t) => {
  const { page, push } = await stage(t, board("abcd", "xy", 'expire="60000"', "send-order"), { on })
  const remote = (drag, seq, id, list, next) => push("drag", { drag, seq, phase: "move", id, list, next })
  await remote("g", 1, "x", "one", "d")
  await remote("h", 1, "a", "two", null)
  await eventually(() => orders(page), "bcxd ya")

  await hold(page, "#b", "#d")
  await eventually(() => orders(page), "cxbd ya")
  await remote("g", 2, "x", "two", "y")
  await push("drag", { drag: "h", seq: 2, phase: "cancel", id: "a" })
  await eventually(() => remotelyHeld(page), ["x"])
  assert.equal(await orders(page), "cxbd ya")

  await page.mouse.up()
  await eventually(() => phases(page), ["start", "move", "end"])
  assert.equal((await sent(page, "drag")).at(-1).next, "d")
  const [{ from, to, ...drop }] = await sent(page, "move")
  assert.deepEqual(drop, { id: "b", old: 1, new: 2, prev: "c", next: "d", ids: ["a", "c", "b", "d"] })
  await eventually(() => orderOf(page, "#two"), ["x", "y"])
})

test("keyboard, multi-item and touch drags all travel", async (t) => {
  const html = board("abcd", "xy", "", "multiple")
  const { page: mine, join } = await stage(t, html, { on, viewport: { hasTouch: true } })
  const theirs = await join()
  await mine.focus("#a")
  await mine.keyboard.press(" ")
  await mine.keyboard.press("ArrowDown")
  await eventually(() => orders(theirs), "bacd xy")
  await mine.keyboard.press("Escape")
  await eventually(() => orders(theirs), "abcd xy")

  const [from, to] = [await pointIn(mine, "#d"), await pointIn(mine, "#b", { y: 0.2 })]
  const finger = await mine.touchscreen.touchStart(from.x, from.y)
  await eventually(() => remotelyHeld(theirs), ["d"])
  await finger.move(to.x, to.y)
  await eventually(() => orders(theirs), "adbc xy")
  await mine.keyboard.press("Escape")
  await finger.end()
  await eventually(() => orders(theirs), "abcd xy")

  await mine.keyboard.down("Control")
  for (const item of ["#a", "#c"]) {
    await moveTo(mine, item)
    await mine.mouse.down()
    await mine.mouse.up()
  }
  await mine.keyboard.up("Control")
  await hold(mine, "#c", "#y")
  await eventually(() => orders(theirs), "bd xacy")
  assert.deepEqual(await remotelyHeld(theirs), ["a", "c"])
  assert.deepEqual((await sent(mine, "drag")).at(-1).items, ["a", "c"])
})

test("a copy leaves its original in place, and nested highlights report and draw it once", async (t) => {
  const lists = list("one", "abc", 'pull="copy"') + list("two", "xy")
  const inner = `<lv-drag-highlight lv-on="lv-drag->drag" lv-handle="drag->show()">${lists}</lv-drag-highlight>`
  const { page: mine, join } = await stage(t, wrap(inner), { on })
  const theirs = await join()
  await hold(mine, "#a", "#y")
  await eventually(() => linesAbove(theirs), ["y"])
  assert.equal(await orders(theirs), "abc xy")
  const messages = await sent(mine, "drag")
  assert.deepEqual(
    messages.map(({ seq }) => seq),
    [...messages.keys()],
  )
  assert.equal(messages.at(-1).copy, true)
})

const table = (version) =>
  wrap(
    `<table title="${version}"><tbody>${[..."abc"]
      .map((id) => `<tr id="${id}" draggable="true"><td class="card">Row ${id}</td></tr>`)
      .join("")}</tbody></table>`,
    "lock",
  )
const marked = (page) =>
  page.$$eval("[data-lv-drag-source],[data-lv-drag-over]", (all) =>
    all.map((row) => `${row.id} ${Object.keys(row.dataset)}`),
  )

async function holdRowOverC(mine, theirs) {
  await pickUp(mine, "#a")
  const { x, y } = await pointIn(mine, "#c")
  await mine.mouse.move(x, y, { steps: 4 })
  await eventually(() => marked(mine), ["a lvDragSource", "c lvDragOver"])
  await eventually(() => remotelyHeld(theirs), ["a"])
}

test(
  "a plain draggable row is locked for others, and its drag ends with a drop or without",
  { skip: firefox && "In Firefox, Puppeteer's mouse starts a native drag but cannot end one" },
  async (t) => {
    const { page: mine, join } = await stage(t, table(1), { on })
    const theirs = await join()
    await holdRowOverC(mine, theirs)
    await dragTo(theirs, "#a", "#b")
    await mine.mouse.up()
    await eventually(() => remotelyHeld(theirs), [])
    assert.deepEqual([await marked(mine), await phases(mine)], [[], ["start", "move", "cancel"]])
    assert.deepEqual(await sent(theirs, "drag"), [])

    await mine.$eval("table", (table) =>
      table.addEventListener("dragover", (event) => event.preventDefault()),
    )
    await holdRowOverC(mine, theirs)
    await moveTo(mine, "#c", { x: 0.4 })
    await mine.mouse.up()
    await eventually(async () => (await sent(mine, "drag")).at(-1).phase, "end")
    assert.equal((await sent(mine, "drag")).at(-1).next, "c")
  },
)

// Last, because in Firefox this drag lasts until the browser closes.
test("plain draggable rows are marked here and highlighted there, with no list and through a patch", async (t) => {
  const { page: mine, join, render } = await stage(t, table(1), { on })
  const theirs = await join()
  await holdRowOverC(mine, theirs)
  await render(table(2))
  assert.deepEqual(await marked(mine), ["a lvDragSource", "c lvDragOver"])
  assert.deepEqual([await remotelyHeld(theirs), await orderOf(theirs, "tbody")], [["a"], ["a", "b", "c"]])
  await mine.mouse.up()
})
