/** Where the pointer takes an item, in any layout. */
import assert from "node:assert/strict"
import { test } from "node:test"
import { nextFrame } from "./support/browser.js"
import { pointIn } from "./support/input.js"
import { cards, list, listStage } from "./support/lists.js"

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
