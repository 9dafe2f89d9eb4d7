import assert from "node:assert/strict"
import { test } from "node:test"
import { connected, eventually, newRoom, open, sent } from "./support/browser.js"
import { chips, remotelyHeld, visitorOf } from "./support/highlight.js"
import { moveTo, orderOf, pickUp } from "./support/input.js"
import { assertPresentable } from "./support/pages.js"

const cells = (page, row) => page.$$eval(`${row} td`, (all) => all.map((cell) => cell.textContent.trim()))

test("a row moves live in another browser, where it is locked, and a reload keeps the order", async (t) => {
  const room = newRoom()
  const [mine, theirs] = [await open(t, "/items", { room }), await open(t, "/items", { room })]
  await pickUp(mine, "#item-1 .handle")
  await moveTo(mine, "#item-3", { y: 0.8 })
  await eventually(() => orderOf(theirs, "tbody"), ["2", "3", "1", "4", "5"])
  await eventually(() => chips(theirs), [{ on: "item-1", ...(await visitorOf(mine)) }])

  await pickUp(theirs, "#item-1.held .handle")
  await moveTo(theirs, "#item-5", { y: 0.8 })
  await theirs.mouse.up()
  assert.deepEqual([await sent(theirs, "drag"), await sent(theirs, "reorder")], [[], []])

  await theirs.type("[name=name]", "Print the map\n")
  await eventually(() => cells(mine, "#item-6"), ["6", "Print the map", (await visitorOf(theirs)).label])
  await eventually(() => theirs.$eval("[name=name]", (input) => input.value), "")
  const order = ["2", "3", "1", "4", "5", "6"]
  await eventually(() => orderOf(theirs, "tbody"), order)

  await mine.mouse.up()
  await eventually(() => cells(theirs, "#item-1"), ["3", "Book the venue", "Demo"])
  await eventually(() => remotelyHeld(theirs), [])
  assert.deepEqual(
    (await sent(mine, "reorder")).map(({ ids }) => ids),
    [order],
  )
  await theirs.reload()
  await connected(theirs)
  assert.deepEqual(await orderOf(theirs, "tbody"), order)
})

test("the table fits a phone, passes axe, and refuses a blank name", async (t) => {
  const page = await open(t, "/items")
  await page.click("#add-item button")
  await eventually(() => page.$eval("#notice", (notice) => notice.textContent), "Give the item a name.")
  await assertPresentable(page)
})
