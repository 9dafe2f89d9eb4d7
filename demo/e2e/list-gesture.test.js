/** What starts a drag, and that nothing can lose one. */
import assert from "node:assert/strict"
import { test } from "node:test"
import { eventually, firefox, takeErrors } from "./support/browser.js"
import { dragTo, moveTo, pickUp, pointIn } from "./support/input.js"
import { BELOW, dragging, list, press } from "./support/lists.js"
import { order, plain, rows } from "./support/plain.js"

const FRAME =
  '<iframe id="frame" title="Frame" srcdoc="text" style="border: 0; width: 200px; height: 200px"></iframe>'
const selection = (page) => page.evaluate(() => `${getSelection()}`.trim())

test("a drag goes on over an iframe, in an item or beside the list, and ends there", async (t) => {
  const { page, show, moves } = await plain(t)
  for (const [markup, expected] of [
    [list("l", `${rows("ab")}<div id="c">${FRAME}</div>`), "a l 2"],
    [`<div class="board">${list("l", rows("abc"))}${FRAME}</div>`, "a l 1"],
  ]) {
    await show(markup)
    await pickUp(page, "#a")
    await moveTo(page, "#b", BELOW)
    await moveTo(page, "#frame", BELOW)
    await page.mouse.up()
    await eventually(() => dragging(page), false)
    assert.deepEqual(await moves(), [expected])
  }
})

test(
  "a release outside the window ends the drag",
  { skip: firefox && "Firefox's driver stays in the window" },
  async (t) => {
    const { page, moves } = await plain(t, list("l", rows("abc")))
    await pickUp(page, "#a")
    await moveTo(page, "#b", BELOW)
    await page.mouse.move(-50, 90)
    await page.mouse.up()
    assert.deepEqual([await dragging(page), await moves()], [false, ["a l 1"]])

    // The system can swallow a release. The next move then has no button down.
    await pickUp(page, "#a")
    await moveTo(page, "#c", BELOW)
    const driver = await page.createCDPSession()
    await driver.send("Input.dispatchMouseEvent", { type: "mouseMoved", x: 100, y: 120, buttons: 0 })
    assert.deepEqual([await dragging(page), await order(page, "#l")], [false, "b a c"])
    await page.mouse.up()
  },
)

test("an ancestor that stops events stops no sorting, and a part of an item can still keep its own", async (t) => {
  const { page, show, moves } = await plain(t)
  for (const capture of [false, true]) {
    await show(`<div id="around">${list("l", `<div id="a" class="row"><b>own</b></div>${rows("bc")}`)}</div>`)
    await page.evaluate((capture) => {
      for (const type of ["pointerdown", "pointermove", "pointerup", "keydown", "keyup", "focusin"])
        document.getElementById("around").addEventListener(type, (event) => event.stopPropagation(), capture)
      document.querySelector("b").addEventListener("pointerdown", (event) => event.stopPropagation())
    }, capture)
    if (!capture) await dragTo(page, "#a b", "#b", BELOW)
    await dragTo(page, "#b", "#c", BELOW)
    await page.focus("#a")
    await press(page, "Space", "ArrowDown", "Space")
    assert.deepEqual(await moves(), ["b l 2", "a l 1"])
  }
})

test("a sweep over a dialog, a popover or a fixed panel in a card selects its text", async (t) => {
  const { page, show } = await plain(t)
  const text = '<span id="text">some words</span>'
  for (const [layer, open] of [
    [`<dialog id="layer">${text}</dialog>`, "showModal"],
    [`<div id="layer" popover="manual">${text}</div>`, "showPopover"],
    [`<div id="layer" style="position: fixed; inset: 300px auto auto 300px">${text}</div>`, "focus"],
  ]) {
    await show(list("l", `<div id="a" class="row">a${layer}</div>${rows("b")}`, "multiple"))
    await page.$eval("#layer", (node, method) => node[method](), open)
    await moveTo(page, "#text", { x: 0.02 })
    await page.mouse.down()
    for (const x of [0.5, 0.99]) await moveTo(page, "#text", { x })
    assert.equal(await dragging(page), false)
    await page.mouse.up()
    assert.deepEqual([await selection(page), await page.$(".drag-selected")], ["some words", null])
  }
})

