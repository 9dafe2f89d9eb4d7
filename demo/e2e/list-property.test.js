/**
 * Random interleavings of drags, key moves and whatever a server can do. LIST_SEQUENCES sets how many run,
 * and LIST_SEED the first seed. A seed fixes the kind of list and the choices, though not the network's timing.
 */
import assert from "node:assert/strict"
import { describe, test } from "node:test"
import { runSequence } from "./support/list-sequence.js"
import { KINDS, lab } from "./support/lists.js"

const COUNT = Number(process.env.LIST_SEQUENCES ?? 50)
const FIRST = Number(process.env.LIST_SEED ?? 1)
const SEEDS = Array.from({ length: COUNT }, (_, index) => FIRST + index)

const SETUPS = [
  ...KINDS.map((kind) => ({
    name: kind,
    query: { kind, settle: 150 },
    // In a stream, a move that is accepted and not rendered counts as made.
    answers: ["render", "later", "elsewhere", "refuse", ...(kind === "stream" ? [] : ["ignore"])],
  })),
  {
    name: "stream that renders no moves",
    query: { kind: "stream", shared: 1, settle: 0 },
    answers: ["silent", "silent", "refuse"],
  },
]

describe("no id shows twice, and at rest the page has the server's order", { concurrency: true }, () => {
  SETUPS.forEach(({ name, query, answers }, index) => {
    const seeds = SEEDS.filter((seed) => seed % SETUPS.length === index)
    if (!seeds.length) return
    test(name, async (t) => {
      const { page, room, run } = await lab(t, query)
      // A stream that has never had an item cannot claim one with no render: see the limits in the manual.
      if (answers.includes("silent")) await run("insert", { id: "first", list: "spare" })
      const faults = []
      let drops = 0
      for (const seed of seeds) {
        const result = await page.evaluate(runSequence, { seed, room, answers, settle: query.settle })
        drops += result.drops
        if (result.fault) faults.push([`LIST_SEED=${seed}: ${result.fault}`, ...result.steps].join("\n  "))
      }
      t.diagnostic(`${seeds.length} sequences, ${drops} drops, ${faults.length} divergences`)
      assert.ok(!faults.length, faults.join("\n"))
      assert.ok(drops >= seeds.length / 2 || seeds.length < 5, "the sequences hardly dropped anything")
    })
  })
})
