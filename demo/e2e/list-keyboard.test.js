import assert from "node:assert/strict"
import { test } from "node:test"
import { assertAccessible } from "./support/axe.js"
import { eventually, sent } from "./support/browser.js"
import * as lists from "./support/lists.js"

const { announced, cards, dragging, focused, item, KINDS, lab, letters, list, listStage, many, press } = lists
const pair = (attributes = "") =>
  list("l", cards("abc"), `group="g" aria-label="Left" ${attributes}`) +
  list("r", cards("xy"), 'group="g" aria-label="Right"')

/** Presses each key, and checks what `read` then gives. */
async function steps(page, read, expected) {
  for (const [key, result] of expected) {
    await press(page, key)
    assert.equal(await read(page), result, `after ${key}`)
  }
}

test("a list is one tab stop, which the arrows, Home and End move", async (t) => {
  const { page, render } = await listStage(t, pair())
  await steps(page, focused, [
    ["Tab", "a"],
    ["ArrowUp", "a"],
    ["End", "c"],
    ["Home", "a"],
    ["ArrowDown", "b"],
    ["Tab", "x"],
  ])
  await render(pair('class="patched"'))
  await steps(page, focused, [["Shift+Tab", "b"]])
  assert.match(await announced(page), /^Press Space to lift/)
  assert.equal(await page.$eval("#b", (b) => getComputedStyle(b).outlineStyle), "solid")
})

test("each step of a move is announced, and the tab stop follows the item", async (t) => {
  const { page } = await listStage(t, pair())
  await press(page, "Tab")
  await steps(page, announced, [
    ["Space", "Lifted a. Position 1 of 3 in Left."],
    ["ArrowDown", "Position 2 of 3 in Left."],
    ["End", "Position 3 of 3 in Left."],
    ["ArrowRight", "Position 3 of 3 in Right."],
    ["Home", "Position 1 of 3 in Right."],
    ["Space", "Dropped a. Position 1 of 3 in Right."],
  ])
  assert.deepEqual(await sent(page, "move"), [
    { id: "a", old: 0, new: 0, prev: null, next: "x", from: { id: "l" }, to: { id: "r" } },
  ])
  await press(page, "Space", "ArrowLeft", "ArrowDown", "ArrowRight", "ArrowLeft", "Enter")
  assert.equal(await letters(page, "#l"), "bac")
  assert.deepEqual(await page.$$eval('[tabindex="0"]', (stops) => stops.map(({ id }) => id)), ["a", "x"])
})

test("Escape, Tab and a click put the item back, and a drop in place sends nothing", async (t) => {
  const { page } = await listStage(t, pair())
  for (const leave of [() => press(page, "Escape"), () => press(page, "Tab"), () => page.click("h1")]) {
    await page.focus("#a")
    await press(page, "Space", "ArrowRight")
    assert.equal(await letters(page, "#r"), "axy")
    await leave()
    assert.equal(await letters(page, "#l"), "abc")
    assert.equal(await dragging(page), false)
  }
  assert.equal(await announced(page), "Cancelled moving a.")
  await page.focus("#a")
  await press(page, "Space", "ArrowDown", "ArrowUp", "Space")
  assert.deepEqual(await sent(page, "move"), [])
})

for (const kind of KINDS) {
  test(`${kind}: the focus stays on the item through patches, a drop and a refusal`, async (t) => {
    const { page, run, answer, settled } = await lab(t, { kind })
    await page.focus(item("b"))
    await press(page, "Space", "ArrowDown")
    await run("reset", { list: "left" })
    await run("edit", { id: "b" })
    assert.equal(await focused(page), "b")
    await press(page, "ArrowRight", "Space")
    await settled("d c a | b! x y z |")
    assert.equal(await focused(page), "b")
    await answer("refuse")
    await press(page, "Space", "ArrowRight", "Space")
    await settled("d c a | b! x y z |")
    assert.equal(await focused(page), "b")
    await run("delete", { id: "b" })
    assert.equal(await focused(page), "x")
  })
}

