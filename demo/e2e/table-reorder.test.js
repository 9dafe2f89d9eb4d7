import assert from "node:assert/strict"
import { test } from "node:test"
import { connected, eventually, newRoom, open, sent } from "./support/browser.js"
import { dragTo, moveTo, orderOf, pickUp, pointIn } from "./support/input.js"
import { press } from "./support/lists.js"
import { hasFocus, shows } from "./support/pages.js"
import { handle, hasQuery, hasRows, header, sortLink } from "./support/table.js"

const REST = "phone,longitude,latitude"
const columns = async (page) => (await orderOf(page, "thead tr")).join()
const widths = (page, row) => page.$$eval(`${row} > td`, (cells) => cells.map((cell) => cell.offsetWidth))

test("a dragged header moves its column and does not sort, and a click still does", async (t) => {
  const page = await open(t, "/table?page=2", { latency: 100 })
  await dragTo(page, sortLink("zip"), header("name"), { x: 0.2 })
  await shows(page, "#customers-11 td:nth-child(2)", "00084")
  const moved = `zip,name,address,city,${REST}`
  assert.equal(await columns(page), moved)
  await hasQuery(page, { page: "2", columns: moved })

  // A drag that ends where it began, on the link, is no click either.
  await pickUp(page, sortLink("city"))
  await page.mouse.up()
  await pointIn(page, sortLink("name"))
  await page.click(sortLink("name"))
  await hasQuery(page, { columns: moved, sort_field: "name", sort_direction: "asc" })

  await page.evaluate(() => history.back())
  await hasQuery(page, { page: "2", columns: moved })
  await page.evaluate(() => history.back())
  await eventually(() => columns(page), `name,address,zip,city,${REST}`)
  assert.equal((await sent(page, "move_column")).length, 1)
  assert.deepEqual([...(await sent(page, "move_row")), ...(await sent(page, "drag"))], [])
})

test("a column's cells stay under its header through a patch, and go back with it on Escape", async (t) => {
  const room = newRoom()
  const mine = await open(t, "/table?page_size=3", { room })
  const theirs = await open(t, "/table?page_size=3", { room })
  const firstCells = "tbody td:nth-child(2) > .clip, tbody td:nth-child(2):not(:has(.clip))"
  await pickUp(mine, sortLink("zip"))
  await moveTo(mine, header("name"), { x: 0.2 })
  await shows(mine, firstCells, "00053", "00106", "00159")

  await dragTo(theirs, handle(3), "#customers-1", { y: 0.2 })
  await hasRows(mine, 3, 1, 2)
  await mine.waitForSelector("[data-lv-remote-drag]", { hidden: true })
  await shows(mine, firstCells, "00159", "00053", "00106")

  await press(mine, "Escape")
  await mine.mouse.up()
  await shows(mine, firstCells, "Humble Newt Games", "Tidy Tapir Pottery", "Nimble Quail Kites")
  assert.deepEqual(await sent(mine, "move_column"), [])
})

test("the keyboard moves a column and a row, and a reload keeps both", async (t) => {
  const page = await open(t, "/table?page_size=4")
  await page.focus("#filter")
  await press(page, "Tab")
  assert.ok(await hasFocus(page, header("name")))
  await press(page, "ArrowRight", "Space", "ArrowRight", "ArrowRight", "Space")
  const moved = `name,zip,city,address,${REST}`
  await hasQuery(page, { page_size: "4", columns: moved })
  await shows(page, "#customers-1 td:nth-child(3)", "00053")
  assert.ok(await hasFocus(page, header("address")))

  await page.focus(handle(1))
  await press(page, "ArrowDown", "Space", "End", "Space")
  await hasRows(page, 1, 3, 4, 2)
  assert.ok(await hasFocus(page, handle(2)))
  await page.reload()
  await connected(page)
  await hasRows(page, 1, 3, 4, 2)
  assert.equal(await columns(page), moved)
})

test("a row dragged on a later page keeps its widths, and the other browser sees the drag", async (t) => {
  const room = newRoom()
  const mine = await open(t, "/table?page=2&page_size=4", { room })
  const theirs = await open(t, "/table", { room })
  await pickUp(mine, handle(5))
  await moveTo(mine, "#customers-8", { y: 0.8 })
  assert.deepEqual(await widths(mine, ".drag-item"), await widths(mine, "#customers-6"))
  await theirs.waitForSelector("#customers-5[data-lv-remote-drag]")
  await hasRows(theirs, 1, 2, 3, 4, 6, 7, 8, 5, 9, 10)
  await mine.mouse.up()
  await theirs.waitForSelector("[data-lv-remote-drag]", { hidden: true })

  await dragTo(mine, handle(8), "#customers-6", { y: 0.2 })
  await hasRows(mine, 8, 6, 7, 5)
  await theirs.waitForSelector("[data-lv-remote-drag]", { hidden: true })
  await hasRows(theirs, 1, 2, 3, 4, 8, 6, 7, 5, 9, 10)
  assert.deepEqual(await sent(mine, "move_column"), [])
})

test("a row dragged under a filter lands by its neighbours in the whole order", async (t) => {
  const page = await open(t, "/table?filter=mock+lane")
  await dragTo(page, handle(15), "#customers-8", { y: 0.2 })
  await page.click("#filter", { count: 3 })
  await press(page, "Backspace")
  await hasRows(page, 1, 2, 3, 4, 5, 6, 7, 15, 8, 9)
})

test("rows do not move while the table is sorted, and do once it is not", async (t) => {
  const page = await open(t, "/table?sort_field=zip&page_size=3")
  await dragTo(page, handle(499), "#customers-1497", { y: 0.8 })
  await hasRows(page, 499, 998, 1497)
  assert.deepEqual(await sent(page, "move_row"), [])

  await page.click("#clear-sort")
  await hasRows(page, 1, 2, 3)
  await dragTo(page, handle(1), "#customers-3", { y: 0.8 })
  await hasRows(page, 2, 3, 1)
})

test("on a phone the table scrolls by itself, and a long press moves a row", async (t) => {
  const page = await open(t, "/table?page_size=3", { viewport: { width: 375, hasTouch: true } })
  assert.ok(await page.$eval("#grid", (grid) => grid.scrollWidth > grid.clientWidth))
  const [from, to] = [await pointIn(page, handle(3)), await pointIn(page, handle(1), { y: 0 })]
  const finger = await page.touchscreen.touchStart(from.x, from.y)
  await page.waitForSelector("#customers-3.drag-ghost")
  await finger.move(to.x, to.y)
  await hasRows(page, 3, 1, 2)
  await finger.end()
  await eventually(async () => (await sent(page, "move_row")).map(({ id, next }) => [id, next]), [["3", "1"]])
})
