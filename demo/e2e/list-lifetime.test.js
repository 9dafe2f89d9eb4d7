import assert from "node:assert/strict"
import { test } from "node:test"
import { eventually, firefox, nextFrame, sent, takeErrors } from "./support/browser.js"
import { dragTo, moveTo, pickUp } from "./support/input.js"
import { BELOW, cards, letters, list, listStage, press } from "./support/lists.js"

test("each mistake in the markup gets one message, and the other lists work", async (t) => {
  const markup = (note) =>
    list("bare", `<div>${note}</div>`) +
    list("twice", cards("pq", 'data-id="same"')) +
    list("nowhere", cards("s"), 'container="tbody"') +
    list("broken", cards("u"), 'handle="[["') +
    list("odd", cards("v"), 'pull="clone" max="few"') +
    list("l", cards("ab"))
  const { page, render } = await listStage(t, markup("first"))
  await render(markup("second"))
  for (const selector of ["#bare div", "#s", "#u"]) await dragTo(page, selector, "#b")
  await dragTo(page, "#a", "#b", BELOW)
  assert.deepEqual(
    (await sent(page, "move")).map(({ id }) => id),
    ["a"],
  )
  assert.equal(await letters(page, "#twice"), "samesame")
  const messages = takeErrors(page).map((error) =>
    error
      .match(/id="(\w+)"> (.*\.)/)
      .slice(1)
      .join(" "),
  )
  assert.deepEqual(messages.sort(), [
    "bare has an item with no id. Give it one, or leave it out with the items attribute.",
    'broken has handle="[[", which is not a selector. Correct it.',
    'nowhere has container="tbody", which matches nothing inside it. Correct the selector.',
    'odd has max="few". Write a number.',
    'odd has pull="clone". Write move, copy or none.',
    "twice has items with the same id or data-id. Give each its own.",
  ])
})

test("a list that a patch moves keeps its selection and its drag, and still pushes once", async (t) => {
  const [own, other] = [list("l", cards("abc"), "multiple"), list("r", cards("x"))]
  const { page, render } = await listStage(t, own + other)
  await page.click("#b")
  await pickUp(page, "#b")
  for (const markup of [other + own, `<div>${own}</div>`, own + other]) await render(markup)
  await moveTo(page, "#c", BELOW)
  await page.mouse.up()
  assert.deepEqual(
    (await sent(page, "move")).map(({ items }) => items),
    [["b"]],
  )
  assert.equal(await page.$eval(".drag-selected", ({ id }) => id), "b")
})

/** Runs in the page, and keeps the set of timers and frames that have yet to fire. */
function countTimers() {
  const pending = (window.timers = new Set())
  for (const [start, stop] of [
    ["setTimeout", "clearTimeout"],
    ["setInterval", "clearInterval"],
    ["requestAnimationFrame", "cancelAnimationFrame"],
  ]) {
    const [nativeStart, nativeStop] = [window[start], window[stop]]
    window[start] = (run, ...rest) => {
      const id = nativeStart(
        (...given) => {
          if (start !== "setInterval") pending.delete(start + id)
          run(...given)
        },
        ...rest,
      )
      // The socket always has a heartbeat to wait for.
      if (!/heartbeat/i.test(`${run}`)) pending.add(start + id)
      return id
    }
    window[stop] = (id) => (pending.delete(start + id), nativeStop(id))
  }
}

test(
  "200 cycles of mounting, using and removing lists leave no listener, timer or node",
  { skip: firefox && "Firefox's driver cannot count listeners or collect garbage" },
  async (t) => {
    const markup =
      list("l", cards("ab"), 'group="g" multiple animation="0"') + list("r", cards("x"), 'group="g"')
    const { page, render } = await listStage(t, "")
    const driver = await page.createCDPSession()
    const uses = [
      () => press(page, "Tab", "Space", "ArrowRight", "Space"),
      () => press(page, "Tab", "Shift+Space", "Space", "ArrowDown"),
      async () => {
        await page.mouse.move(100, 80)
        await page.mouse.down()
        await page.mouse.move(320, 200)
        assert.equal(await page.evaluate(() => document.getElementById("a").parentElement.id), "r")
      },
    ]
    const cycle = async (count) => {
      await render(markup)
      const use = uses[count % 10]
      await use?.()
      await render("")
      if (use === uses[2]) await page.mouse.up()
    }
    const counters = async () => {
      await page.mouse.click(900, 600)
      await nextFrame(page)
      await driver.send("HeapProfiler.collectGarbage")
      const { nodes, jsEventListeners } = await driver.send("Memory.getDOMCounters")
      return { nodes, jsEventListeners, timers: await page.evaluate(() => window.timers.size) }
    }
    await page.evaluate(countTimers)
    const { nodes } = await counters()
    // The first use of each kind sets up what the whole page shares.
    for (let count = 0; count < 3; count++) await cycle(count)
    await eventually(() => page.evaluate(() => window.timers.size), 0)
    // The browser keeps the last input's target for a while, which must not get into the baseline.
    await eventually(async () => (await counters()).nodes, nodes)
    const before = await counters()
    for (let count = 0; count < 200; count++) await cycle(count)
    await eventually(counters, before)
    assert.equal((await sent(page, "move")).length, 21)
    assert.equal(await page.$("[data-lv-announcer]"), null)
  },
)
