import assert from "node:assert/strict"
import { test } from "node:test"
import { eventually, newRoom, open, sent } from "./support/browser.js"
import { moveTo, orderOf, pickUp } from "./support/input.js"
import { press } from "./support/lists.js"
import { assertPresentable, hasFocus, shows } from "./support/pages.js"

test("an item is dragged from one component to the other, as a styled ghost, and both browsers show it", async (t) => {
  const room = newRoom()
  const [mine, theirs] = [
    await open(t, "/shopping", { room, latency: 100 }),
    await open(t, "/shopping", { room }),
  ]

  await pickUp(mine, "#item-2 .handle")
  await moveTo(mine, "#item-6", { y: 0.2 })
  const ghost = await mine.waitForSelector("#bakery > #item-2.drag-ghost")
  assert.equal(await ghost.evaluate((item) => getComputedStyle(item).borderTopStyle), "dashed")
  await shows(mine, ".drag-item", "Leeks")
  await mine.mouse.up()

  for (const page of [mine, theirs]) {
    await shows(page, ".count", "2 to buy", "3 to buy")
    assert.deepEqual(await orderOf(page, "#bakery"), ["5", "2", "6"])
    assert.deepEqual(await orderOf(page, "#market"), ["1", "3", "4"])
  }
  assert.equal((await sent(mine, "move")).length, 1)

  // The moved item now answers to the component that it is in.
  await mine.click("#item-2 .name")
  await shows(theirs, ".count", "2 to buy", "2 to buy")
})

test("items are added, completed, cleared and removed", async (t) => {
  const page = await open(t, "/shopping")
  await page.type("#bakery-name", "<b>Buns</b>\n")
  await shows(page, "#bakery .name", "Rye bread", "Croissants", "<b>Buns</b>")
  await eventually(() => page.$eval("#bakery-name", (input) => input.value), "")

  await page.click("#item-5 input")
  await page.click("#item-6 .name")
  await shows(page, "#bakery-title + .count", "1 to buy")
  await page.click("#bakery-form .clear")
  await shows(page, "#bakery .name", "<b>Buns</b>")
  await page.click("#bakery .remove")
  await shows(page, ".name", "Apples", "Leeks", "Goat's cheese", "Walnuts")

  await page.click("#bakery-form .primary")
  await shows(page, "#bakery-panel .notice", "Type what to buy.")
  await assertPresentable(page)
})

test("the keyboard takes an item to the other list and back, and keeps the focus", async (t) => {
  const page = await open(t, "/shopping")
  await page.focus("#item-1 .handle")
  await press(page, "ArrowDown", "Space", "ArrowRight", "End", "Space")
  await shows(page, ".count", "2 to buy", "3 to buy")
  assert.deepEqual(await orderOf(page, "#bakery"), ["5", "6", "2"])
  assert.ok(await hasFocus(page, "#item-2 .handle"))

  await press(page, "Space", "ArrowLeft", "Home", "Space")
  await shows(page, ".count", "3 to buy", "2 to buy")
  assert.deepEqual(await orderOf(page, "#market"), ["2", "1", "3", "4"])
  assert.ok(await hasFocus(page, "#item-2 .handle"))
})
