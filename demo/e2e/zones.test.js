import assert from "node:assert/strict"
import { test } from "node:test"
import { connected, eventually, newRoom, open, sent } from "./support/browser.js"
import { dragTo, moveTo, orderOf, pickUp } from "./support/input.js"
import { press } from "./support/lists.js"
import { assertPresentable, hasFocus, shows } from "./support/pages.js"

test("a plant takes its zone's colour from the server, and a title neither moves nor is passed", async (t) => {
  const page = await open(t, "/zones", { latency: 100 })
  await pickUp(page, "#sun-title")
  await moveTo(page, "#shade")
  assert.equal(await page.$(".drag-item"), null)
  await page.mouse.up()

  await pickUp(page, "#plant-mint")
  await moveTo(page, "#sun-title")
  await page.waitForSelector("#sun #plant-mint.grey")
  await page.mouse.up()
  await shows(page, "#sun > h2:first-child + .plants > .amber", "Mint", "Tomato")

  await dragTo(page, "#plant-tomato", "#shade")
  await shows(page, "#shade .teal", "Tomato")
  await dragTo(page, "#plant-mint", "#plant-chard", { x: 0.2 })
  await shows(page, "#pool .grey", "Basil", "Mint", "Chard", "Chives", "Fennel", "Radish", "Sorrel", "Thyme")
  await shows(page, ".count", "8", "0 of 4", "1 of 3")
  await assertPresentable(page)
})

test("selected plants move together in every browser, and a full bed takes no more", async (t) => {
  const room = newRoom()
  const [mine, theirs] = [await open(t, "/zones", { room }), await open(t, "/zones", { room })]
  for (const plant of ["basil", "fennel", "thyme"]) await mine.click(`#plant-${plant}`)
  await dragTo(mine, "#plant-fennel", "#plant-tomato", { y: 0.2 })
  for (const page of [mine, theirs]) await shows(page, "#sun .amber", "Basil", "Fennel", "Thyme", "Tomato")

  await dragTo(theirs, "#plant-mint", "#plant-tomato")
  await dragTo(theirs, "#plant-basil", "#plant-tomato", { y: 0.9 })
  await shows(mine, "#sun .amber", "Fennel", "Thyme", "Tomato", "Basil")
  assert.deepEqual(
    (await sent(theirs, "move")).filter(({ to }) => to.id === "sun").map(({ id }) => id),
    ["basil"],
  )

  await mine.reload()
  await connected(mine)
  assert.deepEqual(await orderOf(mine, "#sun-plants"), ["fennel", "thyme", "tomato", "basil"])
})

test("the keyboard moves a plant between streams and within one, and keeps the focus", async (t) => {
  const page = await open(t, "/zones")
  await page.focus("#plant-basil")
  await press(page, "ArrowRight", "Space", "ArrowDown", "End", "Space")
  await shows(page, "#sun .amber", "Tomato", "Chard")
  assert.ok(await hasFocus(page, "#plant-chard"))

  await press(page, "Space", "ArrowUp", "Space", "Space", "ArrowRight", "Space")
  await shows(page, "#shade .teal", "Chard")
  await eventually(() => orderOf(page, "#sun-plants"), ["tomato"])
  assert.ok(await hasFocus(page, "#plant-chard"))
})
