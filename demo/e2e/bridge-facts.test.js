/** The facts that the bridge states, each of which rests on an undocumented part of LiveView. */
import assert from "node:assert/strict"
import { test } from "node:test"
import { connected, eventually } from "./support/browser.js"
import { disconnect, holdTransition, lab, list, listStage, reconnect } from "./support/lists.js"

/** Gives the page `facts`, and `patches`: what they say of each patch of the container `left`. */
function watch(page) {
  return page.evaluate(() => {
    const detail = {}
    document.dispatchEvent(new CustomEvent("lv-facts", { detail }))
    window.facts = detail.facts
    window.patches = []
    document.addEventListener("lv-patch-end", () => {
      const patch = window.facts.patch()
      const left = document.getElementById("left")
      window.patches.push({ diff: patch.diff, isJoin: patch.isJoin, change: left && patch.changeOf(left) })
    })
  })
}

test("a reply shares its number with its diff, and overtakes a diff that a transition holds back", async (t) => {
  const { page, answer, wrap } = await listStage(t, "<p>0</p>")
  await watch(page)
  await answer({ loud: { html: wrap("<p>1</p>") }, quiet: {} })
  await holdTransition(page)
  const found = await page.evaluate(async () => {
    const { facts, liveSocket } = window
    const push = (event) => {
      const reply = facts.nextReply()
      liveSocket.execJS(document.getElementById("bridge"), JSON.stringify([["push", { event }]]))
      return reply
    }
    const loud = push("loud")
    const quiet = await push("quiet")
    const held = facts.isApplied(quiet)
    window.endTransition()
    return {
      held,
      order: quiet - (await loud),
      own: window.patches.at(-1).diff === (await loud),
      applied: facts.isApplied(quiet),
      last: facts.lastArrival() === quiet,
      none: await facts.nextReply(),
    }
  })
  const { held, none, ...rest } = found
  assert.equal(held, false)
  assert.equal(none, undefined)
  assert.deepEqual(rest, { order: 1, own: true, applied: true, last: true })
})

test("a push locks its element until the reply, whose arrival is signalled", async (t) => {
  const { page } = await listStage(t, `<div id="around" phx-click="open">${list("l", "")}</div>`)
  await watch(page)
  const locks = await page.evaluate(async () => {
    const isLocked = () => window.facts.isLocked(document.getElementById("l"))
    const before = isLocked()
    document.getElementById("around").click()
    const during = isLocked()
    await new Promise((resolve) => document.addEventListener("lv-progress", resolve))
    return [before, during, isLocked()]
  })
  assert.deepEqual(locks, [false, true, false])
})

test("a patch says what it does to a stream, and whether it is a join", async (t) => {
  const { page, run } = await lab(t, { kind: "stream", fade: 1 })
  await watch(page)
  const changeAfter = async (...command) => {
    await run(...command)
    return page.evaluate(() => window.patches.splice(0).find(({ change }) => change).change)
  }
  const insert = (id, at, limit = null) => ({ id, at, limit, updateOnly: false })
  assert.deepEqual(await changeAfter("move", { id: "a", list: "left", new: 2 }), {
    ...{ reset: false, deletes: ["left-a"], inserts: [insert("left-a", 2)] },
  })
  assert.deepEqual((await changeAfter("insert", { id: "n", list: "left", new: 0, limit: 9 })).inserts, [
    insert("left-n", 0, 9),
  ])
  assert.equal((await changeAfter("reset", { list: "right" })).reset, false)
  const reset = await changeAfter("reset", { list: "left" })
  assert.deepEqual([reset.reset, reset.inserts.map(({ id }) => id.at(-1)).join("")], [true, "dacbn"])

  await page.$eval("#left-d", (d) => (window.d = d))
  assert.deepEqual(
    await page.evaluate(() => [window.facts.isStreamed(window.d), window.facts.isLeaving(window.d)]),
    [true, false],
  )
  await run("delete", { id: "d" })
  assert.equal(await page.evaluate(() => window.facts.isLeaving(window.d)), true)

  await disconnect(page)
  await reconnect(page)
  await connected(page)
  await eventually(() => page.evaluate(() => window.patches.filter(({ isJoin }) => isJoin).length), 1)
})

test("an adopted item leaves with its new stream's reset, and a discarded one's hook is destroyed", async (t) => {
  const { page, run, shown } = await lab(t, { kind: "stream" })
  await watch(page)
  await page.$eval("#left-a", (a) => {
    document.getElementById("right").prepend(a)
    window.facts.adopt(a)
  })
  await run("reset", { list: "right" })
  assert.equal(await shown(), "b c d | z y x |")

  const { page: other, render } = await listStage(t, "")
  await watch(other)
  await other.evaluate(() => (window.liveSocket.hooks.Spy = { destroyed: () => (window.destroyed = true) }))
  await render(`<p id="spy" phx-hook="Spy"></p>`)
  await other.$eval("#spy", (spy) => window.facts.discard(spy))
  assert.equal(await other.evaluate(() => window.destroyed), true)
})
