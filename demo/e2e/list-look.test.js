/** How a drag looks on a page with no rules for it, and the picture under the pointer. */
import assert from "node:assert/strict"
import { test } from "node:test"
import { eventually, firefox } from "./support/browser.js"
import { moveTo, pickUp, pointIn } from "./support/input.js"
import { BELOW, list, press } from "./support/lists.js"
import { boxOf, pixel, plain, rows } from "./support/plain.js"

const COPY = "[data-lv-floater]"
const addDaisy = (page) => page.addStyleTag({ path: "node_modules/daisyui/daisyui.css" })
const styleOf = (page, selector, ...names) =>
  page.$eval(selector, (node, names) => names.map((name) => getComputedStyle(node)[name]), names)
const shot = async (page, selector) => {
  const { x, y, width, height } = await boxOf(page, selector)
  return page.screenshot({ clip: { x, y, width, height }, encoding: "base64", captureBeyondViewport: false })
}

/** Picks an item up and carries it sideways by 400 px, clear of its list. */
async function carry(page, selector) {
  const { x, y } = await pointIn(page, selector)
  await pickUp(page, selector)
  await page.mouse.move(x + 400, y)
}

test("the copy is opaque and raised, the ghost is faded, and the cursor grabs", async (t) => {
  const { page, show, abandon } = await plain(t)
  const beside = '<div style="width: 600px; height: 200px; background: red"></div>'
  const table = '<table><tbody><tr id="a"><td style="padding: 12px 60px">a</td></tr></tbody></table>'
  for (const [markup, behind, color] of [
    [list("l", rows("ab")), "", [255, 255, 255]],
    [list("l", table, 'container="tbody"'), "", [255, 255, 255]],
    [list("l", rows("ab")), "background: #123", [17, 34, 51]],
    [list("l", rows("ab", 'style="background: #0008"')), "background: #ff0", [119, 119, 0]],
  ]) {
    await show(`<div class="board"><div style="${behind}">${markup}</div>${beside}</div>`)
    assert.deepEqual(await styleOf(page, "#a", "cursor"), ["grab"])
    await carry(page, "#a")
    const { right, y, height, bottom } = await boxOf(page, COPY)
    assert.deepEqual(await pixel(page, right - 10, y + height / 2), color)
    assert.ok((await pixel(page, right - 30, bottom + 4))[0] < 245, "it has a shadow")
    assert.deepEqual(await styleOf(page, "#a", "opacity", "cursor"), ["0.4", "grabbing"])
    await abandon()
  }
})

test("any rule of the page overrides a default, and drag-class rules apply as if the copy were in the list", async (t) => {
  const { page } = await plain(
    t,
    `<style>
      @layer base { * { cursor: help } .drag-ghost { opacity: 0.9 } }
      #l > .row.drag-item { background: transparent; color: red; box-shadow: none; transition: all 60s }
      #l .drag-item b { color: blue }
    </style>${list("l", '<div id="a" class="row">a <b>b</b></div>')}`,
  )
  await carry(page, "#a")
  assert.deepEqual(await styleOf(page, "#a", "opacity", "cursor", "color"), ["0.9", "help", "rgb(0, 0, 0)"])
  assert.deepEqual(await styleOf(page, COPY, "backgroundColor", "color", "boxShadow"), [
    "rgba(0, 0, 0, 0)",
    "rgb(255, 0, 0)",
    "none",
  ])
  assert.deepEqual(await styleOf(page, `${COPY} b`, "color"), ["rgb(0, 0, 255)"])
})

test("a keyboard lift and a selection show, on bare HTML and on daisyUI's cards", async (t) => {
  const { page, show } = await plain(t)
  for (const card of ["row", "card card-border bg-base-100 p-4"]) {
    if (card !== "row") await addDaisy(page)
    await show(list("l", rows("ab").replaceAll('"row"', `"${card}"`), "multiple"))
    await page.focus("#a")
    await press(page, "ArrowDown", "ArrowUp")
    const looks = [await shot(page, "#a")]
    for (const keys of [["Space"], ["Escape", "Shift+Space"]]) {
      await press(page, ...keys)
      const { right, y, height } = await boxOf(page, "#a")
      const [red, , blue] = await pixel(page, right - 20, y + height / 2)
      assert.ok(blue - red > 10, `${card} is tinted after ${keys}`)
      looks.push(await shot(page, "#a"))
    }
    assert.equal(new Set(looks).size, 3)
  }
})

