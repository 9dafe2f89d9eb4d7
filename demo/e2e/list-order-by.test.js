/** `order-by` keeps a list sorted by its items' keys, wherever a patch puts them. */
import assert from "node:assert/strict"
import { describe, test } from "node:test"
import { eventually, nextFrame, sent, takeErrors } from "./support/browser.js"
import { dragTo, moveTo, pickUp } from "./support/input.js"
import { ABOVE, BELOW, item, labWith, letters, list, listStage, SEED } from "./support/lists.js"

const sorted = (t, options) =>
  labWith(t, { kind: "stream", sorted: true, list: { "order-by": "position" }, ...options })

/** A list with an item for each id in `keys`, in that order. An item whose key is `null` has none. */
function keyed(keys, orderBy = "position", name = "position") {
  const rows = Object.entries(keys).map(
    ([id, key]) => `<div id="${id}" class="card" ${key === null ? "" : `data-${name}="${key}"`}>${id}</div>`,
  )
  return list("l", rows.join(""), `order-by="${orderBy}"`)
}

describe("keys", () => {
  test("are compared by their kind, at first and after each patch", async (t) => {
    const { page, render } = await listStage(t, keyed({ a: 2, b: 3, c: 1 }))
    assert.equal(await letters(page, "#l"), "cab")
    const CASES = [
      ["numbers", { a: 10, b: 9, c: 100, d: 0 }, "dbac"],
      ["signs and decimals", { a: 0.5, b: -2, c: -10, d: 0.25, e: 1 }, "cbdae"],
      ["floats as Elixir writes them", { a: "1.0e3", b: "999.5", c: "1.0e-4", d: 1001 }, "cbad"],
      ["integers past 2^53", { a: 9007199254740993n, b: 9007199254740992n, c: 10n }, "cba"],
      [
        "the ends of 64 bits",
        { a: 2n ** 63n - 1n, b: 2n ** 63n - 2n, c: 1n - 2n ** 63n, d: -(2n ** 63n) },
        "dcba",
      ],
      ["a large integer beside a decimal", { a: 9007199254740993n, b: 9007199254740992n, c: 0.5 }, "cba"],
      ["fractional keys, by code unit", { a: "a1", b: "a0V", c: "Zz", d: "a0", e: "a0l" }, "cdbea"],
      ["numbers among other keys, as text", { a: 9, b: 10, c: "x" }, "bac"],
      ["ties, by id", { c: 1, d: 0, a: 1, b: 1 }, "dabc"],
      ["equal numbers that are written differently", { b: "1", a: "1.0" }, "ab"],
    ]
    const [actual, expected] = [{}, {}]
    for (const [name, keys, order] of CASES) {
      await render(keyed(keys))
      actual[name] = await letters(page, "#l")
      expected[name] = order
    }
    assert.deepEqual(actual, expected)
  })

  test("`desc` reverses the order, and a patch may change the direction or the key", async (t) => {
    const keys = { a: 9, b: 100, c: 10 }
    const { page, render } = await listStage(t, keyed(keys, "position desc"))
    assert.equal(await letters(page, "#l"), "bca")
    await render(keyed(keys))
    assert.equal(await letters(page, "#l"), "acb")
    await render(keyed({ a: "2026-01-02", b: "2025-12-31", c: "2026-03-01" }, "due-on desc", "due-on"))
    assert.equal(await letters(page, "#l"), "cab")
  })

  test("a missing one is reported once, and loses no item", async (t) => {
    const { page, render } = await listStage(t, keyed({ a: 1, b: 2 }, "rank", "rank"))
    await render(keyed({ a: 2, b: null, c: 1, d: null }, "rank", "rank"))
    await render(keyed({ a: 3, b: null, c: 1, d: null, e: null }, "rank", "rank"))
    await nextFrame(page)
    const errors = takeErrors(page)
    assert.equal(errors.length, 1, errors.join("\n"))
    assert.match(errors[0], /order-by/)
    assert.match(errors[0], /data-rank/)
    assert.deepEqual([...(await letters(page, "#l"))].sort(), [..."abcde"])

    await render(keyed({ a: 3, b: 2, c: 1 }, "rank", "rank"))
    assert.equal(await letters(page, "#l"), "cba")
  })
})

