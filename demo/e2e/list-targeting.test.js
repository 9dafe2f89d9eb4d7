/** Where the pointer takes an item, in any layout. */
import assert from "node:assert/strict"
import { test } from "node:test"
import { nextFrame } from "./support/browser.js"
import { dragTo, moveTo, pickUp, pointIn } from "./support/input.js"
import { ABOVE, BELOW, cards, focused, list, listStage, press } from "./support/lists.js"
import { boxOf, order, plain, rows } from "./support/plain.js"

const column = (id, ids, attributes = "") =>
  `<section><h2 id="${id}-title">${id}</h2>${list(id, rows(ids), `group="g" ${attributes}`)}</section>`
const board = (...columns) => `<div class="board">${columns.join("")}</div>`
const GRID = 'style="display: grid; grid: auto / repeat(3, 100px); width: 300px"'

/** Whether a point is on the held item, where that rests. */
async function isUnder(page, { x, y }) {
  const [start, end] = [
    await pointIn(page, ".drag-ghost", { x: 0, y: 0 }),
    await pointIn(page, ".drag-ghost", { x: 1, y: 1 }),
  ]
  return x >= start.x && x <= end.x && y >= start.y && y <= end.y
}

test("slow frames during a slide never send the item to the far end", async (t) => {
  const { page } = await listStage(t, list("l", cards("abcdef")))
  await page.evaluate(() => {
    window.indexes = new Set()
    addEventListener("lv-drag-move", ({ detail: { item, list } }) => {
      window.indexes.add([...list.children].indexOf(item))
      requestAnimationFrame(() => {
        for (const end = performance.now() + 100; performance.now() < end;);
      })
    })
  })
  const [first, second] = [await pointIn(page, "#a"), await pointIn(page, "#b", { y: 0.8 })]
  await page.mouse.move(first.x, first.y)
  await page.mouse.down()
  for (let round = 0; round < 4; round++) {
    await page.mouse.move(second.x, second.y, { steps: 6 })
    await page.mouse.move(first.x, first.y - 10, { steps: 6 })
  }
  await nextFrame(page)
  assert.deepEqual(await page.evaluate(() => [...window.indexes].sort()), [0, 1])
})

test("an item lands in the column that the pointer is in, and never in one that it only crossed", async (t) => {
  const { page, show, moves } = await plain(t, "", { viewport: { height: 1000 } })
  await page.evaluate(() =>
    addEventListener("lv-drag-end", ({ detail }) => (window.outside = detail.outside)),
  )
  const three = (last) => board(column("A", "abcd"), column("B", "mn"), column("C", "x", last))
  for (const [markup, target, where, expected, outside] of [
    [three(), "#C-title", {}, ["a C 0"], false],
    [three(), "#C", { y: 8 }, ["a C 1"], false],
    [three('max="1"'), "#C-title", {}, [], true],
    [three('max="1"'), "#x", {}, [], true],
    [three(), "#C", { x: 2.5 }, [], true],
    [`<div>${column("A", "abcd")}${column("B", "mn")}</div>`, "#B", { y: 5 }, [], true],
    [
      `<div>${column("A", "abcd")}${column("B", "mn")}${column("C", "x")}</div>`,
      "#C-title",
      { y: 0.1, x: 0.1 },
      ["a C 0"],
      false,
    ],
  ]) {
    await show(markup)
    await pickUp(page, "#a")
    await moveTo(page, "#n", ABOVE)
    assert.match(await order(page, "#B"), /a/)
    await moveTo(page, target, where)
    assert.equal(await order(page, "#B"), "m n", "the item leaves before the release")
    await page.mouse.up()
    assert.deepEqual([await moves(), await page.evaluate(() => window.outside)], [expected, outside], target)
  }
})

test("outside every list an item stays in its own, and with spill=cancel goes back", async (t) => {
  const { page, show, moves } = await plain(t)
  for (const [attributes, where, shown, expected] of [
    ["", { x: 3 }, "b a c d", ["a l 1"]],
    ["", { y: 3 }, "b c d a", ["a l 3"]],
    ['spill="cancel"', { x: 3 }, "a b c d", []],
    ['spill="cancel"', { y: 3 }, "a b c d", []],
  ]) {
    await show(list("l", rows("abcd"), attributes))
    await pickUp(page, "#a")
    await moveTo(page, "#b", BELOW)
    await moveTo(page, "#l", where)
    assert.equal(await order(page, "#l"), shown)
    await page.mouse.up()
    assert.deepEqual(await moves(), expected)
  }
})

test("an empty list with no height takes a drop from close by", async (t) => {
  const { page, show, moves } = await plain(t)
  const [full, empty] = [list("A", rows("abcd"), 'group="g"'), list("B", "", 'group="g"')]
  for (const markup of [board(full, empty), full + empty, `${empty}<p>Text</p>${full}`]) {
    await show(markup)
    const { x, y } = await pointIn(page, "#B")
    await pickUp(page, "#a")
    await page.mouse.move(x, y + 4)
    await page.mouse.up()
    assert.deepEqual(await moves(), ["a B 0"])
  }
})