test(
  "they show in forced colours too",
  { skip: firefox && "Firefox's driver cannot emulate a media feature" },
  async (t) => {
    const { page } = await plain(t, list("l", rows("ab"), "multiple"))
    const driver = await page.createCDPSession()
    await driver.send("Emulation.setEmulatedMedia", {
      features: [{ name: "forced-colors", value: "active" }],
    })
    await page.click("#b")
    assert.deepEqual(await styleOf(page, "#b", "outlineStyle"), ["solid"])
    await press(page, "Space")
    assert.deepEqual(await styleOf(page, "#b", "outlineStyle"), ["double"])
  },
)

test("a drag of several shows their count", async (t) => {
  const reset = "<style>@layer base { * { padding: 0; border: 0 } }</style>"
  const { page } = await plain(t, reset + list("l", rows("abcd"), "multiple"))
  for (const id of "abd") await page.click(`#${id}`)
  await carry(page, "#b")
  const [count, copy] = [await boxOf(page, "[data-lv-count]"), await boxOf(page, COPY)]
  assert.ok(count.width > 15)
  assert.equal(await page.$eval("[data-lv-count]", (badge) => badge.textContent), "3")
  assert.ok(
    count.left < copy.right && count.right > copy.right && count.top < copy.top && count.bottom > copy.top,
  )
  await page.mouse.up()
  assert.equal(await page.$("[data-lv-count]"), null)
})

test("the copy is pixel for pixel the item, whatever rules style it, and shifts nothing", async (t) => {
  const { page, show, abandon } = await plain(t)
  await page.evaluate(() =>
    customElements.define(
      "x-chip",
      class extends HTMLElement {
        constructor() {
          super()
          window.chips = (window.chips ?? 0) + 1
          this.attachShadow({ mode: "open" }).innerHTML =
            "<style>i { background: gold }</style><i>#<slot></slot></i>"
        }
      },
    ),
  )
  const style = `<style>
    #l { font: italic 14px/20px serif; color: navy; --edge: green } #l > :not(:last-child) { margin-bottom: 16px }
    #l > * { display: flex; gap: 6px; align-items: center; background: white }
    #l > :nth-child(odd) { background: pink } #l > :last-child { background: black }
    #a { border-left: 4px solid var(--edge) } #l > :first-child::before { content: "★"; color: red }
    #l .drag-item { box-shadow: none } .drag-ghost { opacity: 1 }
  </style>`
  const dot =
    "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='9' height='9'%3E%3Cpath d='M0 0h9v9H0z' fill='teal'/%3E%3C/svg%3E"
  const content = `<x-chip>chip</x-chip><img alt="" src="${dot}"><svg width="9" height="9"><path d="M0 0h9v9z"/></svg>`
  await show(
    `${style}${list("l", `<div id="a" class="row">${content}</div>${rows("bc")}`)}<p id="after">After</p>`,
  )
  await page.$eval("img", (image) => image.decode())
  const before = [await shot(page, "#a"), await boxOf(page, "#after"), await shot(page, "#c")]
  await carry(page, "#a")
  const during = [await shot(page, COPY), await boxOf(page, "#after"), await shot(page, "#c")]
  assert.deepEqual(during[1], before[1])
  assert.ok(during[2] === before[2], "the last item is still last")
  assert.ok(during[0] === before[0], "the copy looks as the item does")
  assert.equal(await page.evaluate(() => window.chips), 1)
  await abandon()
})

test("a margin that reaches out of the item does not push its copy's content down", async (t) => {
  const { page, show, abandon } = await plain(t)
  for (const style of ["", "padding-top: 1px", "display: flex"]) {
    const content = "<div><h3>Title</h3><p>Text</p></div>"
    await show(list("l", `<div id="a" style="${style}">${content}</div>${rows("b")}`))
    await carry(page, "#a")
    for (const part of ["h3", "p"]) {
      const offset = async (root) =>
        (await boxOf(page, `${root} ${part}`)).top - (await boxOf(page, root)).top
      assert.ok(Math.abs((await offset(COPY)) - (await offset("#a"))) < 0.5, `${part} in "${style}"`)
    }
    await abandon()
  }
})