test("a double click selects a word in an item", async (t) => {
  const { page } = await plain(t, list("l", '<div id="a" class="row">one <span>two</span> three</div>'))
  const { x, y } = await pointIn(page, "span")
  await page.mouse.click(x, y, { count: 2 })
  assert.equal(await selection(page), "two")
})

test("a press goes to the item that will rest under it, not to one that slides across", async (t) => {
  const { page } = await plain(t, list("l", rows("abc"), 'animation="60000"'))
  await page.$eval("#l", (l) => void l.move("a", l, 2))
  await pickUp(page, "#b")
  assert.equal(await page.$eval(".drag-ghost", ({ id }) => id), "b")
})

test("an ordered list counts from 1, during and after a drag", async (t) => {
  const items = [..."abcd"].map((id) => `<li id="${id}" class="row">${id}</li>`).join("")
  const { page } = await plain(t, list("l", `<ol>${items}</ol>`, 'container="ol" animation="0"'))
  const markers = () =>
    page.screenshot({ clip: { x: 20, y: 20, width: 38, height: 160 }, encoding: "base64" })
  await page.addStyleTag({ content: "li { opacity: 1; outline: 0 } .drag-item { opacity: 0 }" })
  const before = await markers()
  await pickUp(page, "#a")
  await moveTo(page, "#c", BELOW)
  assert.ok((await markers()) === before, "during")
  await page.mouse.up()
  assert.equal(await order(page, "ol"), "b c a d")
  assert.ok((await markers()) === before, "after")
})

test("a hook around a list is not updated by a patch elsewhere", async (t) => {
  const items = [..."ab"].map((id) => `<div id="${id}"><b>⠿</b> ${id}</div>`).join("")
  const markup = (note, more = "") =>
    `<div id="around" phx-hook="Spy">${list("l", items + more, 'handle="b"')}</div><p>${note}</p>`
  const { page, render } = await plain(t)
  await page.evaluate(() => {
    window.updates = 0
    window.liveSocket.hooks.Spy = { updated: () => window.updates++ }
  })
  for (const note of [1, 2, 3]) await render(markup(note))
  assert.equal(await page.evaluate(() => window.updates), 0)
  await render(markup(3, rows("c")))
  assert.equal(await page.evaluate(() => window.updates), 1)
})

test("a class that JS.add_class gives a highlighted item outlasts the highlight", async (t) => {
  const markup = (note) =>
    `<lv-drag-highlight id="h" highlight-class="hot">${list("l", rows("ab"))}</lv-drag-highlight>${note}`
  const { page, render } = await plain(t, markup(1))
  const tell = (seq, phase) =>
    page.$eval("#h", (h, seq, phase) => h.show({ drag: "g", seq, phase, id: "a" }), seq, phase)
  await tell(0, "start")
  await page.waitForSelector("#a.hot")
  await page.$eval("#a", async (a) => {
    window.liveSocket.execJS(a, JSON.stringify([["add_class", { names: ["hot"] }]]))
    await new Promise(requestAnimationFrame)
  })
  await tell(1, "cancel")
  await page.waitForSelector("#a:not([data-lv-remote-drag])")
  await render(markup(2))
  assert.equal(await page.$eval("#a", (a) => a.className), "row hot")
})

test("a bad throttle gets one message and the default", async (t) => {
  const { page, render } = await plain(t)
  await render(
    `<lv-drag-highlight id="h" throttle="50ms" expire="soon">${list("l", rows("ab"))}</lv-drag-highlight>`,
  )
  await page.evaluate(() => {
    window.steps = 0
    addEventListener("lv-drag", () => window.steps++)
  })
  await pickUp(page, "#a")
  // Timers fire in order: a throttle of NaN would have sent dozens by now.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 300)))
  assert.ok((await page.evaluate(() => window.steps)) <= 2)
  const errors = takeErrors(page).sort()
  assert.equal(errors.length, 2)
  assert.match(errors[1], /<lv-drag-highlight id="h"> has throttle="50ms"\. Write a number/)
})
