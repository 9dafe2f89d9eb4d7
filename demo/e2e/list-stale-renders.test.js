/** No item bounces or shows twice while one list's render lags behind another's, or behind the user's drops. */
import assert from "node:assert/strict"
import { test } from "node:test"
import { holdPushes } from "./support/bridge.js"
import { connected, eventually } from "./support/browser.js"
import { moveTo, pickUp } from "./support/input.js"
import { ABOVE, disconnect, item, labWith, press, reconnect } from "./support/lists.js"

/** Moves an item by keys, and waits for the reply. */
async function drop({ page }, id, ...keys) {
  await page.focus(item(id))
  await press(page, "Space", ...keys, "Space")
  await eventually(() => page.evaluate(() => window.lab.pending), 0)
}

async function assertStays({ history, rest, settled }, expected) {
  await history()
  await rest()
  assert.deepEqual(await history(), [expected])
  await settled(expected)
}

/** Gives the main view an event that takes it `slow` ms. */
function keepBusy(page) {
  return page.$eval("output", (output) =>
    window.liveSocket.execJS(output, JSON.stringify([["push", { event: "click" }]])),
  )
}

/** Locks one list, by a push that never reaches the server. */
async function lock(page, selector) {
  await holdPushes(page)
  await page.$eval(selector, (list) =>
    window.liveSocket.execJS(list, JSON.stringify([["push", { event: "click" }]])),
  )
}

for (const kind of ["for", "stream"]) {
  test(`${kind}: an older change to a list does not take back an item that has left it`, async (t) => {
    const lists = await labWith(t, { kind, settle: 3000 })
    await lists.script({ answer: "later", lag: 2000 })
    await lists.run("reset", { list: "left", lag: 1500 })
    await drop(lists, "a", "ArrowRight")
    await lists.history()
    await lists.rest()
    for (const shown of await lists.history()) assert.match(shown, /\| a x y z \|$/)
    await lists.settled()
  })

  test(`${kind}: the render of an item's last drop ends its earlier ones`, async (t) => {
    const lists = await labWith(t, { kind, settle: 3000 })
    await lists.script({ answer: "later", lag: 2500 })
    await drop(lists, "a", "ArrowRight")
    await drop(lists, "a", "ArrowDown")
    await lists.script({ answer: "render" })
    await drop(lists, "a", "ArrowRight")
    await assertStays(lists, "b c d | x y z | a")
  })

  test(`${kind}: so does the render of a later drop in its last list`, async (t) => {
    const lists = await labWith(t, { kind, settle: 3000 })
    await lists.script({ answer: "later", lag: 2500 })
    await drop(lists, "a", "ArrowRight")
    await drop(lists, "a", "ArrowDown")
    await drop(lists, "a", "ArrowRight")
    await lists.script({ lag: 300 })
    await drop(lists, "z", "ArrowRight")
    await assertStays(lists, "b c d | x y | a z")
  })

  test(`${kind}: a swap of neighbours outlasts the render of an earlier swap`, async (t) => {
    const lists = await labWith(t, { kind, shared: true, settle: 3000, list: { swap: true } })
    await lists.script({ answer: "later", lag: 1000 })
    await drop(lists, "b", "ArrowRight")
    await lists.script({ lag: 2000 })
    await drop(lists, "c", "ArrowUp")
    await assertStays(lists, "a c y d | x b z |")
  })
}

for (const kind of ["for", "component"]) {
  test(`${kind}: an item that someone moves out of a locked list shows once`, async (t) => {
    const { page, run, history, settled } = await labWith(t, { kind })
    await lock(page, "#left")
    await run("move", { id: "a", list: "right", new: 0 })
    await page.evaluate(() => window.release())
    await settled("b c d | a x y z |")
    assert.deepEqual(await history(), ["a b c d | x y z |", "b c d | a x y z |"])
  })

  test(`${kind}: it shows once, too, when a lost connection ends that lock`, async (t) => {
    const { page, run, settled } = await labWith(t, { kind })
    await lock(page, "#left")
    await run("move", { id: "a", list: "right", new: 0 })
    await disconnect(page)
    await page.evaluate(() => window.release())
    await reconnect(page)
    await connected(page)
    await settled("b c d | a x y z |")
  })
}

test("an item that is dragged out of a locked list loses its ghost's look with the drop", async (t) => {
  const { page, run, settled } = await labWith(t, { kind: "stream", shared: true })
  await lock(page, "#left")
  await pickUp(page, item("a"))
  await moveTo(page, item("x"), ABOVE)
  await run("insert", { id: "n", list: "spare", new: 0 })
  await page.keyboard.press("Escape")
  await page.mouse.up()
  await page.evaluate(() => window.release())
  await settled("a b c d | x y z | n")
})

test("an item that two components render for a moment is not lost from both", async (t) => {
  const lists = await labWith(t, { kind: "component", slow: 300, settle: 5000, list: { swap: true } })
  await lists.script({ delay: 1000 })
  for (const id of "xz") {
    await lists.page.focus(item(id))
    await press(lists.page, "Space", "ArrowRight", "Space")
  }
  // The view takes this between its renders of the two drops.
  await eventually(() => lists.page.evaluate(() => window.lab.pending), 1)
  await keepBusy(lists.page)
  await lists.rest()
  for (const shown of await lists.history()) assert.equal(shown.match(/x/g)?.length, 1, shown)
  await lists.settled("a b c d | y x | z")
})

test("a render in one view does not end a drop that another view took later", async (t) => {
  const lists = await labWith(t, { kind: "stream", views: true, slow: 1000, settle: 4000 })
  const { page } = lists
  await lists.script({ answer: "later", lag: 1500, echo: 1500 })
  await keepBusy(page)
  for (const [id, key] of [
    ["a", "ArrowRight"],
    ["y", "ArrowDown"],
  ]) {
    await page.focus(item(id))
    await press(page, "Space", key, "Space")
  }
  await assertStays(lists, "b c d | a x z y |")
})
