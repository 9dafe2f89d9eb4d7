/** Scrolling during a drag. */
import assert from "node:assert/strict"
import { test } from "node:test"
import { eventually, sent } from "./support/browser.js"
import { moveTo, pickUp, pointIn } from "./support/input.js"
import { ABOVE, dragging, item, labWith, list } from "./support/lists.js"
import { frames, numbered, order, plain, rows } from "./support/plain.js"

const scroller = (content) =>
  `<div id="box" style="overflow: auto; height: 200px; width: 220px">${content}</div>`

test("a pointer just past a scroller's end scrolls it, and the place follows", async (t) => {
  const { page, show, moves } = await plain(t)
  const long = scroller(list("l", rows(numbered(14)), 'group="g"'))
  for (const [markup, id, expected] of [
    [long, "n0", "n0 l 13"],
    [`<div class="board">${list("from", rows("a"), 'group="g"')}${long}</div>`, "a", "a l 14"],
  ]) {
    await show(markup)
    await pickUp(page, `#${id}`)
    await moveTo(page, "#box", { y: 1.06 })
    await page.waitForSelector(`#n13 + #${id}`)
    await page.mouse.up()
    assert.deepEqual(await moves(), [expected])
  }
})

test("the edge of a fixed or sticky bar is the edge of the page", async (t) => {
  const { page, show, abandon } = await plain(t)
  for (const position of ["fixed", "sticky"]) {
    const bar = `<header style="position: ${position}; inset: 0 0 auto; height: 100px; background: gray"></header>`
    await show(`${bar}<div style="height: 100px"></div>${list("l", rows(numbered(30)))}`)
    await page.evaluate(() => scrollTo(0, 400))
    await pickUp(page, "#n15")
    await page.mouse.move(100, 102)
    await page.waitForSelector("#n15 + #n0")
    await abandon()
  }
})

test("a board that snaps scrolls at the usual pace, and snaps again afterwards", async (t) => {
  const columns = numbered(20).map((id) =>
    list(`in-${id}`, rows([id]), 'group="g" style="flex: none; scroll-snap-align: start"'),
  )
  const { page } = await plain(
    t,
    `<div id="box" class="board" style="overflow: auto; width: 600px; scroll-snap-type: x mandatory">${columns.join("")}</div>`,
  )
  await page.$eval("#box", (box) => {
    window.offsets = [0]
    box.addEventListener("scroll", () => window.offsets.push(box.scrollLeft))
  })
  await pickUp(page, "#n0")
  await moveTo(page, "#box", { x: 0.99 })
  await page.waitForFunction(() => window.offsets.at(-1) > 300)
  const offsets = await page.evaluate(() => window.offsets)
  assert.ok(
    offsets.every((offset, index) => offset - (offsets[index - 1] ?? 0) < 100),
    `${offsets}`,
  )
  await page.mouse.up()
  assert.equal(await page.$eval("#box", (box) => getComputedStyle(box).scrollSnapType), "x mandatory")
})

test("a drag at rest asks for no frames, also at the end of a scroll", async (t) => {
  const { page } = await plain(t, scroller(list("l", rows(numbered(7)))))
  await pickUp(page, "#n0")
  await moveTo(page, "#box", { y: 0.99 })
  await page.waitForSelector("#n6 + #n0")
  await eventually(() => page.$eval("#box", ({ scrollTop }) => scrollTop), 80)
  await frames(page, 2)
  const asked = await page.evaluate(async () => {
    const { requestAnimationFrame: real } = window
    let count = 0
    window.requestAnimationFrame = (callback) => (count++, real(callback))
    for (let frame = 0; frame < 5; frame++) await new Promise((resolve) => real(resolve))
    return count
  })
  assert.equal(asked, 0)
})

function infinite(t, count, options) {
  const paging = { "phx-viewport-bottom": "more", style: null }
  const seed = { left: numbered(count) }
  return labWith(t, {
    kind: "stream",
    bare: true,
    seed,
    lists: { left: paging },
    item: { style: "height: 40px" },
    ...options,
  })
}

test("an infinite stream loads only at its real end, and names its real last item", async (t) => {
  const { page } = await infinite(t, 100)
  await pickUp(page, item("n2"))
  for (const top of [60, 120, 180, 240]) {
    await page.evaluate((top) => scrollTo(0, top), top)
    await frames(page, 2)
  }
  assert.deepEqual(await sent(page, "more"), [])

  await page.evaluate(() => scrollTo(0, document.getElementById("left").offsetHeight - 900))
  await page.mouse.move(100, 750)
  await page.waitForSelector("#left-n99 + #left-n2")
  await page.evaluate(() => scrollBy(0, -30))
  await eventually(async () => (await sent(page, "more")).length > 0, true)
  assert.deepEqual([...new Set((await sent(page, "more")).map(({ id }) => id))], ["left-n99"])
})

test("an item that a stream's limit pages out stays in hand, and is dropped where it shows", async (t) => {
  const { page, run, history, settled } = await infinite(t, 4, { settle: 60_000 })
  const shown = async () => (await order(page, "#left")).replaceAll("left-", "")
  await pickUp(page, item("n0"))
  const { x, y } = await pointIn(page, item("n3"), ABOVE)
  await page.mouse.move(x, y)
  await run("insert", { id: "m", list: "left", new: 4, limit: -4 })
  assert.deepEqual([await dragging(page), await shown()], [true, "n1 n2 n0 n3 m"])
  await history()
  await page.mouse.up()
  await settled("n1 n2 n0 n3 m | x y z |")
  assert.deepEqual(await history(), ["n1 n2 n0 n3 m | x y z |"])
})
