/** Runs the manual's samples of markup, CSS and JavaScript, as they are written there. */
import assert from "node:assert/strict"
import { test } from "node:test"
import { bridged, bridgeStage, goOffline, logOf } from "./support/bridge.js"
import { eventually, sent } from "./support/browser.js"
import { dragTo, moveTo, orderOf, pickUp } from "./support/input.js"
import { announced, BELOW, cards, letters, press } from "./support/lists.js"
import { samples } from "./support/manual.js"
import { bubbleOf, loadDaisy, tooltips, tooltipStage } from "./support/tooltips.js"

/** Runs a script in the page, with the library that the page has. Names that it does not define are globals. */
function runScript(page, code) {
  const body = code.replace(/^import (\{.*\}) from "lv-elements"$/m, "const $1 = lab")
  return page.evaluate(`(async () => {
    const lab = { ...window.lab, LvSortableList: customElements.get("lv-sortable-list") };
    ${body}
  })()`)
}

test("a tooltip in either form outlasts phx-disable-with", async (t) => {
  const { page, start, hover, shows } = await tooltipStage(t, { on: { save: { delay: 100 } } })
  const forms = [...samples("docs/tooltip.md#the-attribute", 1), ...samples("docs/tooltip.md#the-tag", 1)]
  for (const markup of forms) {
    await start(markup)
    await page.click("[phx-click=save]")
    await page.waitForSelector("[phx-click=save]:not([disabled])")
    await hover("[phx-click=save]")
    await shows("Keeps a draft")
    assert.equal(await page.$eval("[phx-click=save]", (button) => button.textContent), "Save")
  }
})

test("custom properties on the root style a tooltip", async (t) => {
  const { page, start, hover, shows } = await tooltipStage(t)
  await page.addStyleTag({ content: samples("docs/tooltip.md#styling", 1)[0] })
  await start(`<button data-lv-tip="Tip">Go</button>`)
  await hover("#root button")
  await shows("Tip")
  const { style } = await bubbleOf(page, "backgroundColor", "color", "fontSize")
  assert.deepEqual(style, ["rgb(25, 25, 112)", "rgb(255, 255, 255)", "14px"])
})

test("a daisyUI list sorts, and its button has a tooltip", async (t) => {
  const { page } = await bridgeStage(t, samples("docs/tailwind.md#daisyui", 1)[0])
  await loadDaisy(page)
  await page.hover("#intro button")
  await eventually(() => tooltips(page), ["Plays it once"])
  await pickUp(page, "#intro span")
  await moveTo(page, "#outro", BELOW)
  await eventually(() => orderOf(page, "#songs ul"), ["outro", "intro"])
  await page.mouse.up()
  await eventually(
    async () => (await sent(page, "move")).map(({ id, prev }) => [id, prev]),
    [["intro", "outro"]],
  )
})

test("a script answers a drop in the server's place", async (t) => {
  const { page } = await bridgeStage(
    t,
    bridged(`<lv-sortable-list id="l">${cards("abc")}</lv-sortable-list>`),
  )
  await page.evaluate(() => {
    window.list = document.getElementById("l")
    window.save = async ({ id }) => ({ error: `Keep ${id} first.` })
  })
  await runScript(page, samples("docs/sortable-list.md#what-happens-next", 1)[0])
  await dragTo(page, "#a", "#c", BELOW)
  await eventually(() => announced(page), "Could not move a. Keep a first.")
  assert.equal(await letters(page, "#l"), "abc")
})

test("a page translates the announcements", async (t) => {
  const { page } = await bridgeStage(
    t,
    bridged(`<lv-sortable-list id="l">${cards("abc")}</lv-sortable-list>`),
  )
  await runScript(page, samples("docs/sortable-list.md#screen-readers", 1)[0])
  await page.focus("#a")
  await press(page, "Space", "ArrowDown")
  await eventually(() => announced(page), "Platz 2 von 3.")
})

test("a page shows a failed push", async (t) => {
  const { page } = await bridgeStage(t, bridged(`<button id="go" lv-on="click->go">Go</button>`))
  await page.evaluate(() => void (window.showToast = (text) => window.log.push(text)))
  await runScript(page, samples("docs/bridge.md#loading-replies-and-failures", 1)[0])
  await goOffline(page)
  await page.click("#go")
  await eventually(() => logOf(page), ["That failed: disconnected."])
})

test("an element asks the server with a DOM event", async (t) => {
  const markup = bridged(`<x-probe id="stars" lv-on="rate"></x-probe>`)
  const { page } = await bridgeStage(t, markup, { on: { rate: { reply: { average: 4.5 } } } })
  const [method] = samples("docs/custom-elements.md#asking-with-a-dom-event", 1)
  await runScript(page, `await async function (stars) {${method}}.call(document.getElementById("stars"), 5)`)
  assert.deepEqual(await sent(page, "rate"), [{ stars: 5 }])
  assert.equal(await page.$eval("#stars", ({ average }) => average), 4.5)
})

test("composeHooks and delegate mount the demo's hooks", async (t) => {
  const { page, render } = await bridgeStage(t, "")
  await page.evaluate(() => Object.assign(window, window.liveSocket.hooks))
  const [composed] = samples("docs/hooks.md#composehooks", 1)
  const [delegating] = samples("docs/hooks.md#delegate", 1)
  await runScript(page, `${composed};liveSocket.hooks.Phone = Phone`)
  await runScript(page, `${delegating};liveSocket.hooks.Field = Field`)
  await render(`<input id="phone" phx-hook="Phone">
    <input id="tel" type="tel" phx-hook="Field"><input id="text" phx-hook="Field">`)

  for (const id of ["phone", "tel", "text"]) await page.type(`#${id}`, "5550100123")
  assert.deepEqual(await page.$$eval("#stage input", (all) => all.map(({ value }) => value)), [
    "555-010-0123",
    "555-010-0123",
    "5550100123",
  ])
  await page.waitForSelector("#phone.complete")
})
