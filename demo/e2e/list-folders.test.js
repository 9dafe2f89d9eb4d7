/** `drop-on`, `rest-delay`, and the depth at the end of a branch. */
import assert from "node:assert/strict"
import { test } from "node:test"
import { eventually, sent } from "./support/browser.js"
import { dragTo, moveTo, pickUp, pointIn, touchDrag } from "./support/input.js"
import { ABOVE, announced, BELOW, focused, list, press } from "./support/lists.js"
import { order, plain, rows } from "./support/plain.js"

const files = (content, attributes = "") =>
  list("l", content, `drop-on="[data-folder]" ${attributes}`).replace(
    "lv-reorder->move",
    "lv-reorder->move lv-drop->put",
  )
const FILES = rows("a", 'data-kind="text"') + rows("f", "data-folder") + rows("bc")
const aimed = (page) => page.$$eval("[data-lv-drop-on]", (all) => all.map(({ id }) => id).join())
const INDENT = "<style>#l lv-sortable-list { width: auto; margin-left: 24px }</style>"
const branch = (id, children = "") =>
  `<div id="${id}"><div id="${id}-name" class="row">${id}</div>${list(`in-${id}`, children, 'group="g"')}</div>`

test("an item's middle takes the drop, and its ends are places", async (t) => {
  const { page, show, moves } = await plain(t, "", { viewport: { hasTouch: true } })
  for (const drop of [
    () => dragTo(page, "#a", "#f"),
    () => touchDrag(page, "#a", "#f"),
    () => page.focus("#a").then(() => press(page, "Space", "ArrowDown", "Space")),
  ]) {
    await show(files(FILES))
    await drop()
    await eventually(
      () => sent(page, "put"),
      [{ id: "a", kind: "text", items: ["a"], onto: "f", from: { id: "l" }, to: { id: "l" } }],
    )
    assert.deepEqual(
      [await order(page, "#l"), await announced(page), await moves()],
      ["f b c", "Dropped a on f.", []],
    )
  }
  assert.equal(await focused(page), "f")

  await show(files(FILES))
  await pickUp(page, "#a")
  for (const [where, expected] of [
    [ABOVE, ["", "a f b c"]],
    [{ y: 0.7 }, ["f", "a f b c"]],
    [{ y: 0.85 }, ["", "f a b c"]],
  ]) {
    await moveTo(page, "#f", where)
    assert.deepEqual([await aimed(page), await order(page, "#l")], expected)
  }
  await page.mouse.up()
  await page.focus("#a")
  await press(page, "Space", "ArrowUp")
  assert.deepEqual([await aimed(page), await announced(page)], ["f", "Drop on f."])
  await press(page, "ArrowUp")
  assert.deepEqual([await aimed(page), await order(page, "#l")], ["", "a f b c"])
})

test("dropped items stay away until the render, and come back at a refusal or a render that keeps them", async (t) => {
  const { page, render, answer, wrap } = await plain(t, files(FILES, "multiple"))
  await page.evaluate(() =>
    addEventListener("lv-drop-rejected", ({ detail }) => (window.reason = detail.reason)),
  )
  await answer({ put: { reply: { error: "Full." } } })
  await dragTo(page, "#a", "#f")
  await eventually(() => page.evaluate(() => window.reason), "Full.")
  assert.equal(await order(page, "#l"), "a f b c")

  await answer({ put: { html: wrap(`${files(FILES, "multiple")}<p>Tagged</p>`) } })
  await dragTo(page, "#a", "#f")
  await page.waitForSelector("p")
  await eventually(() => order(page, "#l"), "a f b c")

  await answer({})
  for (const id of "ac") await page.mouse.click(...Object.values(await pointIn(page, `#${id}`)))
  await pickUp(page, "#c")
  await moveTo(page, "#f")
  await render(files(FILES + rows("n"), "multiple"))
  assert.equal(await aimed(page), "f")
  await page.mouse.up()
  await eventually(async () => (await sent(page, "put")).at(-1).items, ["a", "c"])
  assert.equal(await order(page, "#l"), "f b n")
  await render(files(rows("f", "data-folder") + rows("bn"), "multiple"))
  await render(files(FILES, "multiple"))
  assert.equal(await order(page, "#l"), "a f b c")
})