test("in columns, and in a grid with a spanning cell, the item goes under the pointer", async (t) => {
  const { page, show, abandon } = await plain(t)
  const wide = '<div id="w" class="row" style="grid-column: 1 / -1">w</div>'
  for (const [markup, targets] of [
    [list("l", rows("abcdefghi"), 'style="columns: 3; width: 600px"'), "hdfi"],
    [list("l", wide + rows("abcdef"), GRID), "cdbf"],
    [
      list("l", rows("abcdef"), 'style="display: grid; grid: 40px 40px / auto-flow 100px; width: 300px"'),
      "ebf",
    ],
  ]) {
    await show(markup)
    const points = await Promise.all([...targets].map((id) => pointIn(page, `#${id}`)))
    await pickUp(page, "#a")
    for (const point of points) {
      await page.mouse.move(point.x, point.y)
      assert.ok(await isUnder(page, point), `${await order(page, "#l")} at ${JSON.stringify(point)}`)
    }
    await abandon()
  }
})

test("a resting pointer is steady everywhere in a grid of uneven cells", async (t) => {
  const tall = (id) => `<div id="${id}" style="height: 100px">${id}</div>`
  const { page } = await plain(
    t,
    list("l", rows("ab") + tall("c") + rows("de") + tall("f") + rows("ghi"), GRID),
  )
  await page.evaluate(() => addEventListener("lv-drag-move", () => window.steps++))
  await pickUp(page, "#a")
  for (let y = 35; y < 260; y += 45) {
    for (let x = 45; x < 320; x += 75) {
      await page.mouse.move(x, y)
      await page.evaluate(() => (window.steps = 0))
      for (const shake of [1, 0]) await page.mouse.move(x + shake, y)
      assert.equal(await page.evaluate(() => window.steps), 0, `at ${x}, ${y}`)
    }
  }
})

test("a tall item that is held by its top passes small ones", async (t) => {
  const { page, moves } = await plain(t, list("l", `<div id="t" style="height: 300px">t</div>${rows("abc")}`))
  const { x, y } = await pointIn(page, "#t", { y: 0.03 })
  await page.mouse.move(x, y)
  await page.mouse.down()
  for (const [down, expected] of [
    [15, "t a b c"],
    [45, "a t b c"],
    [125, "a b c t"],
    [85, "a b t c"],
  ]) {
    await page.mouse.move(x, y + down, { steps: 2 })
    assert.equal(await order(page, "#l"), expected)
  }
  await page.mouse.up()
  assert.deepEqual(await moves(), ["t l 2"])
})

test("an item stays on the side of a heading where it is put", async (t) => {
  const markup = list("l", `${rows("abc")}<h2 id="H">H</h2>${rows("de")}`, 'items=".row"')
  const { page, show } = await plain(t, markup)
  await dragTo(page, "#a", "#c", BELOW)
  assert.equal(await order(page, "#l"), "b c a H d e")
  await show(markup)
  await pickUp(page, "#a")
  await moveTo(page, "#c", BELOW)
  await moveTo(page, "#d", ABOVE)
  await page.mouse.up()
  assert.equal(await order(page, "#l"), "b c H a d e")
  await show(markup)
  for (const [id, keys] of [
    ["c", ["ArrowUp", "ArrowDown"]],
    ["d", ["ArrowDown", "ArrowUp"]],
  ]) {
    await page.focus(`#${id}`)
    await press(page, "Space", ...keys)
    assert.equal(await order(page, "#l"), "a b c H d e")
    await press(page, "Escape")
  }
})

test("the arrows go to the neighbour on screen, in columns and among reversed lists", async (t) => {
  const { page, show } = await plain(t, list("l", rows("abcdefghi"), 'style="columns: 3; width: 600px"'))
  await page.focus("#b")
  await press(page, "ArrowRight")
  assert.equal(await focused(page), "e")
  await press(page, "Space", "ArrowRight")
  assert.equal(await order(page, "#l"), "a b c d f g h e i")
  await press(page, "ArrowUp", "ArrowLeft")
  assert.equal(await order(page, "#l"), "a b c e d f g h i")
  await press(page, "Escape")

  await show(
    `<div class="board" style="flex-direction: row-reverse">${column("A", "a") + column("B", "b") + column("C", "c")}</div>`,
  )
  await page.focus("#b")
  await press(page, "Space", "ArrowRight", "ArrowRight")
  assert.equal(await order(page, "#A"), "b a")
})

test("the arrows never take an item out of sight", async (t) => {
  const branch = (id, wrap) =>
    `<div id="${id}">${id}${wrap(list(`in-${id}`, rows([`${id}1`]), 'group="g"'))}</div>`
  const closed = branch("a", (inner) => `<details><summary>More</summary>${inner}</details>`)
  const folded = branch("f", (inner) => `<div style="height: 0; overflow: hidden">${inner}</div>`)
  const { page } = await plain(t, list("l", closed + rows("b") + rows("h", "hidden") + folded, 'group="g"'))
  await page.focus("#b")
  await press(page, "Space", "ArrowRight")
  assert.deepEqual([await order(page, "#l"), await focused(page)], ["a b h f", "b"])
  await press(page, "ArrowDown", "ArrowRight")
  assert.deepEqual([await order(page, "#l"), await focused(page)], ["a h f b", "b"])
  assert.ok((await boxOf(page, "#b")).height)
})

test("an item that is held by its leading end passes the neighbour that its copy covers", async (t) => {
  const { page, moves } = await plain(t, list("l", rows("abc"), GRID))
  await moveTo(page, "#a", { x: 0.1 })
  await page.mouse.down()
  await moveTo(page, "#a", { x: 0.6 })
  assert.equal(await order(page, "#l"), "a b c")
  await moveTo(page, "#b", { x: 0.15 })
  await page.mouse.up()
  assert.deepEqual(await moves(), ["a l 1"])
})
