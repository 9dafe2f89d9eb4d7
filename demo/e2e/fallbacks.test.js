/** The board in a browser that has none of the newer features that the elements use where they can. */
import assert from "node:assert/strict"
import { test } from "node:test"
import { connected, eventually, newRoom, open } from "./support/browser.js"
import { chips } from "./support/highlight.js"
import { moveTo, orderOf, pickUp } from "./support/input.js"
import { placementOf, tooltips } from "./support/tooltips.js"

function age() {
  for (const name of ["popover", "showPopover", "hidePopover", "togglePopover"])
    delete HTMLElement.prototype[name]
  delete Element.prototype.moveBefore
  delete window.requestIdleCallback
  // Chromium before 125 has custom states, and refuses a name with no dashes.
  CustomStateSet.prototype.add = () => {
    throw new DOMException("The state must start with '--'.", "SyntaxError")
  }
  const { supports } = CSS
  CSS.supports = (...query) => !query.join().includes(":state(") && supports(...query)
  const { replaceSync } = CSSStyleSheet.prototype
  CSSStyleSheet.prototype.replaceSync = function (text) {
    replaceSync.call(this, text.replaceAll("light-dark(", "unknown(").replaceAll("lch(from", "unknown("))
  }
}

async function openAged(t, room) {
  const page = await open(t, "/", { room })
  await page.evaluateOnNewDocument(age)
  await page.reload()
  await connected(page)
  assert.equal(await page.evaluate(() => "showPopover" in document.body), false)
  return page
}

test("in an older browser a tooltip opens in its place, is readable, and closes", async (t) => {
  const page = await openAged(t)
  await moveTo(page, "#card-import")
  await eventually(async () => (await tooltips(page)).length, 1)
  assert.deepEqual(await placementOf(page, "#card-import"), ["top", 8])
  const colors = await page.$eval("#card-import lv-tooltip", ({ shadowRoot }) => {
    const { color, backgroundColor } = getComputedStyle(shadowRoot.querySelector("[part~=body]"))
    return [color, backgroundColor]
  })
  assert.deepEqual(colors, ["rgb(255, 255, 255)", "rgb(24, 24, 27)"])
  await page.keyboard.press("Escape")
  await eventually(() => tooltips(page), [])
})

test("in older browsers a drag follows the pointer, shows to others, and lands", async (t) => {
  const room = newRoom()
  const [mine, theirs] = [await openAged(t, room), await openAged(t, room)]
  await pickUp(mine, "#card-import")
  await moveTo(mine, "#card-signin", { y: 0.2 })
  await eventually(() => orderOf(theirs, "#done"), ["import", "signin"])
  await eventually(async () => (await chips(theirs)).length, 1)
  const offset = await mine.evaluate(() => {
    const [copy, column] = [".drag-item", "#done"].map((selector) =>
      document.querySelector(selector).getBoundingClientRect(),
    )
    return Math.abs(copy.x + copy.width / 2 - column.x - column.width / 2)
  })
  assert.ok(offset < 3, `the copy is ${offset} px from the pointer`)
  await mine.mouse.up()
  await eventually(() => theirs.$eval("#done-title + .count", (count) => count.textContent), "2")
  await eventually(() => chips(theirs), [])
})

test("in an older browser the keyboard moves a card, which keeps the focus", async (t) => {
  const page = await openAged(t)
  await page.focus("#card-pricing")
  for (const key of [" ", "ArrowRight", "ArrowDown", " "]) await page.keyboard.press(key)
  await eventually(() => page.$eval("#doing-title + .count", (count) => count.textContent), "3 of 3")
  assert.deepEqual(await orderOf(page, "#doing"), ["search", "pricing", "onboarding"])
  assert.equal(await page.evaluate(() => document.activeElement.id), "card-pricing")
})