test("a locked folder, and one in a list that takes no places, take a drop anywhere a place would not", async (t) => {
  const bins = list("bins", rows("t", "data-folder"), 'group="g" drop-on="*" max="0"')
  const { page, show } = await plain(t)
  for (const [drop, onto] of [
    [() => dragTo(page, "#a", "#f", ABOVE), "f"],
    [() => dragTo(page, "#a", "#t", BELOW), "t"],
    [() => page.focus("#a").then(() => press(page, "Space", "ArrowRight", "Space")), "t"],
  ]) {
    await show(`<div class="board">${files(FILES, 'group="g" no-sort locked="#f"')}${bins}</div>`)
    await drop()
    assert.deepEqual(
      (await sent(page, "put")).map((detail) => detail.onto),
      [onto],
    )
  }
})

test("other people see the item that a drag is aimed at", async (t) => {
  const markup = `<lv-drag-highlight lv-on="lv-drag->drag" lv-handle="drag->show()">${files(FILES)}</lv-drag-highlight>`
  const { page, join } = await plain(t, markup, { on: { drag: { relay: "drag" } } })
  const theirs = await join()
  const target = () =>
    theirs.$$eval("[data-lv-remote-target]", (all) =>
      all.map((node) => [node.id, getComputedStyle(node).outlineStyle]),
    )
  await pickUp(page, "#a")
  await moveTo(page, "#f")
  await eventually(target, [["f", "dashed"]])
  await page.mouse.up()
  await eventually(target, [])
})

test("a rest opens a closed folder, whose children take the drop when the server sends them", async (t) => {
  const folder = (children) =>
    `<div id="f" data-folder><details><summary class="row">f</summary>${children && list("in-f", rows(children), 'group="g"')}</details></div>`
  const markup = (children) =>
    files(rows("a") + folder(children), 'group="g" rest-delay="50"').replace(
      "->put",
      "->put lv-drag-rest->load",
    )
  const { page, show, answer, wrap, moves } = await plain(t)
  await answer({ load: { html: wrap(markup("xy")) } })
  for (const [rest, finish] of [
    [
      () => pickUp(page, "#a").then(() => moveTo(page, "summary")),
      () => moveTo(page, "#y", BELOW).then(() => page.mouse.up()),
    ],
    [
      () => page.focus("#a").then(() => press(page, "Space", "ArrowDown")),
      () => press(page, "ArrowDown", "ArrowRight", "Space"),
    ],
  ]) {
    await show(markup(""))
    await rest()
    await page.waitForSelector("details[open] #y")
    await finish()
    assert.deepEqual([await moves(), await sent(page, "load")], [["a in-f 2"], [{ id: "f" }]])
    assert.ok(await page.$("details[open]"))
  }
})

test("a card's own notes stay shut under a rest, unless the list has `rest-delay`", async (t) => {
  const card = '<div id="b"><details><summary class="row">b</summary>Notes</details></div>'
  const { page, show, abandon } = await plain(t)
  for (const [attributes, opens] of [
    ["", false],
    ['rest-delay="0"', true],
  ]) {
    await show(list("l", rows("a") + card, attributes))
    await pickUp(page, "#a")
    await page.evaluate(
      () => void (window.rested = new Promise((done) => addEventListener("lv-drag-rest", () => done()))),
    )
    await moveTo(page, "#b", ABOVE)
    await page.evaluate(() => window.rested)
    assert.equal(await page.$eval("details", ({ open }) => open), opens)
    await abandon()
  }
})

test("moving sideways picks the depth at the end of a branch, also right to left", async (t) => {
  const { page, show, moves } = await plain(t)
  for (const [dir, sign] of [
    ["ltr", 1],
    ["rtl", -1],
  ]) {
    await show(
      INDENT + list("l", branch("a", branch("b")) + branch("c") + branch("d"), `group="g" dir="${dir}"`),
    )
    const { x, y } = await pointIn(page, "#c")
    await pickUp(page, "#c")
    for (const [right, parent] of [
      [10, "l"],
      [40, "in-a"],
      [64, "in-b"],
      [90, "in-b"],
      [62, "in-a"],
      [30, "l"],
      [70, "in-a"],
    ]) {
      await page.mouse.move(x + 8 + sign * (right - 8), y)
      assert.equal(await page.$eval("#c", (c) => c.parentElement.id), parent, `${dir}, ${right} px`)
    }
    await page.mouse.up()
    assert.deepEqual(await moves(), ["c in-a 1"])
  }
})
