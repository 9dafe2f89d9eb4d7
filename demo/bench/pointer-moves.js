import assert from "node:assert/strict"
import { setTimeout as sleep } from "node:timers/promises"
import { list } from "./lists.js"
import { bridged, unbridged } from "./support/tab.js"

const MOVES = 80

/** Drags the first item down past about 26 others, 8 px every 30 ms. */
export const sample = (variant, length) => async (tab) => {
  const { mouse } = tab.page
  await tab.render((variant === "ours" ? bridged : unbridged)(list(variant, "l", length)))
  await mouse.move(100, 16)
  await mouse.down()
  await mouse.move(112, 16, { steps: 4 })
  const { total, script } = await tab.time(async () => {
    for (let move = 1; move <= MOVES; move++) await Promise.all([mouse.move(112, 16 + move * 8), sleep(30)])
  })
  const index = await tab.page.$eval("#l-0", (item) => [...item.parentElement.children].indexOf(item))
  assert.ok(variant === "plain" || index > 20, `${variant} moved the item only to ${index}`)
  await mouse.up()
  return { "script a move, ms": script / MOVES, "main thread a move, ms": total / MOVES }
}

export default {
  title: "A drag in a list of 1,000",
  variants: { ours: sample("ours", 1000), sortable: sample("sortable", 1000) },
  targets: (median) => [
    {
      name: "script a move: ours ÷ sortable",
      value: median("ours", "script a move, ms") / median("sortable", "script a move, ms"),
      atMost: 1,
    },
  ],
}
