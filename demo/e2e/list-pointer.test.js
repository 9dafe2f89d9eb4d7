import assert from "node:assert/strict"
import { test } from "node:test"
import { eventually, firefox, nextFrame, sent } from "./support/browser.js"
import { dragTo, moveTo, pickUp, pointIn } from "./support/input.js"
import { ABOVE, BELOW, cards, dragging, letters, list, listStage, many, press } from "./support/lists.js"

const FLOATER = "[data-lv-floater]"
const TOUCH = { viewport: { hasTouch: true } }
const sliding = (page) =>
  page.evaluate(() =>
    document
      .getAnimations()
      .map(({ effect }) => effect.target.id)
      .sort(),
  )
const boxOf = (page, selector) => page.$eval(selector, (node) => node.getBoundingClientRect().toJSON())

test("a drag tells the page of each step, and of nothing of SortableJS's", async (t) => {
  const { page } = await listStage(t, `<form>${list("l", cards("abc"))}</form>`)
  await page.evaluate(() => {
    window.heard = []
    const theirs = "choose unchoose start end add remove update sort change clone move input dragover"
    for (const type of [...theirs.split(" "), "lv-drag-start", "lv-drag-move", "lv-reorder", "lv-drag-end"])
      addEventListener(
        type,
        ({ detail }) => window.heard.push(`${type} ${detail?.next?.id ?? ""}`.trim()),
        true,
      )
  })
  await pickUp(page, "#a")
  await moveTo(page, "#b", BELOW)
  assert.doesNotMatch(await page.$eval("body", (body) => body.innerHTML), /sortable-(?!list)|draggable/)
  await page.mouse.up()
  assert.deepEqual(await page.evaluate(() => window.heard), [
    "lv-drag-start b",
    "lv-drag-move c",
    "lv-reorder",
    "lv-drag-end c",
  ])
})

test("the payload has the item's and the lists' data, and with send-order the whole order", async (t) => {
  const { page } = await listStage(
    t,
    list(
      "l",
      cards("a", 'data-id="7" data-due-on="May" data-phx-id="m1" data-lv-x'),
      'group="g" data-id="todo"',
    ) + list("r", cards("xy"), 'group="g" data-status="done" send-order'),
  )
  await dragTo(page, "#a", "#y", ABOVE)
  assert.deepEqual(await sent(page, "move"), [
    {
      ...{ id: "7", dueOn: "May", old: 0, new: 1, prev: "x", next: "y", ids: ["x", "7", "y"] },
      ...{ from: { id: "todo" }, to: { id: "r", status: "done" } },
    },
  ])
})

test("the ghost and the copy under the pointer keep their classes through a patch", async (t) => {
  const markup = (own) => list("l", cards("abc", own), 'drag-class="up tilted" ghost-class="faint dashed"')
  const { page, render } = await listStage(t, markup(""))
  await pickUp(page, "#a")
  await render(markup('title="patched"'))
  assert.equal(await page.$eval("#a[title]", (a) => a.className), "card faint dashed")
  assert.equal(await page.$eval(`${FLOATER}:popover-open`, (copy) => copy.className), "card up tilted")
  await page.mouse.up()
  assert.equal(await page.$eval("#a", (a) => a.className), "card")
  assert.equal(await page.$(FLOATER), null)
})

test("Escape restores the order, and neither it nor a drop in place sends or clicks", async (t) => {
  const { page } = await listStage(t, list("l", cards("abc", 'phx-click="open"')))
  await pickUp(page, "#a")
  await moveTo(page, "#c", BELOW)
  await eventually(() => letters(page, "#l"), "bca")
  await press(page, "Escape")
  assert.equal(await dragging(page), false)
  await moveTo(page, "#a")
  await page.mouse.up()
  await pickUp(page, "#b")
  await page.mouse.up()
  assert.equal(await letters(page, "#l"), "abc")
  await page.click("#c")
  assert.deepEqual(await page.evaluate(() => window.pushes.map(({ event }) => event)), ["open"])
})

