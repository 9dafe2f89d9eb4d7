import assert from "node:assert/strict"
import { test } from "node:test"
import { assertAccessible } from "./support/axe.js"
import { eventually, open, sent } from "./support/browser.js"
import { moveTo } from "./support/input.js"
import { assertPresentable } from "./support/pages.js"
import { placementOf, tooltips } from "./support/tooltips.js"

test("the colors page", async (t) => {
  const page = await open(t, "/colors", { viewport: { height: 900 } })
  const shows = (...texts) => eventually(() => tooltips(page), texts)

  await t.test("has a swatch for every named colour, which shows its name on hover and focus", async () => {
    const names = await page.$$eval(".swatch", (all) =>
      all.map((swatch) => swatch.textContent.trim()).filter((name) => CSS.supports("color", name)),
    )
    assert.equal(new Set(names).size, 148)
    await moveTo(page, "[phx-value-name=teal]")
    await shows("teal")
    await page.mouse.move(0, 0)
    await page.focus(".swatch")
    await page.keyboard.press("Tab")
    await shows(names[1])
    await assertAccessible(page)
  })

  await t.test("loads one tooltip on demand", async () => {
    assert.deepEqual(await sent(page, "load"), [])
    await moveTo(page, "#contrast")
    await shows("2.9 on white, 7.1 on black")
  })

  await t.test("changes another while it is open", async () => {
    await moveTo(page, "#next")
    await shows("Now tomato, #ff6347")
    await page.keyboard.press("n")
    await page.waitForSelector("[phx-value-name=tomato][aria-pressed=false]")
    const name = await page.$eval(".swatch[aria-pressed=true]", (swatch) => swatch.textContent.trim())
    assert.match((await tooltips(page)).join(), new RegExp(`^Now ${name}, #`))
  })

  await t.test("closes that one on a click, and gives the new colour's code on the sample", async () => {
    const code = () => page.$eval("#sample", (sample) => sample.dataset.lvTip)
    const before = await code()
    await page.click("#next")
    await shows()
    await eventually(async () => (await code()) === before, false)
    await moveTo(page, "#sample", { y: 0.2 })
    await shows(await code())
  })

  await t.test("places a tooltip as the playground says", async () => {
    await page.focus("[name=distance]")
    await page.keyboard.press("End")
    await page.waitForSelector("#left lv-tooltip[distance='24']")
    await moveTo(page, "#left")
    await shows("Placed atleft")
    assert.deepEqual(await placementOf(page, "#left"), ["left", 24])
    await page.click("[name=arrow]")
    await page.waitForSelector("#left lv-tooltip[without-arrow]")
  })

  await t.test("fits a phone", async () => {
    await page.setViewport({ width: 375, height: 700 })
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), true)
  })

  await t.test("leaves nothing behind on live navigation with a tooltip open", async () => {
    await page.focus(".swatch")
    await page.keyboard.press("Tab")
    await eventually(async () => (await tooltips(page)).length, 1)
    await page.$eval("nav a", (link) => link.click())
    await page.waitForSelector(".phx-connected #board")
    await eventually(() => page.$$eval("body > [id^=lv-tooltip]", (notes) => notes.length), 0)
    await moveTo(page, "#card-import")
    await eventually(async () => (await tooltips(page)).length, 1)
  })
})

test("axe finds nothing, and the page fits a phone", async (t) => {
  await assertPresentable(await open(t, "/colors"))
})
