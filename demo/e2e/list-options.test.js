/** `filter`, `drag-fields`, `locked`, `no-sort` and `swap`. */
import assert from "node:assert/strict"
import { test } from "node:test"
import { eventually, sent, takeErrors } from "./support/browser.js"
import { dragTo, moveTo, pickUp, pointIn, touchDrag } from "./support/input.js"
import { ABOVE, announced, BELOW, dragging, focused, item, labWith, list, press } from "./support/lists.js"
import { order, plain, rows } from "./support/plain.js"

const TOUCH = { viewport: { hasTouch: true } }
const pair = (left, right, ids = "xy") =>
  `<div class="board">${list("l", rows("abc"), `group="g" ${left}`)}${list("r", rows(ids), `group="g" ${right}`)}</div>`
const both = async (page) => `${await order(page, "#l")} | ${await order(page, "#r")}`

test("what `filter` matches starts no drag, keeps its text selectable, and can still be passed", async (t) => {
  const first = '<div id="a" class="row">a <span class="still">some words</span></div>'
  const { page, moves } = await plain(
    t,
    list("l", first + rows("b", "data-still") + rows("c"), 'filter=".still, [data-still]" multiple'),
  )
  await moveTo(page, ".still", { x: 0.02 })
  await page.mouse.down()
  for (const x of [0.5, 0.99]) await moveTo(page, ".still", { x })
  await page.mouse.up()
  assert.equal(await page.evaluate(() => `${getSelection()}`), "some words")
  await dragTo(page, "#b", "#c", BELOW)
  await page.focus("#b")
  await press(page, "Space")
  assert.equal(await announced(page), "b cannot be moved.")
  await press(page, "Control+a")
  assert.equal(await page.$eval("#l", (l) => l.selected.map(({ id }) => id).join("")), "ac")
  await press(page, "Escape")
  await dragTo(page, "#c", "#b", ABOVE)
  assert.deepEqual(await moves(), ["c l 1"])
  assert.deepEqual(
    await page.$$eval("#a, .still, #b", (all) => all.map((node) => getComputedStyle(node).cursor)),
    ["grab", "auto", "auto"],
  )
})

test("with `drag-fields` a row drags by its idle field, a click places the caret, and a focused field selects", async (t) => {
  const row = (id) =>
    `<div id="${id}" class="row"><input id="text-${id}" aria-label="Text" value="some words" size="9"></div>`
  const { page, moves } = await plain(t, list("l", row("a") + row("b") + row("c"), "drag-fields"), TOUCH)
  const state = () =>
    page.$eval("#text-a", (text) => [text.matches(":focus"), text.selectionEnd - text.selectionStart > 0])
  await dragTo(page, "#text-a", "#b", BELOW)
  assert.deepEqual([await moves(), (await state())[0]], [["a l 1"], false])
  const { x, y } = await pointIn(page, "#text-a", { x: 0.3 })
  await page.mouse.click(x, y)
  await page.keyboard.type("!")
  assert.match(await page.$eval("#text-a", ({ value }) => value), /^s\w+!.*words$/)
  await dragTo(page, "#text-a", "#text-a", { x: 0.99 })
  assert.deepEqual(await state(), [true, true])
  await touchDrag(page, "#text-c", "#b", ABOVE)
  await eventually(moves, ["a l 1", "c l 0"])
})

test("a drag by a field runs its phx-focus and phx-blur once each, before the drop", async (t) => {
  const field = '<input id="text" aria-label="Text" value="words" phx-focus="enter" phx-blur="leave">'
  const first = `<div id="a" class="row">${field}</div>`
  const { page, moves } = await plain(t, list("l", first + rows("bc"), "drag-fields"))
  await page.evaluate(() => void (window.pushes.length = 0))
  await dragTo(page, "#text", "#b", BELOW)
  await eventually(moves, ["a l 1"])
  const events = await page.evaluate(() => window.pushes.map(({ event }) => event))
  assert.deepEqual(events, ["enter", "leave", "move"])
  assert.deepEqual(await sent(page, "leave"), [{ value: "words" }])
})

test("a locked item cannot be lifted, and keeps its index while others pass, leave and arrive", async (t) => {
  const { page, show } = await plain(t, "", TOUCH)
  const markup = pair('locked="#b"', 'locked="#x"')
  const places = async () =>
    (await sent(page, "move")).map((drop) => [drop.new, drop.prev, drop.next, drop.locked])
  for (const move of [
    () => dragTo(page, "#a", "#c", BELOW),
    () => touchDrag(page, "#a", "#c", BELOW),
    () => page.focus("#a").then(() => press(page, "Space", "ArrowDown", "Space")),
    () => page.$eval("#l", (l) => void l.move("a", l, 2)),
  ]) {
    await show(markup)
    await dragTo(page, "#b", "#a", ABOVE)
    await move()
    await eventually(places, [[2, "c", null, { b: 1 }]])
    assert.deepEqual(
      [await both(page), await announced(page)],
      ["c b a | x y", "Dropped a. Position 3 of 3 in the list."],
    )
  }
  await show(markup)
  await dragTo(page, "#a", "#x", ABOVE)
  assert.deepEqual([await both(page), await places()], ["c b | x a y", [[1, null, "y", { b: 1, x: 0 }]]])
})

test("locked items hold through a patch and a refusal, and in other people's previews", async (t) => {
  const markup = (ids) =>
    `<lv-drag-highlight lv-on="lv-drag->drag" lv-handle="drag->show()">${list("l", rows(ids), 'locked="#b"')}</lv-drag-highlight>`
  const on = { move: { reply: { error: "No." } }, drag: { relay: "drag" } }
  const { page, render, join } = await plain(t, markup("abc"), { on })
  const theirs = await join()
  await pickUp(page, "#a")
  await moveTo(page, "#c", BELOW)
  await eventually(() => order(theirs, "#l"), "c b a")
  await render(markup("nabc"))
  for (const tab of [page, theirs]) await eventually(() => order(tab, "#l"), "n c b a")
  await page.mouse.up()
  for (const tab of [page, theirs]) await eventually(() => order(tab, "#l"), "n a b c")
})

