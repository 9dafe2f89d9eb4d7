import assert from "node:assert/strict"
import { test } from "node:test"
import { eventually, firefox, nextFrame, sent } from "./support/browser.js"
import { moveTo, pickUp, pointIn } from "./support/input.js"
import { stage } from "./support/lab.js"
import { announced, tooltips } from "./support/tooltips.js"

const wrap = (markup) => `<div id="root" phx-hook="LiveBridge" style="padding: 150px">${markup}</div>`

test("what a screen reader gets", { skip: firefox && "needs Chromium's accessibility tree" }, async (t) => {
  const markup = (version) =>
    wrap(`<button id="save" aria-describedby="own">Save<lv-tooltip>Tip ${version}</lv-tooltip></button>
      <button id="icon"><lv-tooltip as-label>Close ${version}</lv-tooltip></button><p id="own">Own.</p>
      <dialog><button id="modal">OK<lv-tooltip>In a dialog</lv-tooltip></button></dialog>`)
  const { page, render } = await stage(t, markup(1))

  await t.test("as-label names its anchor from the start", async () => {
    assert.deepEqual(await announced(page, "#icon"), ["Close 1", ""])
  })

  await t.test("a description, never part of the name: open, patched and closed", async () => {
    await page.keyboard.press("Tab")
    assert.deepEqual(await tooltips(page), ["Tip 1"])
    assert.deepEqual(await announced(page, "#save"), ["Save", "Own. Tip 1"])
    await render(markup(2))
    assert.deepEqual(await announced(page, "#save"), ["Save", "Own. Tip 2"])
    assert.deepEqual(await announced(page, "#icon"), ["Close 2", ""])
    await page.keyboard.press("Escape")
    assert.deepEqual(await announced(page, "#save"), ["Save", "Own. Tip 2"])
  })

  await t.test("a description in a modal dialog", async () => {
    await page.$eval("dialog", (dialog) => dialog.showModal())
    assert.deepEqual(await announced(page, "#modal"), ["OK", "In a dialog"])
  })

  await t.test("no fade with reduced motion, and an outline with forced colours", async () => {
    const look = () =>
      page.$eval("#modal lv-tooltip", (tooltip) => {
        tooltip.show()
        const { animationName, borderTopWidth } = getComputedStyle(
          tooltip.shadowRoot.querySelector("[part~=body]"),
        )
        return [animationName, borderTopWidth]
      })
    assert.deepEqual(await look(), ["show", "0px"])
    const features = [
      { name: "prefers-reduced-motion", value: "reduce" },
      { name: "forced-colors", value: "active" },
    ]
    await (await page.createCDPSession()).send("Emulation.setEmulatedMedia", { features })
    assert.deepEqual(await look(), ["none", "1px"])
  })
})

test("on a touch screen", async (t) => {
  const markup = `<button id="a" phx-click="save">Save<lv-tooltip show-delay="0">Tip</lv-tooltip></button>`
  const { page } = await stage(t, wrap(markup), { viewport: { hasTouch: true } })
  const { x, y } = await pointIn(page, "#a")
  const saves = async () => (await sent(page, "save")).length

  await t.test("a tap activates the button and leaves nothing showing", async () => {
    await page.touchscreen.tap(x, y)
    await eventually(saves, 1)
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 600))) // The length of a long press.
    assert.deepEqual(await tooltips(page), [])
  })

  await t.test("a long press shows the tooltip instead, until the next touch", async () => {
    await page.touchscreen.touchStart(x, y)
    await eventually(() => tooltips(page), ["Tip"])
    await page.touchscreen.touchEnd()
    await nextFrame(page)
    assert.deepEqual([await tooltips(page), await saves()], [["Tip"], 1])
    await page.touchscreen.tap(x, y)
    await eventually(saves, 2)
    assert.deepEqual(await tooltips(page), [])
  })
})

test("none shows during a drag", async (t) => {
  const item = (id) =>
    `<p id="${id}" style="padding: 20px">${id}<lv-tooltip show-delay="0">About ${id}</lv-tooltip></p>`
  const { page } = await stage(
    t,
    wrap(`<button id="before">Before<lv-tooltip show-delay="0">Button</lv-tooltip></button>
      <lv-sortable-list id="list">${item("a")}${item("b")}</lv-sortable-list>
      <p id="native" draggable="true">Drag<lv-tooltip show-delay="0">Native</lv-tooltip></p>`),
  )
  const none = async () => {
    await nextFrame(page)
    assert.deepEqual(await tooltips(page), [])
  }

  await t.test("by pointer", async () => {
    await moveTo(page, "#a")
    await eventually(() => tooltips(page), ["About a"])
    await pickUp(page, "#a")
    await page.waitForSelector("[data-lv-floater]")
    await none()
    await moveTo(page, "#b", { y: 0.8 })
    await none()
    await page.mouse.up()
    await page.mouse.move(0, 0)
    await moveTo(page, "#b")
    await eventually(() => tooltips(page), ["About b"])
  })

  await t.test("by keyboard", async () => {
    await page.mouse.move(0, 0)
    await page.focus("#before")
    await page.keyboard.press("Tab")
    const id = await page.evaluate(() => document.activeElement.id)
    await eventually(() => tooltips(page), [`About ${id}`])
    await page.keyboard.press(" ")
    await none()
    await moveTo(page, "#before")
    await none()
    await page.keyboard.press("Escape")
    await moveTo(page, "#native")
    await eventually(() => tooltips(page), ["Native"])
  })

  await t.test(
    "by the browser's own drag and drop",

    async () => {
      await page.evaluate(() => addEventListener("dragstart", () => (window.started = true)))
      await pickUp(page, "#native")
      await moveTo(page, "#before")
      await page.waitForFunction(() => window.started)
      await none()
      await page.mouse.up()
      await moveTo(page, "#b")
      await eventually(() => tooltips(page), ["About b"])
    },
  )
})
