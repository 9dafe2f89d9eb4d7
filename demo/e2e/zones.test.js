import assert from "node:assert/strict"
import { test } from "node:test"
import { connected, eventually, newRoom, open, sent } from "./support/browser.js"
import { dragTo, moveTo, orderOf, pickUp } from "./support/input.js"
import { press } from "./support/lists.js"
import { assertPresentable, hasFocus, shows, textsOf } from "./support/pages.js"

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

test("a tray is carried further than the stream's limit, and is there when the rows load again", async (t) => {
  const room = newRoom()
  const options = { room, viewport: { height: 1000 } }
  const [mine, theirs] = [await open(t, "/zones", options), await open(t, "/zones", options)]
  await dragTo(theirs, "#trays-3", "#trays-1", { y: 0.2 })
  await eventually(async () => (await orderOf(mine, "#trays")).slice(0, 4), ["3", "1", "2", "4"])

  await pickUp(mine, "#trays-2")
  await scrollUntil(mine, 1, "21–80 of 300")
  await mine.$eval("#trays-50", (tray) => tray.scrollIntoView({ block: "center" }))
  await moveTo(mine, "#trays-50", { y: 0.8 })
  await mine.mouse.up()
  const [{ id, prev, next }] = await sent(mine, "move_tray")
  assert.deepEqual([id, Number(next) - prev, Math.abs(prev - 50) <= 1], ["2", 1, true])

  const order = Array.from({ length: 80 }, (_, index) => String(index + 1))
  order.splice(0, 3, "3", "1")
  order.splice(order.indexOf(next), 0, "2")
  await eventually(() => orderOf(mine, "#trays"), order.slice(20))
  await scrollUntil(mine, -1, "1–60 of 300")
  await eventually(() => orderOf(mine, "#trays"), order.slice(0, 60))
  await eventually(() => orderOf(theirs, "#trays"), order.slice(0, 20))
})

/** Turns the wheel over the trays, a few rows at a time, until the page has this range of them. */
async function scrollUntil(page, direction, range) {
  await moveTo(page, "#sowing")
  await eventually(async () => {
    const [loaded] = await textsOf(page, "#loaded")
    if (loaded !== range) await page.mouse.wheel({ deltaY: direction * 150 })
    return loaded
  }, range)
}
