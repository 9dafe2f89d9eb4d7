/** A tooltip costs the page nothing, and takes from the page only what is meant for it. */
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
  loadWebAwesome,
  tooltipStage,
} from "./support/tooltips.js"

const QUICK = `show-delay="0" hide-delay="0"`

test("a tooltip on someone else's page", async (t) => {
  const { page, start, patch, shows, stillShows, hover } = await tooltipStage(t)
  const events = () => page.evaluate(() => window.pushes.map(({ event }) => event))

  await t.test("can be hovered, and leaves a click to the button under it", async () => {
    const button = (id) =>
      `<button id="${id}" phx-click="${id}" style="display: block; width: 32px; height: 32px">
        <lv-tooltip ${QUICK}>About ${id}</lv-tooltip></button>`
    await start(button("upper") + button("lower"))
    await hover("#lower")
    await shows("About lower")
    const { x, y } = await pointIn(page, "#upper", { y: 0.4 })
    const bubble = await bubbleOf(page)
    assert.ok(bubble.top < y && y < bubble.bottom)
    await page.mouse.move(x, y, { steps: 12 })
    await page.mouse.move(bubble.right - 2, y, { steps: 4 })
    await stillShows("About lower")
    await page.mouse.click(x, y)
    await eventually(events, ["upper"])
    await page.mouse.move(x + 2, y)
    await stillShows()

    await hover("#lower")
    await shows("About lower")
    await page.mouse.move(bubble.right - 2, y)
    await page.mouse.move(bubble.right + 5, y)
    await stillShows()
  })

  await t.test("takes a click on its own link or control, also one that a patch adds", async () => {
    const markup = (more) =>
      `<div phx-click="under" style="height: 60px"></div>
      <p id="a" phx-click="anchor">Terms<lv-tooltip ${QUICK}><a href="#terms">Read</a> ${more}</lv-tooltip></p>`
    await start(markup(""))
    await hover("#a")
    await shows("Read")
    await patch(markup(`<span phx-click="own"><b>Agree</b></span>`))
    for (const selector of ["lv-tooltip a", "lv-tooltip b"]) {
      const { x, y } = await pointIn(page, selector)
      // A hand is never quite still.
      await page.mouse.move(x, y)
      await page.mouse.down()
      await page.mouse.move(x + 1, y)
      await page.mouse.up()
    }
    await eventually(events, ["own"])
    assert.equal(await page.evaluate(() => location.hash), "#terms")
    await stillShows("Read Agree")
  })

  await t.test("outlasts a script's click elsewhere", async () => {
    await start(`<b id="a">Total<lv-tooltip ${QUICK}>Tip</lv-tooltip></b><button id="poll">Poll</button>`)
    await hover("#a")
    await page.$eval("#poll", (button) => button.click())
    await stillShows("Tip")
  })

  await t.test("stays out of what is copied", async () => {
    await start(`<p>One <b>two<lv-tooltip open trigger="manual">Tag</lv-tooltip></b>
      <i id="a" data-lv-tip="Attribute">three</i></p><textarea></textarea>`)
    await moveTo(page, "#a")
    await shows("Tag", "Attribute")
    await page.keyboard.down("Control")
    for (const key of "ac") await page.keyboard.press(key)
    await page.focus("textarea")
    await page.keyboard.press("v")
    await page.keyboard.up("Control")
    await eventually(
      () => page.$eval("textarea", ({ value }) => value.trim().split(/\s+/)),
      ["One", "two", "three"],
    )
  })

  await t.test("keeps its shape under its parent's rules for children, and takes its own", async () => {
    const look = async (rule, attributes = "") => {
      await start(`<style>#a > * { ${rule} } .bold { font-weight: 700 } #a .wide { width: 200px }</style>
        <button id="a"><i></i><lv-tooltip ${QUICK} ${attributes}>A few words</lv-tooltip></button>`)
      await page.keyboard.press("Tab")
      await shows("A few words")
      const { width, height, style } = await bubbleOf(page, "opacity", "color", "pointerEvents")
      return [Math.round(width), Math.round(height), ...style]
    }
    const icons = "width: 16px; height: 16px"
    const plain = await look("")
    assert.deepEqual(await look(icons), plain)
    const more =
      "max-width: 1em; padding: 20px; font-size: 30px; scale: 2; opacity: 0.5; pointer-events: auto"
    assert.deepEqual(await look(`${more}; border: 4px solid; color: red`), plain)
    assert.deepEqual(await look(icons, `class="bold"`), await look("", `class="bold"`))
    assert.deepEqual((await look(icons, `class="wide"`)).slice(0, 2), [200, plain[1]])
    assert.equal(await page.$eval("#a", (button) => button.children.length), 2)
  })

  await t.test("shows from inside an SVG shape, and follows its text", async () => {
    const chart = (text) =>
      `<svg><rect id="a" x="50" width="40" height="90"><lv-tooltip placement="right">${text}</lv-tooltip></rect></svg>`
    await start(chart("12 sold"))
    await hover("#a")
    await shows("12 sold")
    assertNear((await bubbleOf(page)).left, (await boxOf(page, "#a")).right + 8)
    await patch(chart("13 sold"))
    await stillShows("13 sold")
    assert.deepEqual(await describedBy(page, "#a"), ["13 sold"])
  })

  await t.test("says why it does not show in an element that draws no children", async () => {
    await start(`<video id="a" width="80" height="40"><lv-tooltip>Tip</lv-tooltip></video>`)
    await hover("#a")
    const errors = []
    await eventually(() => errors.push(...takeErrors(page)), 1)
    assert.match(errors[0], /<lv-tooltip> is in an element that does not draw it\. .* use data-lv-tip/)
  })

  await t.test("with when-truncated, opens only while text is cut off", async () => {
    const tip = `<lv-tooltip when-truncated ${QUICK}>Whole</lv-tooltip>`
    const cut = "overflow: hidden; white-space: nowrap; text-overflow: ellipsis; line-height: 1"
    const clamp =
      "display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 1; overflow: hidden"
    const text = "aaaa gggg"
    for (const markup of [
      (size) => `<p id="a" style="${size}; ${cut}">${text}${tip}</p>`,
      (size) => `<p id="a" style="${size}"><span style="display: block; ${cut}">${text}</span>${tip}</p>`,
      (size) => `<p style="${size}; ${cut}"><a id="a">${text}${tip}</a></p>`,
      (size) => `<p id="a" style="${size}; ${clamp}">${text}${tip}</p>`,
    ]) {
      const sized = (width) => markup(`font: 20px monospace; width: ${width}`)
      await start(sized("calc(9ch + 0.1px)"))
      await hover("#a", { x: 0.2 })
      await stillShows()
      await patch(sized("calc(9ch - 0.2px)"))
      await shows("Whole")
      await patch(sized("12ch"))
      await shows()
    }
    const field = (value) =>
      `<input id="a" size="5" value="${value}" data-lv-tip="Whole" data-lv-tip-when-truncated>`
    await start(field("a"))
    await page.keyboard.press("Tab")
    await stillShows()
    await start(field("a".repeat(40)))
    await page.keyboard.press("Tab")
    await shows("Whole")
  })

  await t.test(
    "with follow-pointer, moves with the pointer, and points at the anchor for a key",
    async () => {
      const size = `id="a" tabindex="0" style="width: 300px; height: 200px"`
      for (const markup of [
        `<div ${size}><lv-tooltip follow-pointer>Here</lv-tooltip></div>`,
        `<div ${size} data-lv-tip="Here" data-lv-tip-follow-pointer></div>`,
      ]) {
        await start(markup)
        const box = await boxOf(page, "#a")
        // The last point is on the bubble.
        for (const [right, down] of [
          [40, 150],
          [250, 90],
          [250, 70],
        ]) {
          const [x, y] = [Math.round(box.x + right), Math.round(box.y + down)]
          await page.mouse.move(x, y)
          await shows("Here")
          const bubble = await bubbleOf(page)
          assertNear(bubble.x, x)
          assertNear(bubble.bottom, y - 8)
        }
        await page.mouse.move(0, 0)
        await shows()
        await page.keyboard.press("Tab")
        await shows("Here")
        assertNear((await bubbleOf(page)).bottom, box.top - 8)
      }
    },
  )

  await t.test("reaches the control inside a Web Awesome element", async () => {
    /** Only Chromium's driver reads descriptions from the accessibility tree. */
    const heard = async (host, control, name) => {
      const selector = `${host} >>> ${control}`
      if (!firefox) return announced(page, selector)
      const names = await page.$eval(selector, (element) => element.ariaLabelledByElements?.[0]?.textContent)
      return [names ?? name, (await describedBy(page, selector)).join(" ")]
    }
    const markup = (version) =>
      `<wa-button id="a">Save<lv-tooltip>Tip ${version}</lv-tooltip></wa-button>
      <wa-button id="b" data-lv-tip="Attribute ${version}">Send</wa-button>
      <wa-button id="c"><lv-tooltip as-label>Close ${version}</lv-tooltip></wa-button>
      <wa-button id="d" data-lv-tip="Undo ${version}" data-lv-tip-as-label></wa-button>`
    await start(markup(1))
    await loadWebAwesome(page, "button")
    await eventually(() => heard("#c", "button"), ["Close 1", ""])
    await eventually(() => heard("#d", "button"), ["Undo 1", ""])
    await page.keyboard.press("Tab")
    await shows("Tip 1")
    assert.deepEqual(await heard("#a", "button", "Save"), ["Save", "Tip 1"])
    await page.keyboard.press("Tab")
    await shows("Attribute 1")
    await patch(markup(2))
    assert.deepEqual(await heard("#b", "button", "Send"), ["Send", "Attribute 2"])
    assert.deepEqual(await heard("#c", "button"), ["Close 2", ""])
    assert.deepEqual(await heard("#d", "button"), ["Undo 2", ""])
  })

  await t.test("describes each control in a shadow root as the focus reaches it", async () => {
    await start(`<span id="a" data-lv-tip="A date"></span>`)
    await page.$eval("#a", (host) => {
      host.attachShadow({ mode: "open" }).innerHTML = `<input id="day"><input id="month">`
    })
    for (const field of ["#a >>> #day", "#a >>> #month"]) {
      await page.keyboard.press("Tab")
      await shows("A date")
      assert.deepEqual(await describedBy(page, field), ["A date"])
      if (!firefox) assert.equal((await announced(page, field))[1], "A date")
    }
  })

  await loadDaisy(page)

  await t.test("opens for a disabled daisyUI button or link, which stays out of reach", async () => {
    await start(`<button id="a" class="btn" disabled>Pay</button><lv-tooltip for="a">No card</lv-tooltip>
      <a id="b" class="btn btn-disabled" phx-click="go">Go<lv-tooltip>Not yet</lv-tooltip></a>
      <button id="c" phx-click="other">Other</button>`)
    await hover("#a")
    await shows("No card")
    await moveTo(page, "#b")
    await shows("Not yet")
    for (const selector of ["#b", "#c"]) await page.click(selector)
    await eventually(async () => (await sent(page, "other")).length, 1)
    assert.deepEqual(await events(), ["other"])
    await shows()
  })

  await t.test("takes daisyUI's colours and radius from around its anchor, unless ours are set", async () => {
    const STYLES = ["backgroundColor", "color", "borderTopLeftRadius"]
    const themed = "background: var(--color-neutral); color: var(--color-neutral-content)"
    for (const button of [
      `<button id="a">Go<lv-tooltip>Tip</lv-tooltip></button>`,
      `<button id="a" data-lv-tip="Tip">Go</button>`,
    ]) {
      const look = async (attributes) => {
        await start(
          `<p ${attributes}>${button}<i style="${themed}; border-radius: var(--radius-field)"></i></p>`,
        )
        await page.keyboard.press("Tab")
        await shows("Tip")
        return (await bubbleOf(page, ...STYLES)).style
      }
      const theme = () =>
        page.$eval("p > i", (i, names) => names.map((name) => getComputedStyle(i)[name]), STYLES)
      for (const name of ["light", "dark"])
        assert.deepEqual(await look(`data-theme="${name}"`), await theme())
      assert.deepEqual(
        await look(`data-theme="dark" style="--lv-tooltip-background: #ff0; --lv-tooltip-radius: 1px"`),
        ["rgb(255, 255, 0)", "rgb(24, 24, 27)", "1px"],
      )
    }
  })
})