test("an item's field, button and link work, and a drag from the button or link activates neither", async (t) => {
  const controls = `<input id="text" value="some words" size="8" /><button id="button" phx-click="press">Press</button>
    <a id="link" href="#followed">Link</a>`
  const { page } = await listStage(t, list("l", `<div id="a" class="card">${controls}</div>${cards("b")}`))
  const [start, end] = [await pointIn(page, "#text", { x: 0.03 }), await pointIn(page, "#text", { x: 0.97 })]
  await page.mouse.move(start.x, start.y)
  await page.mouse.down()
  await page.mouse.move(end.x, end.y, { steps: 3 })
  await page.mouse.up()
  assert.ok(await page.$eval("#text", (text) => text.selectionEnd - text.selectionStart > 4))

  await dragTo(page, "#button", "#b", BELOW)
  assert.equal(await letters(page, "#l"), "ba")
  await dragTo(page, "#link", "#b", ABOVE)
  assert.equal(await letters(page, "#l"), "ab")
  const state = () =>
    page.evaluate(() => [location.hash, window.pushes.filter((p) => p.event === "press").length])
  assert.deepEqual(await state(), ["", 0])
  for (const control of ["#button", "#link"]) {
    await moveTo(page, control)
    await page.mouse.down()
    await page.mouse.up()
  }
  await eventually(state, ["#followed", 1])
})

test("only a handle, the main button and an enabled list start a drag, and a listener can forbid it", async (t) => {
  const rows = [..."ab"].map((id) => `<div id="${id}" class="card"><b>⠿</b> ${id}</div>`).join("")
  const { page, render } = await listStage(t, list("l", rows, 'handle="b" disabled'))
  const lifts = async (selector, button) => {
    const { x, y } = await pointIn(page, selector)
    await page.mouse.move(x, y)
    await page.mouse.down({ button })
    await page.mouse.move(x + 10, y)
    const lifted = await dragging(page)
    await page.mouse.up({ button })
    return lifted
  }
  assert.equal(await lifts("#a b"), false)
  await render(list("l", rows, 'handle="b"'))
  assert.equal(await lifts("#a"), false)
  assert.equal(await lifts("#a b", "middle"), false)
  await page.evaluate(() =>
    addEventListener("lv-drag-start", (event) => event.preventDefault(), { once: true }),
  )
  assert.equal(await lifts("#a b"), false)
  assert.equal(await lifts("#a b"), true)
})

test("an item lands under the pointer in a row, a right-to-left row, a reversed column and a grid", async (t) => {
  const { page, render } = await listStage(t, "")
  const layouts = [
    ['style="display: flex"', { x: 0.8 }],
    ['style="display: flex" dir="rtl"', { x: 0.2 }],
    ['style="display: flex; flex-direction: column-reverse"', ABOVE],
    ['style="display: grid; grid: auto / repeat(3, 1fr)"', { x: 0.8 }],
    ['style="display: grid; grid: auto / repeat(3, 1fr)" dir="rtl"', { x: 0.2 }],
  ]
  for (const [attributes, after] of layouts) {
    await render(list("l", cards("abcdef"), attributes))
    await pickUp(page, "#a")
    await moveTo(page, "#e", after)
    assert.equal(await letters(page, "#l"), "bcdeaf", attributes)
    await press(page, "Escape")
    await page.mouse.up()
  }
})

test("group, pull, put and max decide where an item may go, and a patch changes them", async (t) => {
  const { page, render } = await listStage(t, "")
  for (const [source, target, taken] of [
    ["", "", false],
    ['group="g"', 'group="h"', false],
    ['group="g"', 'group="g"', true],
    ['group="g" pull="none"', 'group="g"', false],
    ['group="g"', 'group="g" put="none"', false],
    ['group="g"', 'group="h" put="f g"', true],
    ['group="g"', 'group="g" put="f"', false],
    ['group="g"', 'group="g" max="2"', false],
    ['group="g"', 'group="g" max="3"', true],
    ['group="g"', 'group="g" disabled', false],
  ]) {
    await render(
      list("l", cards("ab"), `${source} animation="0"`) + list("r", cards("xy"), `${target} animation="0"`),
    )
    await pickUp(page, "#a")
    await moveTo(page, "#y", ABOVE)
    assert.equal(await letters(page, "#r"), taken ? "xay" : "xy", `${source} to ${target}`)
    await press(page, "Escape")
    await page.mouse.up()
  }
})