test("the copy shows what was chosen and typed, and loads and plays nothing", async (t) => {
  const content = `<b>grip</b><select aria-label="S"><option>one</option><option>two</option></select>
    <textarea aria-label="T"></textarea><input type="radio" name="r" aria-label="R">
    <iframe title="F" srcdoc="<script>parent.loads = (parent.loads ?? 0) + 1</script>"></iframe><video autoplay muted></video>`
  const { page } = await plain(t, list("l", `<div id="a">${content}</div>`, 'handle="b"'))
  await page.select("select", "two")
  await page.type("textarea", "typed")
  await page.click("input")
  await eventually(() => page.evaluate(() => window.loads), 1)
  await carry(page, "#a b")
  const found = await page.$eval(COPY, (copy) => [
    ...[...copy.querySelectorAll("select, textarea")].map(({ value }) => value),
    ...[copy, document.getElementById("a")].map((node) => node.querySelector("input").checked),
    copy.querySelector("iframe, video"),
  ])
  assert.deepEqual(found, ["two", "typed", true, true, null])
})

test("under zoom and scaling the copy has the item's size, and stays under the pointer", async (t) => {
  const { page, show, abandon } = await plain(t)
  for (const rule of [
    "#around { zoom: 0.9 }",
    "html { zoom: 1.25 }",
    "#around { scale: 0.5; transform-origin: 0 0 }",
  ]) {
    await show(
      `<style>${rule}</style><div id="around" style="margin: 200px 100px">${list("l", rows("ab"))}</div>`,
    )
    const item = await boxOf(page, "#b")
    await carry(page, "#b")
    const copy = await boxOf(page, COPY)
    const off = [copy.x - item.x - 400, copy.y - item.y, copy.width - item.width, copy.height - item.height]
    assert.ok(
      off.every((pixels) => Math.abs(pixels) < 1),
      `${rule}: ${off}`,
    )
    await abandon()
  }
})

test("the copy glides onto its item at a drop and at Escape, and a refused item slides home", async (t) => {
  const { page, answer } = await plain(t, list("l", rows("abc"), 'animation="60000"'))
  /** Where the picture ends up, and the item. */
  const landing = () =>
    page.evaluate(() => {
      const copy = document.querySelector("html > [data-lv-copy]")
      const hidden = getComputedStyle(document.getElementById("a")).opacity
      for (const animation of document.getAnimations()) animation.finish()
      const [from, to] = [copy, document.getElementById("a")].map((node) => node.getBoundingClientRect())
      return [hidden, Math.round(Math.hypot(from.x - to.x, from.y - to.y)), to.y]
    })
  await carry(page, "#a")
  await press(page, "Escape")
  assert.deepEqual(await landing(), ["0", 0, 20])
  await page.mouse.up()
  await pickUp(page, "#a")
  await moveTo(page, "#b", { x: 0.9, ...BELOW })
  await page.mouse.up()
  assert.deepEqual(await landing(), ["0", 0, 60])
  await eventually(() => page.$("[data-lv-copy]"), null)

  await answer({ move: { reply: { error: "No." } } })
  await page.evaluate(() => addEventListener("lv-reorder-rejected", () => (window.refused = true)))
  await pickUp(page, "#c")
  await moveTo(page, "#b", { y: 0.1 })
  await page.mouse.up()
  await page.waitForFunction(() => window.refused && !document.querySelector("[data-lv-copy]"))
  assert.notEqual((await styleOf(page, "#c", "translate"))[0], "none")
})

test("someone else's drag is outlined on daisyUI's components", async (t) => {
  const kinds = ["card", "list-row", "btn", "badge", "alert"]
  const items = kinds.map((kind) => `<div id="${kind}" class="${kind}">${kind}</div>`).join("")
  const { page } = await plain(
    t,
    `<lv-drag-highlight id="h">${list("l", items, 'class="list"')}</lv-drag-highlight>`,
  )
  await addDaisy(page)
  for (const id of kinds) {
    await page.$eval("#h", (h, id) => h.show({ drag: id, seq: 0, phase: "start", id, color: "red" }), id)
    await eventually(() => styleOf(page, `#${id}`, "outline"), ["rgb(255, 0, 0) solid 2px"])
  }
})

test("the copy makes way for the item that it is aimed at, and has no focus ring", async (t) => {
  const { page } = await plain(t, list("l", rows("abc"), 'drop-on="#b"'))
  await press(page, "Tab")
  await pickUp(page, "#a")
  assert.deepEqual(await styleOf(page, COPY, "outlineStyle"), ["none"])
  await moveTo(page, "#b")
  const target = await boxOf(page, "#b")
  const isClear = ({ left, top }) => left > target.left + 50 && top > target.top + 20
  await eventually(async () => isClear(await boxOf(page, COPY)), true)
  await moveTo(page, "#c", BELOW)
  assert.equal((await boxOf(page, COPY)).width, target.width)
})
