/** The README's comparison. Each test does the same to a usual hand-written hook and to the library. */
import { build } from "esbuild"
import assert from "node:assert/strict"
import { test } from "node:test"
import { fileURLToPath } from "node:url"
import { bridgeStage, holdPushes, logOf, logsErrors } from "./support/bridge.js"
import { eventually, nextFrame, sent } from "./support/browser.js"
import { moveTo, pickUp, pointIn } from "./support/input.js"
import { announced, BELOW, press } from "./support/lists.js"
import { ROOT } from "./support/manual.js"
import { rows } from "./support/plain.js"
import { tooltips } from "./support/tooltips.js"

const HOOKS = `
  import Sortable from "sortablejs"
  import tippy from "tippy.js"

  Object.assign(liveSocket.hooks, {
    Sortable: {
      mounted() {
        const onEnd = ({ item, newIndex }) => this.pushEvent("move", { id: item.id, new: newIndex }, note)
        const note = (reply) => log.push(reply)
        new Sortable(this.el, { forceFallback: true, fallbackOnBody: true, onEnd })
      },
    },
    Tippy: { mounted() { tippy(this.el) } },
    Push: { mounted() { this.el.addEventListener("click", () => this.pushEvent("go", {})) } },
    One: { mounted: () => log.push("one") },
    Two: { mounted: () => log.push("two") },
  })`
const { outputFiles } = await build({
  stdin: { contents: HOOKS, resolveDir: fileURLToPath(ROOT) },
  bundle: true,
  write: false,
})

const LISTS = {
  hook: (items) => `<div id="list" phx-hook="Sortable">${items}</div>`,
  ours: (items) =>
    `<lv-sortable-list id="list" phx-hook="LiveBridge" lv-on="lv-reorder->move" settle="Infinity">${items}</lv-sortable-list>`,
}

/** A page with the hooks above. `patch` renders the markup again, with a change after it. */
async function show(t, markup, options) {
  const { page, render } = await bridgeStage(t, "", options)
  await page.addScriptTag({ content: outputFiles[0].text })
  await page.addStyleTag({ content: "#list .row { height: 40px }" })
  let patches = 0
  const patch = (html = markup) => render(`${html}<p>${patches++}</p>`)
  await patch()
  return { page, patch }
}

const order = (page) => page.$$eval("#list > .row", (items) => items.map(({ id }) => id).join(""))

/** Holds `a` below `c`. */
async function holdFirstLast(page) {
  const { x, y } = await pointIn(page, "#c", BELOW)
  await pickUp(page, "#a")
  await page.waitForSelector(".sortable-ghost, .drag-ghost")
  await page.mouse.move(x, y, { steps: 3 })
  await eventually(() => order(page), "bca")
}

test("a patch in the middle of a drag", async (t) => {
  for (const [kind, last] of Object.entries({ hook: "c", ours: "a" })) {
    const { page, patch } = await show(t, LISTS[kind](rows("abc")))
    await holdFirstLast(page)
    // Read as the patch ends: SortableJS moves the item again on its next tick.
    await page.evaluate(() => {
      const note = () => window.log.push(document.querySelector("#list > .row:last-of-type").id)
      document.addEventListener("phx:update", () => queueMicrotask(note), { once: true })
    })
    await patch()
    assert.deepEqual(await logOf(page), [last], kind)
    await page.mouse.up()
  }
})

test("a patch between a drop and its render", async (t) => {
  for (const [kind, expected] of Object.entries({ hook: "abc", ours: "bca" })) {
    const { page, patch } = await show(t, LISTS[kind](rows("abc")), { on: { move: { reply: {} } } })
    await page.evaluate(() => addEventListener("lv-reply", () => window.log.push({})))
    await holdFirstLast(page)
    await page.mouse.up()
    await eventually(() => logOf(page), [{}])
    await patch()
    assert.equal(await order(page), expected, kind)
  }
})

test("a drop that cannot be sent", async (t) => {
  for (const [kind, expected] of Object.entries({ hook: "bca", ours: "abc" })) {
    const { page } = await show(t, LISTS[kind](rows("abc")))
    await page.evaluate(() => new Promise((done) => window.liveSocket.disconnect(done)))
    await holdFirstLast(page)
    await page.mouse.up()
    await page.waitForSelector(".sortable-ghost, .drag-ghost", { hidden: true })
    await eventually(() => order(page), expected, kind)
  }
})

test("sorting with keys", async (t) => {
  for (const [kind, expected] of Object.entries({ hook: "abc", ours: "bac" })) {
    const { page } = await show(t, `<button id="before">Before</button>${LISTS[kind](rows("abc"))}`)
    await page.focus("#before")
    await press(page, "Tab", "Space", "ArrowDown")
    await nextFrame(page)
    assert.equal(await order(page), expected, kind)
    if (kind === "ours") await eventually(() => announced(page), "Position 2 of 3 in the list.")
  }
})

test("a patch that changes an open tooltip's text", async (t) => {
  const tippies = (page) => page.$$eval(".tippy-content", (all) => all.map(({ textContent }) => textContent))
  for (const [attribute, read, expected] of [
    [`phx-hook="Tippy" data-tippy-content`, tippies, "Old"],
    ["data-lv-tip", tooltips, "New"],
  ]) {
    const button = (text) => `<button id="go" ${attribute}="${text}">Go</button>`
    const { page, patch } = await show(t, button("Old"))
    await moveTo(page, "#go")
    await eventually(() => read(page), ["Old"])
    await patch(button("New"))
    await nextFrame(page)
    assert.deepEqual(await read(page), [expected])
  }
})

test("a patch inside an element whose push awaits its reply", async (t) => {
  for (const [attributes, expected] of [
    [`phx-hook="Push"`, "Old"],
    [`phx-hook="LiveBridge" lv-on="click->go"`, "New"],
  ]) {
    const panel = (text) => `<div id="panel" ${attributes}><b>${text}</b></div>`
    const { page, patch } = await show(t, panel("Old"))
    const release = await holdPushes(page)
    await page.click("#panel b")
    await patch(panel("New"))
    assert.equal(await page.$eval("#panel", ({ textContent }) => textContent), expected)
    await release()
    await eventually(() => sent(page, "go"), [{}])
  }
})

test("two hooks on one element", async (t) => {
  const { page, patch } = await show(t, `<p id="plain" phx-hook="One Two"></p>`)
  await logsErrors(page, `unknown hook found for "One Two"`)
  await patch(`<p id="ours" phx-hook="LiveBridge" lv-hooks="One Two"></p>`)
  assert.deepEqual(await logOf(page), ["one", "two"])
})