for (const kind of ["stream", "for"]) {
  describe(`${kind}, rendered with no regard to order`, { concurrency: 3 }, () => {
    test("a changed key moves an item in two browsers", async (t) => {
      const mine = await sorted(t, { kind })
      const theirs = await mine.join()
      await dragTo(mine.page, item("a"), item("c"), BELOW)
      await eventually(theirs.shown, "b c a d | x y z |")
      await mine.run("move", { id: "d", new: 0 })
      await mine.run("insert", { id: "n", list: "left", new: 2 })
      await mine.rest()
      const orders = ["b c a d | x y z |", "d b c a | x y z |", "d b n c a | x y z |"]
      assert.deepEqual(await theirs.history(), [SEED, ...orders])
      assert.deepEqual(await mine.history(), [SEED, ...orders])
    })

    test("two drops whose renders come late and out of order", async (t) => {
      const { page, script, history, rest, settled } = await sorted(t, { kind, settle: 2000 })
      const drop = (id, index) =>
        page.$eval("#left", (left, ...move) => left.move(...move), id, "left", index)
      await script({ answer: "later", lag: 900 })
      await drop("a", 2)
      await script({ lag: 100 })
      await drop("d", 0)
      await rest()
      assert.deepEqual(await history(), [SEED, "b c a d | x y z |", "d b c a | x y z |"])
      await settled("d b c a | x y z |")
    })

    test("a pending drop keeps its place while others are sorted, and goes back by its key", async (t) => {
      const { page, run, shown, settled } = await sorted(t, { kind })
      await page.$eval("#left", (left) => {
        const answer = new Promise((resolve) => (window.answer = resolve))
        left.removeAttribute("lv-on")
        left.addEventListener("lv-reorder", (event) => event.respondWith(answer))
      })
      await dragTo(page, item("a"), item("d"), ABOVE)
      await run("move", { id: "c", new: 0 })
      assert.equal(await shown(), "c b a d | x y z |")
      await page.evaluate(() => {
        window.lab.pending = 0
        window.answer({ error: "No." })
      })
      await settled("c a b d | x y z |")
    })

    test("a held item keeps its place while others are sorted", async (t) => {
      const { page, run, shown, settled } = await sorted(t, { kind })
      await pickUp(page, item("a"))
      await moveTo(page, item("d"), ABOVE)
      await eventually(shown, "b c a d | x y z |")
      await run("move", { id: "c", new: 0 })
      assert.equal(await shown(), "c b a d | x y z |")
      await page.mouse.up()
      await settled("c b a d | x y z |")
      const [{ old, prev, next }] = await sent(page, "move")
      assert.deepEqual({ old, prev, next }, { old: 1, prev: "b", next: "d" })
    })

    test("someone else's preview keeps its place, and goes back by its key", async (t) => {
      const { page, run, shown, settled } = await sorted(t, {
        kind,
        highlight: true,
        wrapper: { expire: 60_000 },
      })
      const prefix = kind === "stream" ? "left" : "item"
      const show = (seq, phase) =>
        page.$eval("lv-drag-highlight", (highlight, drag) => highlight.show(drag), {
          ...{ drag: "theirs", seq, phase },
          ...{ id: `${prefix}-a`, list: "left", next: `${prefix}-d` },
        })
      await show(0, "move")
      await eventually(shown, "b c a d | x y z |")
      await run("insert", { id: "n", list: "left", new: 0 })
      assert.equal(await shown(), "n b c a d | x y z |")
      await show(1, "cancel")
      await settled("n a b c d | x y z |")
    })

    test("an item that changes lists is sorted into the new one, ahead of its placeholder", async (t) => {
      const mine = await sorted(t, { kind })
      const theirs = await mine.join()
      await mine.script({ answer: "later", lag: 200 })
      await dragTo(mine.page, item("d"), item("y"), ABOVE)
      await eventually(theirs.shown, "a b c | x d y z |")
      await mine.run("move", { id: "z", list: "spare" })
      await mine.run("move", { id: "a", list: "spare", new: 1 })
      await mine.settled("b c | x d y | z a")
      await eventually(theirs.shown, "b c | x d y | z a")
      const last = await theirs.page.$$eval("lv-sortable-list > :last-child", (all) =>
        all.map(({ id }) => id),
      )
      assert.deepEqual(last, ["left-placeholder", "right-placeholder", "spare-placeholder"])
    })

    test("a reset is sorted, in either direction", async (t) => {
      const { run, shown } = await sorted(t, { kind, lists: { right: { "order-by": "position desc" } } })
      assert.equal(await shown(), "a b c d | z y x |")
      await run("reset", { list: "left" })
      await run("reset", { list: "right" })
      assert.equal(await shown(), "d c b a | x y z |")
    })
  })
}

test("a stream's `limit` drops the item that is last by its key", async (t) => {
  const { run, shown } = await sorted(t)
  await run("move", { id: "a", new: 3 })
  await run("insert", { id: "n", list: "left", new: 1, at: 0, limit: 4 })
  assert.equal(await shown(), "b n c d | x y z |")
})

test("a patch moves no node of a list that is in order, and one when one key changed", async (t) => {
  const { page, run, shown } = await sorted(t)
  await page.$eval("#left", (left) => {
    window.moved = new Set()
    new MutationObserver((records) => {
      for (const { addedNodes } of records) for (const node of addedNodes) window.moved.add(node.id)
    }).observe(left, { childList: true })
  })
  const moved = () => page.evaluate(() => [...window.moved].filter(Boolean))
  await run("edit", { id: "b" })
  await run("mark", { id: "d", attributes: { "data-position": 2 ** 40 } })
  await run("move", { id: "x", new: 2 })
  assert.deepEqual(await moved(), [])

  await run("mark", { id: "a", attributes: { "data-position": 2 ** 41 } })
  assert.equal(await shown(), "b! c d a | y z x |")
  assert.deepEqual(await moved(), ["left-a"])
})
