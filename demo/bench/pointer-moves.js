import assert from "node:assert/strict"
import { setTimeout as sleep } from "node:timers/promises"
import { list } from "./lists.js"
import { bridged, unbridged } from "./support/tab.js"

const MOVES = 80
const DEFAULT_SETTLE = 1000
const PEERS = ["sortable", "formkit", "dnd-kit"]
const PHASES = ["lift, ms", "main thread a move, ms", "drop, ms"]

/** Drags the top item down past about 26 others, 8 px every 30 ms. */
async function drag(tab, variant) {
  const { mouse } = tab.page
  const id = await tab.page.$eval("#l > :first-child", ({ id }) => id)
  await mouse.move(100, 16)
  await sleep(300)
  const lift = await tab.time(async () => {
    await mouse.down()
    await mouse.move(112, 16, { steps: 4 })
  })
  const moves = await tab.time(async () => {
    for (let move = 1; move <= MOVES; move++) await Promise.all([mouse.move(112, 16 + move * 8), sleep(30)])
  })
  await sleep(300)
  const index = await tab.page.$eval(`#${id}`, (item) => [...item.parentElement.children].indexOf(item))
  assert.ok(variant === "plain" || index > 20, `${variant} moved the item only to ${index}`)
  const drop = await tab.time(() => mouse.up())
  const glide = await tab.time(() => sleep(400), { collect: false })
  return {
    "lift, ms": lift.total,
    "main thread a move, ms": moves.total / MOVES,
    "its script, ms": moves.script / MOVES,
    "drop, ms": drop.total,
    "glide, ms": glide.total,
  }
}

/** A page's first drag, in which the browser also compiles the code. */
export const sample = (variant, length) => async (tab) => {
  await tab.render((variant === "ours" ? bridged : unbridged)(list(variant, "l", length)))
  return drag(tab, variant)
}

async function secondDrag(tab) {
  await sample("ours", 1000)(tab)
  await sleep(DEFAULT_SETTLE)
  return drag(tab, "ours")
}

export default {
  title: "A drag in a list of 1,000",
  variants: {
    ...Object.fromEntries(["ours", ...PEERS].map((variant) => [variant, sample(variant, 1000)])),
    "ours; 10000 items": sample("ours", 10_000),
    "ours; second drag": secondDrag,
  },
  targets: (median) => [
    ...PHASES.map((phase) => ({
      name: `${phase.replace(", ms", "")}: ours ÷ the cheapest peer`,
      value: median("ours", phase) / Math.min(...PEERS.map((peer) => median(peer, phase))),
      atMost: 1,
    })),
    {
      name: "script a move: 10,000 items ÷ 1,000",
      value: median("ours; 10000 items", "its script, ms") / median("ours", "its script, ms"),
      atMost: 1.25,
    },
  ],
}