test("a palette keeps its item, and an inert copy holds the place until the server renders one", async (t) => {
  const field =
    '<div id="a" class="card" phx-click="open">a<input id="f" name="f" type="hidden" phx-change="x" /></div>'
  const both = (ids) =>
    list("l", field + cards("b"), 'group="g" pull="copy"') + list("r", cards(ids), 'group="g"')
  const { page, render } = await listStage(t, both("xy"))
  const target = () => page.$eval("#r", (r) => r.textContent)
  await dragTo(page, "#a", "#b", BELOW)
  await dragTo(page, "#a", "#y", ABOVE)
  assert.deepEqual([await letters(page, "#l"), await target()], ["ab", "xay"])
  assert.doesNotMatch(await page.$eval("#r [inert]", (copy) => copy.outerHTML), / (id|name|phx-\w+)=/)
  assert.deepEqual(await sent(page, "move"), [
    { id: "a", old: 0, new: 1, prev: "x", next: "y", copy: true, from: { id: "l" }, to: { id: "r" } },
  ])
  await render(both("xny"))
  await eventually(target, "xny")
})

test("clicks select, Shift adds a range, and items that the server deleted do not return", async (t) => {
  const both = (ids) => list("l", cards(ids), 'group="g" multiple') + list("r", cards("xy"), 'group="g"')
  const { page, render } = await listStage(t, both("abcdef"))
  await page.evaluate(() =>
    addEventListener("lv-select", ({ detail }) => (window.selected = detail.ids.join(""))),
  )
  for (const id of "afc") await page.click(`#${id}`)
  await page.keyboard.down("Shift")
  await page.click("#e")
  await page.keyboard.up("Shift")
  await page.click("#f")
  assert.equal(await page.evaluate(() => window.selected), "acde")
  await render(both("abdef"))
  assert.equal(await page.$$eval(".drag-selected", (items) => items.map(({ id }) => id).join("")), "ade")
  await pickUp(page, "#d")
  await moveTo(page, "#y", ABOVE)
  await render(both("abdf"))
  await page.mouse.up()
  assert.deepEqual([await letters(page, "#l"), await letters(page, "#r")], ["bf", "xady"])
  assert.deepEqual(await sent(page, "move"), [
    { id: "d", items: ["a", "d"], old: 2, new: 1, prev: "x", next: "y", from: { id: "l" }, to: { id: "r" } },
  ])
})

test("nested lists push once a drop, and an item never goes into itself", async (t) => {
  const inner = list("inner", cards("km"), 'group="g"')
  const { page } = await listStage(
    t,
    list("l", `<div id="a" class="card"><b>a</b>${inner}</div>${cards("b")}`, 'group="g"'),
  )
  await dragTo(page, "#a b", "#m")
  await dragTo(page, "#k", "#m", BELOW)
  await dragTo(page, "#b", "#m", ABOVE)
  assert.deepEqual(
    (await sent(page, "move")).map(({ id, to }) => `${id} ${to.id}`),
    ["k inner", "b inner"],
  )
  assert.equal(await letters(page, "#inner"), "bmk")
})

test("a table's rows and columns both sort, and a dragged row keeps its column widths", async (t) => {
  const table = `<table style="width: 500px"><thead><tr><th id="p">P</th><th id="q">Q</th></tr></thead><tbody>
    <tr id="a"><td>a</td><td>a</td></tr><tr id="b"><td>a much longer cell</td><td>b</td></tr></tbody></table>`
  const { page } = await listStage(
    t,
    `<style>.page .drag-item { rotate: none }</style>
    <div>${list("columns", list("rows", table, 'container="tbody"'), 'container="thead tr"')}</div>`,
  )
  const widths = (row) => page.$$eval(`${row} td`, (cells) => cells.map((cell) => cell.offsetWidth))
  await pickUp(page, "#a")
  assert.deepEqual(await widths(FLOATER), await widths("#b"))
  await moveTo(page, "#b", BELOW)
  await page.mouse.up()
  await dragTo(page, "#q", "#p", { x: 0.2 })
  assert.deepEqual([await letters(page, "tbody"), await letters(page, "thead tr")], ["ba", "qp"])
  assert.deepEqual(
    (await sent(page, "move")).map(({ from }) => from.id),
    ["rows", "columns"],
  )
})

