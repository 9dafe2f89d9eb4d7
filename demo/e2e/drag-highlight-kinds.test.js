/** Previews on each way that LiveView renders a list. */
import assert from "node:assert/strict"
import { test } from "node:test"
import { eventually } from "./support/browser.js"
import { remotelyHeld } from "./support/highlight.js"
import { KINDS, lab } from "./support/lists.js"

/** The lab has no highlight, so this puts one around its LiveView, where no patch removes it. */
function wrapInHighlight() {
  const view = document.querySelector("[data-phx-main]")
  const highlight = document.createElement("lv-drag-highlight")
  const idOf = (id) => document.querySelector(`[data-id="${id}"]`).id
  let seq = 0
  highlight.expire = 60_000
  view.before(highlight)
  highlight.append(view)
  window.hold = (drag, id, list, next) => {
    const message = { drag, phase: "move", id: idOf(id), list, next: idOf(next) }
    window.finish = (phase) => highlight.show({ ...message, seq: seq++, phase })
    highlight.show({ ...message, seq: seq++ })
  }
}

for (const kind of KINDS) {
  test(`a preview outlives patches and hands over to the render with no flash: ${kind}`, async (t) => {
    const { page, run, shown, history, settled } = await lab(t, { kind, settle: 60_000 })
    await page.evaluate(wrapInHighlight)
    await page.evaluate(() => window.hold("g", "b", "right", "y"))
    await eventually(shown, "a c d | x b y z |")
    await history()

    await run("edit", { id: "b" })
    await run("insert", { id: "n", list: "right", next: "z" })
    await run("delete", { id: "a" })
    await page.evaluate(() => window.finish("end"))
    await eventually(() => remotelyHeld(page), [])
    await run("move", { id: "b", list: "right", next: "y" })
    await settled("c d | x b! y n z |")
    assert.deepEqual(await history(), [
      "a c d | x b y z |",
      "a c d | x b! y z |",
      "a c d | x b! y n z |",
      "c d | x b! y n z |",
    ])

    await page.evaluate(() => window.hold("h", "z", "left", "d"))
    await eventually(shown, "c z d | x b! y n |")
    await run("reset", { list: "left" })
    assert.equal(await shown(), "z d c | x b! y n |")
    await page.evaluate(() => window.finish("cancel"))
    await settled("d c | x b! y n z |")
  })
}
