/** `data-lv-tip`: a tooltip with no node of its own. */
import assert from "node:assert/strict"
import { test } from "node:test"
import { eventually, firefox, sent, takeErrors } from "./support/browser.js"
import { moveTo, pointIn } from "./support/input.js"
import {
  announced,
  assertNear,
  boxOf,
  bubbleOf,
  describedBy,
  loadDaisy,
  tooltipStage,
} from "./support/tooltips.js"

const button = (text, attributes = "", id = "a") =>
  `<button id="${id}" data-lv-tip="${text}" ${attributes}>Save</button>`

for (const bridge of [true, false]) {
  test(`data-lv-tip under patches, with ${bridge ? "a" : "no"} bridge`, async (t) => {
    const { page, start, patch, shows, stillShows, hover } = await tooltipStage(t, { bridge })

    await t.test("stays open, follows its text and options, and describes its anchor", async () => {
      const markup = (text, attributes = "") =>
        `${button(text, `aria-describedby="own" ${attributes}`)}<p id="own">Own.</p>`
      await start(markup("One"))
      assert.equal(await page.$("lv-tooltip"), null)
      await page.keyboard.press("Tab")
      await shows("One")
      await page.evaluate(() => addEventListener("lv-hide", () => (window.hid = true)))
      await patch(
        markup("&lt;img src=x&gt; &amp;amp;", `data-lv-tip-placement="right" data-lv-tip-distance="20"`),
      )
      await stillShows("<img src=x> &amp;")
      assertNear((await bubbleOf(page)).left, (await boxOf(page, "#a")).right + 20)
      assert.deepEqual(await describedBy(page, "#a"), ["Own.", "<img src=x> &amp;"])
      if (!firefox) assert.deepEqual(await announced(page, "#a"), ["Save", "Own. <img src=x> &amp;"])
      assert.deepEqual(await page.evaluate(() => [!!window.hid, document.images.length]), [false, 0])
    })

    await t.test("comes and goes with the attribute, for the focus and for the pointer", async () => {
      const bare = `<button id="a">Save</button>`
      for (const arrive of [() => page.keyboard.press("Tab"), () => hover("#a")]) {
        await start(bare)
        await arrive()
        for (const off of [button("Late", "data-lv-tip-disabled"), bare]) {
          await patch(button("Late"))
          await shows("Late")
          await patch(off)
          await shows()
          assert.deepEqual(await describedBy(page, "#a"), [])
        }
      }
    })

    await t.test(
      "carries on when its anchor is rendered anew, and leaves nothing when that goes",
      async () => {
        await start(button("One"))
        await hover("#a")
        await shows("One")
        await patch(button("Two", `data-lv-tip-show-delay="600000"`, "b"))
        await stillShows("Two")
        await patch("")
        await stillShows()
        assert.equal(await page.$("body > [id^=lv-tooltip]"), null)
      },
    )

    await t.test("with as-label, names its anchor before anyone meets it", async () => {
      const name = () => page.$eval("#a", (anchor) => anchor.ariaLabelledByElements?.[0]?.textContent)
      await start(`<button id="a" data-lv-tip="Close" data-lv-tip-as-label></button>`)
      assert.equal(await name(), "Close")
      await patch(`<button id="a" data-lv-tip="Open" data-lv-tip-as-label></button>`)
      assert.equal(await name(), "Open")
      if (!firefox) assert.deepEqual(await announced(page, "#a"), ["Open", ""])
    })
  })
}