test("with `no-sort` items leave and arrive, and are not reordered within", async (t) => {
  const { page, moves } = await plain(t, pair("no-sort", ""))
  await dragTo(page, "#a", "#c", BELOW)
  assert.equal(await both(page), "a b c | x y")
  await page.focus("#a")
  await press(page, "Space", "ArrowDown", "End", "ArrowRight", "ArrowDown", "ArrowLeft", "Space")
  assert.equal(await both(page), "a b c | x y")
  assert.equal(await page.$eval("#l", (l) => l.move("a", l, 2)), false)
  await pickUp(page, "#a")
  await moveTo(page, "#y", ABOVE)
  await moveTo(page, "#c", BELOW)
  assert.equal(await both(page), "a b c | x y")
  await page.mouse.up()
  await dragTo(page, "#a", "#y", ABOVE)
  await dragTo(page, "#y", "#c", ABOVE)
  assert.deepEqual([await both(page), await moves()], ["b y c | x a", ["a r 1", "y l 1"]])
})

test("with `swap` a drop trades two places, within a list and across full ones", async (t) => {
  const { page, show } = await plain(t, "", TOUCH)
  const swaps = async () =>
    (await sent(page, "move")).map((drop) => [
      drop.id,
      drop.swap,
      drop.to.id,
      drop.old,
      drop.new,
      drop.prev,
      drop.next,
    ])
  const keys = (...names) => page.focus("#a").then(() => press(page, "Space", ...names, "Space"))
  for (const [move, shown, expected] of [
    [() => dragTo(page, "#a", "#c", ABOVE), "c b a | x y", ["a", "c", "l", 0, 2, "b", null]],
    [() => touchDrag(page, "#c", "#b"), "a c b | x y", ["c", "b", "l", 2, 1, "a", "b"]],
    [() => keys("ArrowDown", "ArrowDown", "ArrowUp"), "b a c | x y", ["a", "b", "l", 0, 1, "b", "c"]],
    [() => dragTo(page, "#b", "#x"), "a x c | b y", ["b", "x", "r", 1, 0, null, "y"]],
    [() => keys("ArrowRight", "ArrowDown"), "y b c | x a", ["a", "y", "r", 0, 1, "x", null]],
  ]) {
    await show(pair('swap max="3"', 'swap max="2"'))
    await move()
    await eventually(swaps, [expected])
    assert.equal(await both(page), shown)
  }
  assert.deepEqual([await announced(page), await focused(page)], ["Swapped a with y.", "a"])

  await show(pair("swap", "swap", ""))
  await pickUp(page, "#a")
  await moveTo(page, "#b")
  assert.deepEqual(
    [await page.$eval("[data-lv-swap]", ({ id }) => id), await announced(page)],
    ["b", "Swap with b."],
  )
  await moveTo(page, "#a")
  assert.equal(await page.$("[data-lv-swap]"), null)
  await moveTo(page, "#r")
  await page.mouse.up()
  assert.deepEqual(await swaps(), [["a", undefined, "r", 0, 0, null, null]])
})

test("a swap's target is followed through patches, and a refusal sends both back", async (t) => {
  const { page, run, script, shown, settled, rejections } = await labWith(t, {
    kind: "stream",
    list: { swap: true },
  })
  await script({ answer: "refuse", delay: 100 })
  await pickUp(page, item("a"))
  await moveTo(page, item("y"))
  await run("reset", { list: "right" })
  assert.equal(await page.$eval("[data-lv-swap]", ({ dataset }) => dataset.id), "y")
  await page.evaluate(() => addEventListener("lv-reorder", () => (window.during = window.lab.shown())))
  await page.mouse.up()
  assert.equal(await page.evaluate(() => window.during), "y b c d | z a x |")
  await settled("a b c d | z y x |")
  assert.deepEqual(await rejections(), ["Not there."])

  await pickUp(page, item("a"))
  await moveTo(page, item("y"))
  await run("delete", { id: "y" })
  assert.deepEqual([await page.$("[data-lv-swap]"), await dragging(page)], [null, true])
  await page.mouse.up()
  assert.deepEqual([await shown(), (await sent(page, "move")).length], ["a b c d | z x |", 1])
})

test("a bad selector and attributes that contradict each other get one message each", async (t) => {
  const { page, render } = await plain(t)
  const mistakes = {
    'locked="[["': /has locked="\[\[", which is not a selector/,
    'drop-on="a >"': /has drop-on="a >", which is not a selector/,
    'rest-delay="1s"': /has rest-delay="1s"\. Write a number/,
    'spill="remove"': /Write stay or cancel/,
    'swap pull="copy"': /has swap and pull="copy".*Remove one/,
    'swap drop-on="p"': /has swap and drop-on.*Remove one/,
    "no-sort": /has no-sort, and no group or drop-on/,
  }
  await render(
    Object.keys(mistakes)
      .map((own, n) => list(`l${n}`, rows([`a${n}`, `b${n}`]), own))
      .join(""),
  )
  await dragTo(page, "#a0", "#b0", BELOW)
  assert.equal(await order(page, "#l0"), "b0 a0")
  const errors = takeErrors(page)
  assert.equal(errors.length, 7, errors.join("\n"))
  Object.values(mistakes).forEach((message, n) =>
    assert.match(
      errors.find((error) => error.includes(`id="l${n}"`)),
      message,
    ),
  )
})
