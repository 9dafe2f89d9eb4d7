/** The list and the server both own the order: each scenario, on each kind of list, with and without latency. */
import assert from "node:assert/strict"
import { describe, test } from "node:test"
import { connected, eventually, firefox, sent } from "./support/browser.js"
import { dragTo, moveTo, pickUp } from "./support/input.js"
import { ABOVE, BELOW, disconnect, dragging, item, KINDS, lab, reconnect, SEED } from "./support/lists.js"

/** Drops an item, and checks that nothing but the new order shows from then on. */
async function dropsCleanly({ page, history, settled, shown }, id, target, where, expected) {
  await pickUp(page, item(id))
  await moveTo(page, target, where)
  await eventually(shown, expected)
  await history()
  await page.mouse.up()
  await settled(expected)
  assert.deepEqual(await history(), [expected])
}

/** Holds `b` between `x` and `y`. */
async function hold({ page, shown }) {
  await pickUp(page, item("b"))
  await moveTo(page, item("y"), ABOVE)
  await eventually(shown, "a c d | x b y z |")
}

const SCENARIOS = {
  async "a drop within a list, across lists and into an empty list shows once, where it was dropped"(lists) {
    await dropsCleanly(lists, "a", item("c"), BELOW, "b c a d | x y z |")
    await dropsCleanly(lists, "d", item("x"), ABOVE, "b c a | d x y z |")
    await dropsCleanly(lists, "y", "#spare-placeholder", BELOW, "b c a | d x z | y")
    assert.deepEqual((await sent(lists.page, "move")).at(-1), {
      ...{ id: "y", old: 2, new: 0, prev: null, next: null },
      ...{ from: { id: "right" }, to: { id: "spare" } },
    })
    await pickUp(lists.page, "#left-placeholder")
    assert.equal(await dragging(lists.page), false)
    await lists.page.mouse.up()
  },

  async "a render that comes after the reply never shows the old order"(lists) {
    await lists.answer("later")
    await dropsCleanly(lists, "a", item("b"), BELOW, "b a c d | x y z |")
    await dropsCleanly(lists, "c", item("z"), BELOW, "b a d | x y z c |")
  },

  async "the next drag does not wait for the reply to the last"({ page, answer, history, settled }) {
    await answer("render", 250)
    await dragTo(page, item("a"), item("x"), ABOVE)
    await history()
    await dragTo(page, item("a"), "#spare")
    await dragTo(page, item("d"), item("b"), ABOVE)
    await settled("d b c | x y z | a")
    assert.deepEqual(await history(), ["b c d | a x y z |", "b c d | x y z | a", "d b c | x y z | a"])
  },

  async "an item ends where the server put it"({ page, answer, settled }) {
    await answer("elsewhere")
    await dragTo(page, item("b"), item("z"), BELOW)
    await settled("a c d | b x y z |")
    await dragTo(page, item("c"), item("d"), BELOW)
    await settled("c a d | b x y z |")
  },

  async "a refused drop goes back"({ page, answer, rejections, settled }) {
    await answer("refuse")
    await dragTo(page, item("b"), item("y"), ABOVE)
    await settled(SEED)
    assert.deepEqual(await rejections(), ["Not there."])
  },

  async "a drop that crashes the server goes back, and the next one works"(lists) {
    await lists.answer("crash")
    await dragTo(lists.page, item("b"), item("y"), ABOVE)
    await eventually(async () => (await lists.rejections()).length, 1)
    assert.equal(await lists.shown(), SEED)
    await connected(lists.page)
    await lists.answer("render")
    await dropsCleanly(lists, "b", item("y"), ABOVE, "a c d | x b y z |")
  },

  async "going offline ends a drag, a drop goes back, and the next one works"(lists) {
    const { page } = lists
    await hold(lists)
    await disconnect(page)
    await eventually(() => dragging(page), false)
    await page.mouse.up()
    await dragTo(page, item("a"), item("y"), ABOVE)
    await eventually(async () => (await lists.rejections()).length, 1)
    assert.equal(await lists.shown(), SEED)
    await reconnect(page)
    await connected(page)
    await dropsCleanly(lists, "b", item("y"), ABOVE, "a c d | x b y z |")
  },

  async "a drag goes on through edits, inserts, moves and resets, and lands by its neighbours"(lists) {
    await hold(lists)
    for (const [op, rest, expected] of [
      ["edit", { id: "b" }, "a c d | x b! y z |"],
      ["insert", { id: "m", list: "left", new: 1 }, "a m c d | x b! y z |"],
      ["insert", { id: "n", list: "right", new: 0 }, "a m c d | n x b! y z |"],
      ["move", { id: "d", list: "left", new: 0 }, "d a m c | n x b! y z |"],
      ["move", { id: "z", list: "right", new: 0 }, "d a m c | z n x b! y |"],
      ["reset", { list: "left" }, "c m a d | z n x b! y |"],
      ["reset", { list: "right" }, "c m a d | b! y x n z |"],
    ]) {
      await lists.run(op, rest)
      assert.equal(await lists.shown(), expected)
      assert.equal(await lists.page.$eval(".drag-ghost", ({ dataset }) => dataset.id), "b")
    }
    await lists.page.mouse.up()
    await lists.settled("c m a d | b! y x n z |")
  },

  async "a drag whose item is deleted ends, and the item stays gone"(lists) {
    const { page } = lists
    const before = await sent(page, "move")
    await hold(lists)
    await lists.run("delete", { id: "b" })
    assert.equal(await dragging(page), false)
    await page.mouse.up()
    await lists.settled("a c d | x y z |")
    assert.deepEqual(await sent(page, "move"), before)
  },

  async "two browsers that drop at once end on the server's order"(lists, openAnother) {
    const other = await openAnother()
    await hold(lists)
    await pickUp(other.page, item("z"))
    await moveTo(other.page, item("a"), ABOVE)
    await Promise.all([lists, other].map(({ page }) => page.mouse.up()))
    for (const { shown } of [lists, other]) await eventually(shown, "z a c d | x b y |")
    await lists.settled("z a c d | x b y |")
  },
}

// Most of the time goes on waiting for the latency, so the kinds run side by side. Firefox's windows share one mouse.
for (const latency of [0, 300]) {
  describe(`with ${latency} ms of latency`, { concurrency: !firefox }, () => {
    for (const kind of KINDS) {
      test(kind, { concurrency: 1 }, async (t) => {
        // A long `settle`, so that what ends a drop is the server's render and never the timer.
        const query = { kind, settle: 60_000 }
        const lists = await lab(t, query, { latency })
        for (const [name, scenario] of Object.entries(SCENARIOS)) {
          await t.test(name, async (t) => {
            await lists.answer("render")
            await lists.run("seed")
            await scenario(lists, () => lab(t, query, { latency, room: lists.room }))
          })
        }
      })
    }
  })
}