test("the copy follows the pointer out of an ancestor that clips and is transformed", async (t) => {
  const { page } = await listStage(
    t,
    `<style>.page .drag-item { rotate: none }</style>
    <div style="overflow: hidden; transform: translate(40px, 30px); width: 200px">${list("l", cards("ab"))}</div>`,
  )
  const [before, from] = [await boxOf(page, "#a"), await pointIn(page, "#a")]
  await pickUp(page, "#a")
  await page.mouse.move(from.x + 400, from.y + 300)
  const { x, y, width } = await boxOf(page, `${FLOATER}:popover-open`)
  assert.deepEqual([x - before.x, y - before.y, width].map(Math.round), [400, 300, 200])
})

test("a drag near an edge scrolls a box, a right-to-left box and the page", async (t) => {
  const { page, render } = await listStage(t, "")
  const row = 'style="display: flex; overflow: auto; width: 300px"'
  for (const [markup, edge] of [
    [
      `<div id="box" style="overflow: auto; height: 200px; width: 200px">${list("l", many(12))}</div>`,
      { y: 0.97 },
    ],
    [list("box", many(12), row), { x: 0.99 }],
    [list("box", many(12), `${row} dir="rtl"`), { x: 0.01 }],
    [list("l", many(22))],
  ]) {
    await render("")
    await render(markup)
    await pickUp(page, "#n0")
    await (edge ? moveTo(page, "#box", edge) : page.mouse.move(100, 755))
    await page.waitForSelector(`#n${edge ? 11 : 21} ~ #n0`)
    await press(page, "Escape")
    await page.mouse.up()
  }
})

test("a scroll that takes the list's end past the pointer in one frame takes the item there", async (t) => {
  const { page } = await listStage(t, `${list("l", many(12))}<div style="height: 3000px"></div>`)
  await pickUp(page, "#n0")
  await moveTo(page, "#n5", BELOW)
  await page.waitForSelector("#n5 + #n0")
  await page.evaluate(() => scrollTo(0, 1000))
  await eventually(() => page.$eval("#n0", (item) => item.previousElementSibling.id), "n11")
  assert.equal(await page.evaluate(() => scrollY), 1000)
})

test("a patch does not scroll back to a dropped item that has the focus", async (t) => {
  const markup = (text) => `${list("l", cards("abc"))}<div style="height: 3000px">${text}</div>`
  const { page, render } = await listStage(t, markup(1))
  await dragTo(page, "#a", "#c", BELOW)
  await page.evaluate(() => scrollTo(0, 1000))
  await render(markup(2))
  await nextFrame(page)
  assert.equal(await letters(page, "#l"), "bca")
  assert.deepEqual(await page.evaluate(() => [document.activeElement.id, scrollY]), ["a", 1000])
})

test("items slide, except with animation=0", async (t) => {
  const { page, render } = await listStage(t, "")
  for (const [animation, expected] of [
    [0, []],
    [60_000, ["a", "b"]],
  ]) {
    await render(list("l", cards("abc"), `animation="${animation}"`))
    await page.focus("#a")
    await press(page, "Space", "ArrowDown", "Space")
    await page.$eval("#l", (l) => void l.move("a", l, 0))
    await eventually(() => sliding(page), expected)
  }
})

const cannot = (what) => ({ skip: firefox && `Firefox's driver cannot ${what}` })

test(
  "nothing slides for someone who prefers reduced motion",
  cannot("emulate a media feature"),
  async (t) => {
    const { page } = await listStage(t, list("l", cards("abc"), 'animation="60000"'))
    await page.emulateMediaFeatures([{ name: "prefers-reduced-motion", value: "reduce" }])
    await dragTo(page, "#a", "#c", BELOW)
    assert.equal(await letters(page, "#l"), "bca")
    await eventually(() => sliding(page), [])
  },
)

