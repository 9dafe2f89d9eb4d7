/** A tooltip opens only when the user asks, in either form. */
import assert from "node:assert/strict"
import { test } from "node:test"
import { eventually, sent } from "./support/browser.js"
import { moveTo, pointIn } from "./support/input.js"
import { loadDaisy, tooltipStage } from "./support/tooltips.js"

/** With no delay, a tooltip that is going to open has done so by the next frame. */
const FORMS = {
  "the tag": (attributes = "", id = "a") =>
    `<button id="${id}" ${attributes}>Go<lv-tooltip show-delay="0">Tip ${id}</lv-tooltip></button>`,
  "the attribute": (attributes = "", id = "a") =>
    `<button id="${id}" ${attributes} data-lv-tip="Tip ${id}" data-lv-tip-show-delay="0">Go</button>`,
}

test("what opens a tooltip", async (t) => {
  const { page, start, patch, shows, stillShows, hover } = await tooltipStage(t)
  const press = (key) => page.keyboard.press(key)
  const focused = () => page.evaluate(() => document.activeElement.id)

  for (const [form, button] of Object.entries(FORMS)) {
    await t.test(`${form}: not the focus that a closing dialog gives back`, async () => {
      await start(`${button(`onclick="this.nextElementSibling.showModal()"`)}<dialog><input></dialog>`)
      await hover("#a")
      await shows("Tip a")
      await page.click("#a")
      await page.mouse.move(5, 5)
      await press("Escape")
      await eventually(focused, "a")
      await stillShows()

      await press("Enter")
      await page.waitForSelector("dialog[open]")
      await moveTo(page, "#a")
      await press("Escape")
      await eventually(focused, "a")
      await stillShows()
    })

    await t.test(`${form}: not a script's focus, even just after a Tab`, async () => {
      await start(button() + button("", "b"))
      await press("Tab")
      await shows("Tip a")
      await page.focus("#b")
      await shows()
      await patch(`${button() + button("", "b")}<p>More</p>`)
      await stillShows()
    })

    await t.test(`${form}: a click or Enter closes it, and leaves the menu in sight`, async () => {
      const markup = (text) => `${button(`popovertarget="menu"`)}<p id="menu" popover>${text}</p>`
      await start(markup("Menu"))
      await hover("#a")
      await shows("Tip a")
      await page.mouse.down()
      await stillShows()
      await page.mouse.up()
      await moveTo(page, "#a", { x: 0.3 })
      await patch(markup("Patched"))
      await stillShows()
      await hover("#a")
      await shows("Tip a")

      await start(markup("Menu"))
      await press("Tab")
      await shows("Tip a")
      await press("Enter")
      await page.waitForSelector("#menu:popover-open")
      await stillShows()
    })
  }

  const button = FORMS["the tag"]

  await t.test("not a return to the browser's tab", async () => {
    await start(button())
    await press("Tab")
    await moveTo(page, "#a")
    await shows("Tip a")
    const other = await page.browserContext().newPage()
    await other.bringToFront()
    await eventually(() => page.evaluate(() => document.hasFocus()), false)
    await other.close()
    await page.bringToFront()
    await eventually(() => page.evaluate(() => document.hasFocus()), true)
    assert.equal(await focused(), "a")
    await stillShows()
  })

  await t.test("not an anchor that arrives under a pointer at rest, until that moves", async () => {
    await start(`<button id="plain" style="width: 40px">Go</button>`)
    await hover("#plain")
    await patch(button(`style="width: 40px"`))
    await page.waitForSelector("#a:hover")
    await stillShows()
    await moveTo(page, "#a", { x: 0.3 })
    await shows("Tip a")
  })

  await t.test("an arrow key that a toolbar's script turns into focus", async () => {
    await start(button(`onkeydown="this.nextElementSibling.focus()"`) + button(`tabindex="-1"`, "b"))
    await press("Tab")
    await press("ArrowRight")
    await shows("Tip b")
  })

  await t.test("a Tab that comes from an iframe", async () => {
    await start(`<iframe srcdoc="<input>"></iframe>${button()}`)
    const frame = await (await page.$("iframe")).contentFrame()
    await (await frame.waitForSelector("input")).click()
    await press("Tab")
    await shows("Tip a")
  })

  await t.test("a click into a text field, only when focus is its one trigger", async () => {
    await start(
      `<input id="a" data-lv-tip="Both"><input id="b" data-lv-tip="Hint" data-lv-tip-trigger="focus">`,
    )
    await page.click("#a")
    await stillShows()
    await page.click("#b")
    await page.keyboard.type("a b")
    await page.click("#b")
    await stillShows("Hint")
  })

  const tip = `<lv-tooltip trigger="click">Tip</lv-tooltip>`
  const apart = `<lv-tooltip for="a" trigger="click">Tip</lv-tooltip>`
  const toggles = async (click) => {
    for (const expected of [["Tip"], [], ["Tip"]]) {
      await click()
      await stillShows(...expected)
    }
    await page.mouse.click(5, 5)
    await stillShows()
  }
  await loadDaisy(page)

  for (const [where, markup] of Object.entries({
    "in a label": `<label><input type="checkbox"> Agree <span id="a">?${tip}</span></label>`,
    "in the label of a field elsewhere": `<label for="f">Name <span id="a">?${tip}</span></label><input id="f">`,
    "on a label": `<label><input type="checkbox"> <span id="a">Agree</span>${tip}</label>`,
    "on a field, through its label": `<label id="a" for="f">Name</label>
      <input id="f" data-lv-tip="Tip" data-lv-tip-trigger="click">`,
    "in an element that takes the focus": `<div tabindex="0"><span id="a">?${tip}</span></div>`,
    "in a sortable item": `<lv-sortable-list id="l"><p id="i">Item <span id="a">?${tip}</span></p></lv-sortable-list>`,
    "under an element that stops clicks": `<p onclick="event.stopPropagation()"><b id="a">?${tip}</b></p>`,
    "on a disabled button": `<button id="a" disabled>Pay</button>${apart}`,
    "on a disabled daisyUI button": `<button id="a" class="btn" disabled>Pay</button>${apart}`,
  })) {
    await t.test(`trigger="click" toggles it ${where}`, async () => {
      await start(markup)
      const { x, y } = await pointIn(page, "#a")
      await toggles(() => page.mouse.click(x, y))
    })
  }

  await t.test(`trigger="click" toggles it in a closed shadow root`, async () => {
    await start(`<span id="a"></span>`)
    const tooltip = await page.evaluateHandle((tip) => {
      const root = document.getElementById("a").attachShadow({ mode: "closed" })
      root.innerHTML = `<button>Go${tip}</button>`
      return root.querySelector("lv-tooltip")
    }, tip)
    for (const expected of [true, false, true]) {
      await page.click("#a")
      assert.equal(await tooltip.evaluate(({ open }) => open), expected)
    }
  })

  await t.test(`trigger="click" toggles it with Enter, and Tab closes it`, async () => {
    await start(`<button phx-click="go">Go${tip}</button><span tabindex="0">?${tip}</span><input>`)
    await press("Tab")
    for (const anchor of ["button", "span"]) {
      for (const expected of [["Tip"], [], ["Tip"]]) {
        await press("Enter")
        await stillShows(...expected)
      }
      assert.ok(await page.$(`${anchor}:focus`))
      await press("Tab")
      await stillShows()
    }
    assert.notDeepEqual(await sent(page, "go"), [])
  })
})
