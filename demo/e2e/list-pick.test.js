/** `pick`: every move with single clicks or taps. */
import assert from "node:assert/strict"
import { test } from "node:test"
import { assertAccessible } from "./support/axe.js"
import { eventually, sent } from "./support/browser.js"
import { pointIn } from "./support/input.js"
import { ABOVE, announced, BELOW, dragging, item, labWith, list, listStage, press } from "./support/lists.js"
import { numbered, order, plain } from "./support/plain.js"

const rows = (ids, attributes = "") =>
  [...ids]
    .map(
      (id) =>
        `<div id="${id}" class="row" phx-click="open" ${attributes}>${id} <button class="move">↕</button></div>`,
    )
    .join("")
const picks = (id, content, attributes = "") =>
  list(id, content, `group="g" pick=".move" aria-label="${id}" ${attributes}`)
const board = (attributes = "") =>
  `<div class="board">${picks("l", rows("abc"), attributes)}${picks("r", rows("xy"), attributes)}${picks("e", "")}</div><p id="away">Text</p>`

const INPUTS = {
  mouse: async (page, ...at) => page.mouse.click(...Object.values(await pointIn(page, ...at))),
  finger: async (page, ...at) => page.touchscreen.tap(...Object.values(await pointIn(page, ...at))),
}

test("two clicks or taps make any move, and the item's own click is not made", async (t) => {
  const { page, show, moves } = await plain(t, "", { viewport: { hasTouch: true } })
  for (const click of Object.values(INPUTS)) {
    for (const [target, where, expected] of [
      ["#c", BELOW, "a l 2"],
      ["#c", ABOVE, "a l 1"],
      ["#y", BELOW, "a r 2"],
      ["#x .move", {}, "a r 0"],
      ["#e", {}, "a e 0"],
      ["#r", { y: 1.2 }, "a r 2"],
    ]) {
      await show(board())
      await click(page, "#a .move")
      await eventually(() => dragging(page), true)
      await click(page, target, where)
      await eventually(moves, [expected])
      assert.deepEqual(await sent(page, "open"), [])
    }
  }
})

test("the second click counts when a patch replaces its item under the pressed button", async (t) => {
  const { page, run, settled } = await labWith(t, { kind: "stream", list: { pick: ".card" } })
  await INPUTS.mouse(page, item("a"))
  await page.mouse.move(...Object.values(await pointIn(page, item("y"))))
  await page.mouse.down()
  await run("move", { id: "y", list: "spare", new: 0 })
  await page.mouse.up()
  await eventually(() => dragging(page), false)
  await settled("b c d | x a z | y")
})

test("a screen reader's clicks, which have no place, reach every list", async (t) => {
  const { page, render } = await listStage(t, board())
  const activate = (selector) => page.$eval(selector, (node) => node.click())
  assert.equal(await page.$eval("#a .move", (control) => control.ariaLabel), "Move a")
  await activate("#a .move")
  assert.match(await announced(page), /^Picked up a.*Choose its new place/)
  await assertAccessible(page)
  await activate("#c")
  await activate("#b .move")
  await render(board('title="Patched"'))
  assert.equal(await page.$eval("#e >>> button", (button) => button.textContent), "Move to e")
  await activate("#e >>> button")
  await activate("#c .move")
  await activate("#y")
  assert.deepEqual(
    (await sent(page, "move")).map((drop) => `${drop.id} ${drop.to.id} ${drop.new}`),
    ["a l 2", "b e 0", "c r 1"],
  )
  assert.equal(await page.$("#e >>> button"), null)
})

test("the page can scroll between the two clicks", async (t) => {
  const { page, moves } = await plain(t, picks("l", rows(numbered(40))))
  await INPUTS.mouse(page, "#n0 .move")
  await page.mouse.wheel({ deltaY: 2000 })
  await page.waitForFunction(() => scrollY + innerHeight >= document.documentElement.scrollHeight - 1)
  await INPUTS.mouse(page, "#n38", BELOW)
  assert.deepEqual(await moves(), ["n0 l 38"])
})

test("the same item, a click elsewhere and Escape put it back, and the arrows move it", async (t) => {
  const { page, moves } = await plain(t, board())
  for (const leave of [
    () => INPUTS.mouse(page, "#a .move"),
    () => page.mouse.click(1000, 600),
    () => press(page, "Escape"),
  ]) {
    await INPUTS.mouse(page, "#a .move")
    await leave()
    assert.equal(await dragging(page), false)
  }
  await page.focus("#a .move")
  await press(page, "Enter", "ArrowDown", "Enter")
  assert.deepEqual([await moves(), await dragging(page)], [["a l 1"], false])
})

test("it moves a selection, swaps, and drops on an item", async (t) => {
  const { page, show } = await plain(t)
  const click = (...at) => INPUTS.mouse(page, ...at)
  await show(board("multiple"))
  for (const target of ["#a", "#c", "#c .move"]) await click(target)
  await click("#y", ABOVE)
  assert.equal(await order(page, "#r"), "x a c y")

  await show(board("swap"))
  for (const target of ["#a .move", "#y"]) await click(target)
  assert.deepEqual([await order(page, "#l"), await order(page, "#r")], ["y b c", "x a"])

  await show(board('drop-on="#y"').replaceAll("lv-reorder->move", "lv-reorder->move lv-drop->put"))
  for (const target of ["#a .move", "#y", "#b .move", "#y .move"]) await click(target)
  assert.deepEqual([(await sent(page, "put"))[0].onto, await order(page, "#r")], ["y", "x b y"])
})