test("a swipe scrolls the page and lifts nothing", cannot("scroll by touch"), async (t) => {
  const { page } = await listStage(t, list("l", many(40), 'touch-delay="60000"'), TOUCH)
  const { x, y } = await pointIn(page, "#n10")
  const finger = await page.touchscreen.touchStart(x, y)
  for (const up of [20, 80, 200]) await finger.move(x, y - up)
  await page.waitForFunction(() => scrollY > 100)
  assert.equal(await dragging(page), false)
  await finger.end()
})

test("a long press drags without scrolling, even when a patch removes the touched node", async (t) => {
  const markup = (tag) => list("l", `<div id="a" class="card"><${tag}>a</${tag}></div>${many(40)}`)
  const { page, render } = await listStage(t, markup("b"), TOUCH)
  await page.evaluate(() => scrollTo(0, 40))
  const [from, to] = [await pointIn(page, "#a b"), await pointIn(page, "#n4", BELOW)]
  const finger = await page.touchscreen.touchStart(from.x, from.y)
  await page.waitForSelector("#a.drag-ghost")
  await render(markup("i"))
  await finger.move(from.x, from.y + 40)
  await finger.move(to.x, to.y)
  await page.waitForSelector("#n4 ~ #a")
  await finger.end()
  await eventually(async () => (await sent(page, "move")).map(({ prev }) => prev), ["n4"])
  assert.equal(await page.evaluate(() => scrollY), 40)
})

test("a tap clicks, and a second finger does not end a drag", async (t) => {
  const { page, render } = await listStage(
    t,
    list("l", cards("abc", 'phx-click="open"'), 'touch-delay="60000"'),
    TOUCH,
  )
  await page.tap("#b")
  await eventually(async () => (await sent(page, "open")).length, 1)
  await render(list("l", cards("abc")))
  const [from, to] = [await pointIn(page, "#a"), await pointIn(page, "#c", BELOW)]
  const finger = await page.touchscreen.touchStart(from.x, from.y)
  await page.waitForSelector("#a.drag-ghost")
  await (await page.touchscreen.touchStart(600, 400)).end()
  await nextFrame(page)
  assert.equal(await dragging(page), true)
  await finger.move(to.x, to.y)
  await eventually(() => letters(page, "#l"), "bca")
  await finger.end()
  await eventually(async () => (await sent(page, "move")).length, 1)
})

test("a pen drags at once", cannot("act as a pen"), async (t) => {
  const { page } = await listStage(t, list("l", cards("abc"), 'touch-delay="60000"'))
  const driver = await page.createCDPSession()
  const [from, to] = [await pointIn(page, "#a"), await pointIn(page, "#c", BELOW)]
  for (const [type, point] of [
    ["mousePressed", from],
    ["mouseMoved", to],
    ["mouseReleased", to],
  ])
    await driver.send("Input.dispatchMouseEvent", {
      type,
      ...point,
      pointerType: "pen",
      button: "left",
      clickCount: 1,
    })
  assert.equal(await letters(page, "#l"), "bca")
})

test("ids with dots, colons, spaces, quotes and a leading digit work, under a strict CSP", async (t) => {
  const ids = ["1.a:b", "two words", `q"u'o]te`]
  const markup = (note) =>
    list(
      "a list",
      ids.map((id, n) => `<p id="${id.replace('"', "&quot;")}" class="n${n}">${note}</p>`).join(""),
    )
  const { page, render } = await listStage(t, markup("Item"), { csp: true })
  await page.evaluate(() =>
    addEventListener("securitypolicyviolation", (e) => console.error(e.violatedDirective)),
  )
  await pickUp(page, "[id].n2")
  await moveTo(page, ".n1", ABOVE)
  await render(markup("Patched"))
  await page.mouse.up()
  assert.deepEqual(
    (await sent(page, "move")).map(({ prev, id, next }) => [prev, id, next]),
    [[ids[0], ids[2], ids[1]]],
  )
})