test("the arrows follow the screen in a row, a right-to-left row and a grid", async (t) => {
  const { page, render } = await listStage(t, "")
  const layouts = {
    'style="display: flex"': [
      ["ArrowRight", "bacdef"],
      ["ArrowDown", "bacdef"],
      ["ArrowLeft", "abcdef"],
    ],
    'style="display: flex" dir="rtl"': [
      ["ArrowLeft", "bacdef"],
      ["ArrowRight", "abcdef"],
    ],
    'style="display: grid; grid: auto / repeat(3, 1fr)"': [
      ["ArrowDown", "bcdaef"],
      ["ArrowRight", "bcdeaf"],
      ["ArrowUp", "bacdef"],
    ],
    'orientation="horizontal"': [["ArrowRight", "bacdef"]],
  }
  for (const [attributes, expected] of Object.entries(layouts)) {
    await render(list("l", cards("abcdef"), attributes))
    await page.focus("#a")
    await press(page, "Space")
    await steps(page, () => letters(page, "#l"), expected)
    await press(page, "Escape")
  }
})

test("the arrows skip lists that would not take the item", async (t) => {
  const others = ["disabled", 'max="0"', 'put="none"', "hidden", ""]
  const { page } = await listStage(
    t,
    list("l", cards("a"), 'group="g"') +
      others.map((own, n) => list(`r${n}`, "", `group="g" ${own}`)).join(""),
  )
  await press(page, "Tab", "Space", "ArrowRight", "Space")
  assert.equal(await letters(page, "#r4"), "a")
})

test("in a tree the arrows go into the item above and out again", async (t) => {
  const node = (id, children = "") => `<div id="${id}">${id}${list(`in-${id}`, children, 'group="g"')}</div>`
  const { page } = await listStage(
    t,
    `<style>#top lv-sortable-list { padding: 4px 20px }</style>` +
      list("top", node("a", node("k")) + node("b") + node("c"), 'group="g"'),
  )
  await page.focus("#b")
  await press(page, "Space")
  await steps(page, () => page.$eval("#b", (b) => `${b.parentElement.id} ${b.previousElementSibling?.id}`), [
    ["ArrowRight", "in-a k"],
    ["ArrowRight", "in-k undefined"],
    ["ArrowLeft", "in-a k"],
    ["ArrowLeft", "top a"],
  ])
})

test("a handle takes the focus and gets a name, and an item's own controls keep their keys", async (t) => {
  const row = (
    id,
  ) => `<div id="${id}"><button id="grip-${id}" class="grip" phx-click="grip">⠿</button> Row ${id}
    <input id="text-${id}" aria-label="Text" /></div>`
  const { page } = await listStage(t, list("l", row("a") + row("b"), 'handle=".grip"'))
  await steps(page, focused, [
    ["Tab", "grip-a"],
    ["ArrowDown", "grip-b"],
  ])
  assert.equal(await page.$eval("#grip-b", (grip) => grip.ariaLabel), "Move Row b")
  await press(page, "Space", "ArrowUp", "Space", "Tab", "h", "Space", "i", "Home", "o")
  assert.equal(await letters(page, "#l"), "ba")
  assert.equal(await page.$eval("#text-b", ({ value }) => value), "oh i")
  assert.deepEqual(await sent(page, "grip"), [])
})

test("announcements can be translated for a list or for the page, and stay text", async (t) => {
  const label = "<img src=x onerror=alert(1)> {list}"
  const { page } = await listStage(
    t,
    list(
      "l",
      cards("ab", `aria-label="${label}"`),
      `messages='{"lifted": "{item} angehoben, {position}/{count}"}'`,
    ),
  )
  await page.evaluate(() => {
    Object.assign(customElements.get("lv-sortable-list").defaultMessages, { moved: "Platz {position}" })
  })
  await press(page, "Tab")
  await steps(page, announced, [
    ["Space", `${label} angehoben, 1/2`],
    ["ArrowDown", "Platz 2"],
  ])
})