test("data-lv-tip in a generated app", async (t) => {
  const { page, start, patch, answer, wrap, shows, stillShows, hover } = await tooltipStage(t, {
    viewport: { hasTouch: true },
  })
  await loadDaisy(page)
  const isAbove = async (selector) => {
    const [bubble, anchor] = [await bubbleOf(page), await boxOf(page, selector)]
    assertNear(bubble.bottom, anchor.top - 8)
    assertNear(bubble.x, anchor.x + anchor.width / 2)
  }

  await t.test("explains a disabled button, also among many", async () => {
    for (const others of ["", "<i></i>".repeat(200)]) {
      await start(button("No card", `class="btn btn-primary" disabled`) + others)
      await hover("#a")
      await shows("No card")
      await isAbove("#a")
      await moveTo(page, "#a", { x: 3 })
      await shows()
    }
  })

  await t.test("outlasts phx-disable-with, and is no part of the label", async () => {
    await start(button("Keeps a draft", `class="btn" phx-click="save" phx-disable-with="Saving"`))
    await answer({ save: { delay: 150 } })
    await hover("#a")
    await shows("Keeps a draft")
    await page.click("#a")
    await eventually(async () => (await sent(page, "save")).length, 1)
    await page.waitForSelector("#a:enabled")
    await moveTo(page, "#a", { x: 0.4 })
    await stillShows()
    await hover("#a")
    await shows("Keeps a draft")
    assert.equal(await page.$eval("#a", (anchor) => anchor.innerHTML), "Save")
  })

  await t.test("stays on an input while typing patches its form", async () => {
    const form = (text) =>
      `<form id="form" phx-change="validate"><label><span class="label">Name</span>
        <input id="a" name="name" class="input" data-lv-tip="${text}"></label></form>`
    await start(form("As on the card"))
    await answer({ validate: { html: wrap(form("Too short")) } })
    await page.keyboard.press("Tab")
    await shows("As on the card")
    await page.keyboard.type("a b")
    await shows("Too short")
    await eventually(() => describedBy(page, "#a"), ["Too short"])
  })

  await t.test("leaves the corners of a join alone, and moves along it in one tooltip", async () => {
    const item = (id) => button(`About ${id}`, `class="btn join-item"`, id)
    await start(`<div class="join">${item("a")}${item("b")}</div>`)
    const corner = () => page.$eval("#b", (last) => getComputedStyle(last).borderTopRightRadius)
    for (const id of ["a", "b"]) {
      await moveTo(page, `#${id}`)
      await shows(`About ${id}`)
      await isAbove(`#${id}`)
    }
    assert.deepEqual([await corner(), (await page.$$("lv-tooltip")).length], ["4px", 1])
  })

  await t.test("serves the shapes of a chart, with the lines of its text", async () => {
    await start(`<svg><rect id="a" y="40" width="30" height="90" data-lv-tip="May"/>
      <circle id="b" cx="200" cy="60" r="9" data-lv-tip="June&#10;12"/></svg>`)
    await hover("#a")
    await shows("May")
    await isAbove("#a")
    const { height } = await bubbleOf(page)
    await moveTo(page, "#b")
    await shows("June 12")
    await isAbove("#b")
    assert.ok((await bubbleOf(page)).height > height * 1.5)
  })

  await t.test("shows over a modal dialog, and takes the first Escape", async () => {
    await start(`<dialog><input>${button("In a dialog")}</dialog>`)
    await page.$eval("dialog", (dialog) => dialog.showModal())
    await page.keyboard.press("Tab")
    await shows("In a dialog")
    await page.keyboard.press("Escape")
    await stillShows()
    assert.ok(await page.$("dialog[open]"))
  })

  await t.test("sends its events from the anchor, so that the server can fill it", async () => {
    const wiring = `lv-on="lv-show->load lv-hide->closed" data-lv-tip-class="wide"`
    const markup = (text) => `<style>.wide { width: 200px }</style>${button(text, wiring)}`
    await start(markup(""))
    await answer({ load: { html: wrap(markup("Loaded")) } })
    await hover("#a")
    await shows("Loaded")
    assert.equal((await bubbleOf(page)).width, 200)
    await page.mouse.move(0, 0)
    await eventually(() => page.evaluate(() => window.pushes.map(({ event }) => event)), ["load", "closed"])
  })

  await t.test("reports a bad option once, by its own name, and uses the default", async () => {
    await start(button("Tip", `data-lv-tip-distance="8px" data-lv-tip-placement="above" data-lv-tip-open`))
    await hover("#a")
    await shows("Tip")
    await patch(button("New", `data-lv-tip-distance="8px" data-lv-tip-placement="above" data-lv-tip-open`))
    await isAbove("#a")
    assert.deepEqual(
      takeErrors(page)
        .map((error) => /<button id="a"> has ([\w-]+)/.exec(error)?.[1])
        .sort(),
      ["data-lv-tip-distance", "data-lv-tip-open", "data-lv-tip-placement"],
    )
  })

  await t.test("opens on a long press, also on a disabled button, until the next touch", async () => {
    await start(button("Held", `phx-click="save"`) + button("No card", `class="btn" disabled`, "b"))
    for (const [selector, text] of [
      ["#a", "Held"],
      ["#b", "No card"],
    ]) {
      const { x, y } = await pointIn(page, selector)
      await page.touchscreen.touchStart(x, y)
      await shows(text)
      await page.touchscreen.touchEnd()
      await stillShows(text)
    }
    await page.touchscreen.tap(5, 5)
    await shows()
    assert.deepEqual(await sent(page, "save"), [])
  })
})
