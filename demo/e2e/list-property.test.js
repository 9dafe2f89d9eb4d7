/**
 * Random interleavings of drags, key moves and whatever a server and LiveView can do. A seed fixes the app and
 * the steps, though not the network's timing. docs/testing.md lists the `LIST_` settings.
 */
import assert from "node:assert/strict"
import { test } from "node:test"
import { connected, newRoom, open, takeErrors } from "./support/browser.js"
import { command } from "./support/lab.js"
import { planSequence } from "./support/list-plan.js"
import { enterRoom, runSequence } from "./support/list-sequence.js"
import { press, watch } from "./support/lists.js"

const { LIST_SEQUENCES, LIST_SEED, LIST_INPUT, LIST_PAGES, LIST_CONTROL } = process.env
const MODES = { control: !!LIST_CONTROL }
const FIRST = Number(LIST_SEED ?? 1)
const RUNS =
  LIST_SEQUENCES || LIST_SEED || LIST_INPUT
    ? [{ input: LIST_INPUT ?? "synthetic", count: Number(LIST_SEQUENCES ?? (LIST_SEED ? 1 : 50)) }]
    : [
        { input: "synthetic", count: 40 },
        { input: "real", count: 10 },
      ]

/** A page that plays one sequence after another. */
async function openPlayer(t) {
  const page = await open(t, "/lab/lists", { viewport: { width: 720, height: 600 } })
  const { mouse } = page
  const INPUT = {
    key: (name) => press(page, name),
    pointerdown: ({ x, y }) => mouse.move(x, y).then(() => mouse.down()),
    pointermove: ({ x, y }) => mouse.move(x, y),
    pointerup: () => mouse.up(),
  }
  await page.exposeFunction("realInput", (type, detail) => INPUT[type](detail))
  return page
}

async function play(page, plan, real) {
  const room = newRoom()
  await command(room, { set: { options: plan.options } })
  await page.evaluate(enterRoom, room)
  await page.evaluate(watch)
  const result = await page.evaluate(runSequence, { plan, room, real }).catch(async (error) => {
    await connected(page)
    const log = await page.evaluate(() => JSON.parse(sessionStorage.log ?? "[]"))
    return { log, drops: 0, fault: `the page reloaded (${error.message})` }
  })
  const [error] = takeErrors(page)
  return { ...result, fault: result.fault ?? (error && `the page logged ${error}`) }
}

function describeFault(seed, input, plan, { fault, log }) {
  const settings = Object.entries({ LIST_SEED: seed, LIST_INPUT: input, LIST_CONTROL })
  const replay = settings.flatMap(([name, value]) => (value ? `${name}=${value}` : [])).join(" ")
  const { settle, list } = plan.options
  const app = `${plan.app}${plan.calm ? ", calm" : ""}; settle ${settle}, animation ${list.animation}, latency ${plan.latency}`
  return [`${replay}: ${fault}`, app, ...log].join("\n  ")
}

for (const { input, count } of RUNS) {
  test(`${input} input: no id shows twice, and at rest the page has the server's order`, async (t) => {
    const seeds = Array.from({ length: count }, (_, index) => FIRST + index)
    const faults = []
    const apps = new Map()
    let drops = 0

    // A sequence mostly waits, so many pages play at once.
    async function work(page) {
      while (seeds.length) {
        const seed = seeds.shift()
        const plan = planSequence(seed, MODES)
        const result = await play(page, plan, input === "real")
        drops += result.drops
        apps.set(plan.app, (apps.get(plan.app) ?? 0) + (result.fault ? 1 : 0))
        if (result.fault) faults.push(describeFault(seed, input, plan, result))
      }
    }
    const pages = Number(LIST_PAGES ?? Math.min(Math.ceil(count / 4), input === "real" ? 4 : 12))
    // They open in turn, since a busy machine cannot load them all in time at once.
    const players = []
    while (players.length < pages) players.push(await openPlayer(t))
    await Promise.all(players.map(work))

    t.diagnostic(`${count} sequences, ${drops} drops, ${faults.length} divergences`)
    for (const [app, diverged] of apps) if (diverged) t.diagnostic(`${diverged} in: ${app}`)
    if (faults.length) assert.fail(faults.join("\n\n"))
    assert.ok(drops >= count || count < 5 || MODES.control, "the sequences hardly dropped anything")
  })
}