test("Escape in a modal dialog cancels the move and keeps the dialog, where the move is announced", async (t) => {
  const { page } = await listStage(t, `<dialog id="modal">${list("l", cards("ab"))}</dialog>`)
  await page.$eval("#modal", (modal) => modal.showModal())
  await page.focus("#a")
  await press(page, "Space", "ArrowDown", "Escape")
  assert.equal(
    await page.$eval("#modal[open] [data-lv-announcer]", (it) => it.textContent),
    "Cancelled moving a.",
  )
})

test("an announcement in a modal outlasts a patch of the modal", async (t) => {
  const modal = (name) =>
    `<div role="dialog" aria-modal="true" aria-label="${name}">${list("l", cards("ab"))}</div>`
  const { page, render } = await listStage(t, modal("Before"))
  await press(page, "Tab", "Space")
  await render(modal("After"))
  assert.match(await page.$eval("[aria-modal] [aria-live]", (region) => region.textContent), /^Lifted a/)
})

test("Shift and Ctrl select, the selection is spoken, and it moves as one", async (t) => {
  const { page } = await listStage(t, list("l", cards("abcde"), "multiple"))
  const selected = () => page.$eval("#l", (l) => l.selected.map(({ id }) => id).join(""))
  await press(page, "Tab")
  await steps(page, selected, [
    ["Control+a", "abcde"],
    ["Escape", ""],
    ["Shift+ArrowDown", "ab"],
    ["ArrowDown", "ab"],
    ["ArrowDown", "ab"],
    ["Shift+Space", "abd"],
  ])
  assert.equal(await announced(page), "3 selected.")
  assert.equal(await page.$eval("#d", (d) => d.getAttribute("aria-description")), "Selected")
  await press(page, "Space", "End", "Space")
  assert.equal(await letters(page, "#l"), "ceabd")
  assert.deepEqual((await sent(page, "move"))[0].items, ["a", "b", "d"])
})

test("every kind of markup has the right roles, and axe finds nothing at rest or mid-move", async (t) => {
  const { page } = await listStage(
    t,
    list("plain", cards("ab"), 'aria-label="Plain" group="g" multiple') +
      list("empty", "", 'aria-label="Empty" group="g"') +
      list("titled", `<h2>Title</h2>${cards("cd")}`, 'items=".card"') +
      list("articles", '<article id="e">e</article><article id="f">f</article>') +
      list(
        "native",
        '<ul><li id="g"><span class="grip">⠿</span> g</li></ul>',
        'container="ul" handle=".grip"',
      ) +
      list("table", '<table><tbody><tr id="h"><td>h</td></tr></tbody></table>', 'container="tbody"'),
  )
  const roles = await page.$$eval("#plain, #a, #titled, #c, #articles, #e, #native, #g, .grip, #h", (nodes) =>
    nodes.map((node) => node.getAttribute("role")),
  )
  assert.deepEqual(roles, ["list", "listitem", "group", null, "group", null, null, null, "button", null])
  await assertAccessible(page)
  await page.addStyleTag({ content: ".page .drag-ghost { opacity: 1 }" })
  await press(page, "Tab", "Shift+Space", "Space", "ArrowRight")
  await eventually(() => letters(page, "#empty"), "a")
  await assertAccessible(page)
})

test("a lifted item stays in view, also when Escape puts it back", async (t) => {
  const { page } = await listStage(t, list("l", many(40)))
  const inView = () =>
    page.$eval("#n0", (node) => {
      const { top, bottom } = node.getBoundingClientRect()
      return [node.nextElementSibling?.id ?? null, top > -1 && bottom < innerHeight + 1]
    })
  await press(page, "Tab", "Space", "End")
  await eventually(inView, [null, true])
  await press(page, "Escape")
  await eventually(inView, ["n1", true])
})
