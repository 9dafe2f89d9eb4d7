/** What a drop does with each kind of answer, and under the patches that the matrix does not cover. */
import assert from "node:assert/strict"
import { test } from "node:test"
import { eventually, nextFrame, open, sent } from "./support/browser.js"
import { dragTo, moveTo, pickUp } from "./support/input.js"
import * as lists from "./support/lists.js"

const { ABOVE, announced, BELOW, cards, dragging, item, KINDS, lab, letters, list, listStage, SEED } = lists
const replied = (page) =>
  page.evaluate(() => new Promise((done) => addEventListener("lv-reply", () => done())))

/** Drags, and waits for the server's reply. */
async function move(page, ...drag) {
  await Promise.all([replied(page), dragTo(page, ...drag)])
}

test("a drop that is accepted and never rendered goes back after `settle`", async (t) => {
  const { page, answer, history, settled, rejections } = await lab(t, { settle: 300 })
  await answer("ignore")
  await dragTo(page, item("a"), item("x"), ABOVE)
  await settled(SEED)
  assert.deepEqual(await history(), [SEED, "b c d | a x y z |", SEED])
  assert.deepEqual(await rejections(), [])
})

test("an accepted drop waits through other people's inserts, deletes and a move past it", async (t) => {
  const { page, render } = await listStage(t, list("l", cards("abcde")))
  await move(page, "#b", "#d", BELOW)
  for (const [rendered, shown] of [
    ["mabcde", "macdbe"],
    ["bcde", "cdbe"],
    ["cbde", "cdbe"],
    ["cdbe", "cdbe"],
    // The drop has been rendered, so the server's next word on the item is final.
    ["cbde", "cbde"],
  ]) {
    await render(list("l", cards(rendered)))
    assert.equal(await letters(page, "#l"), shown, `after a render of ${rendered}`)
  }
})

test("a move that reaches the target first, under another DOM id, shows once", async (t) => {
  const both = (left, right) => list("l", left, 'group="g"') + list("r", right + cards("x"), 'group="g"')
  const card = (domId) => `<div id="${domId}" data-id="a" class="card">a</div>`
  const { page, render } = await listStage(t, both(card("l-a"), ""))
  const shown = () => page.$$eval(item("a"), (found) => found.map((a) => `${a.id} in ${a.parentElement.id}`))
  await move(page, "#l-a", "#x", ABOVE)
  await render(both(card("l-a"), card("r-a")))
  assert.deepEqual(await shown(), ["r-a in r"])
  await render(both("", card("r-a")))
  assert.deepEqual(await shown(), ["r-a in r"])
  await render(both("", ""))
  assert.deepEqual(await shown(), [])
})

test("a drop that a stream accepts and never renders stays, and belongs to its new stream", async (t) => {
  const { page, answer, run, settled } = await lab(t, { kind: "stream", shared: 1, settle: 200 })
  await answer("silent")
  await dragTo(page, item("a"), item("c"), BELOW)
  await dragTo(page, item("b"), item("y"), ABOVE)
  await settled("c a d | x b y z |")
  await run("insert", { id: "n", list: "right", new: 2 })
  await run("reset", { list: "left" })
  await settled("d a c | x b n y z |")
  await run("reset", { list: "right" })
  await settled("d a c | z y n b x |")
})

test("a stream that was emptied takes an unrendered drop ahead of its placeholder", async (t) => {
  const { page, answer, run, settled } = await lab(t, { kind: "stream", shared: 1, settle: 0 })
  await run("insert", { id: "n", list: "spare" })
  await run("delete", { id: "n" })
  await answer("silent")
  await dragTo(page, item("a"), "#spare")
  await settled("b c d | x y z | a")
  await run("insert", { id: "m", list: "spare", new: 1 })
  await settled("b c d | x y z | a m")
  await run("reset", { list: "spare" })
  await settled("b c d | x y z | m a")
})

test("an item stays in its new stream after LiveView writes its old stream's tag back", async (t) => {
  const { page, answer, run, settled } = await lab(t, { kind: "stream", shared: 1, settle: 0 })
  await answer("silent")
  await dragTo(page, item("b"), item("y"), ABOVE)
  await settled("a c d | x b y z |")
  // LiveView does this to an item that is a component, or is in a form that was locked.
  await page.$eval(item("b"), (b) => b.phxPrivate.sticky.forEach(([, write]) => write(b)))
  await run("reset", { list: "left" })
  await settled("d c a | x b y z |")
})

test("a stream's limit counts the server's items, and leaves one that it drops in hand", async (t) => {
  const { page, run, shown, settled } = await lab(t, { kind: "stream" })
  await pickUp(page, item("c"))
  await moveTo(page, item("a"), ABOVE)
  await run("insert", { id: "m", list: "left", new: 0, limit: 4 })
  assert.equal(await shown(), "m c a b | x y z |")
  await run("insert", { id: "n", list: "left", new: 0, limit: 4 })
  assert.equal(await shown(), "n m c a b | x y z |")
  // This server has forgotten the item too, and refuses.
  await page.mouse.up()
  await settled("n m a b | x y z |")
})

/** Each key locks the form again, so LiveView holds back the render of the move. */
async function dropWhileTyping(page) {
  await page.focus("[name=note]")
  await page.keyboard.type("so", { delay: 40 })
  await page.mouse.up()
  await page.keyboard.type(" and so on", { delay: 60 })
  await page.waitForSelector("#form:not(.phx-change-loading)")
}

for (const kind of KINDS) {
  test(`${kind}: items that leave with a transition neither show twice nor come back`, async (t) => {
    const { page, run, history, settled } = await lab(t, { kind, fade: 1 })
    await dragTo(page, item("a"), item("y"), ABOVE)
    await settled("b c d | x a y z |")
    assert.deepEqual(await history(), [SEED, "b c d | x a y z |"])

    await pickUp(page, item("b"))
    await moveTo(page, item("z"), ABOVE)
    await run("delete", { id: "z" })
    await page.waitForSelector(item("z"), { hidden: true })
    await page.mouse.up()
    await settled("c d | x a y b |")

    await pickUp(page, item("c"))
    await moveTo(page, item("x"), ABOVE)
    await run("delete", { id: "c" })
    await eventually(() => dragging(page), false)
    await page.mouse.up()
    await settled("d | x a y b |")
  })

  test(`${kind}: a drop holds while the form around it is locked for longer than \`settle\``, async (t) => {
    const { page, history, settled } = await lab(t, { kind, form: 1, settle: 100 }, { latency: 300 })
    await pickUp(page, item("a"))
    await moveTo(page, item("y"), ABOVE)
    await dropWhileTyping(page)
    await settled("b c d | x a y z |")
    await pickUp(page, item("d"))
    await moveTo(page, item("c"), ABOVE)
    await dropWhileTyping(page)
    await settled("b d c | x a y z |")
    assert.deepEqual(await history(), [SEED, "b c d | x a y z |", "b d c | x a y z |"])
  })
}

test("a refusal is announced with its reason", async (t) => {
  const { page } = await listStage(t, list("l", cards("abc")), {
    on: { move: { reply: { error: "Locked." } } },
  })
  await dragTo(page, "#a", "#c", BELOW)
  await eventually(() => announced(page), "Could not move a. Locked.")
  assert.equal(await letters(page, "#l"), "abc")
})

test("a listener can cancel a drop, or answer it in the server's place", async (t) => {
  const { page } = await listStage(t, list("l", cards("abc")))
  await page.evaluate(() =>
    addEventListener("lv-reorder", (e) => e.preventDefault(), { once: true, capture: true }),
  )
  await dragTo(page, "#a", "#c", BELOW)
  assert.equal(await letters(page, "#l"), "abc")
  assert.deepEqual(await sent(page, "move"), [])

  await page.$eval("#l", (l) => {
    l.removeAttribute("lv-on")
    l.addEventListener("lv-reorder", (e) => e.respondWith(new Promise((_, fail) => (window.fail = fail))))
  })
  await dragTo(page, "#a", "#c", BELOW)
  assert.equal(await letters(page, "#l"), "bca")
  await page.evaluate(() => window.fail(new Error("No room.")))
  assert.equal(await letters(page, "#l"), "abc")
  assert.equal(await announced(page), "Could not move a. No room.")
})

test("a drop that nobody is asked about stays", async (t) => {
  const { page } = await listStage(
    t,
    `<lv-sortable-list id="l" settle="0">${cards("abc")}</lv-sortable-list>`,
  )
  await dragTo(page, "#a", "#b", BELOW)
  await dragTo(page, "#c", "#b", ABOVE)
  await nextFrame(page)
  assert.equal(await page.$eval("#l", (l) => [...l.childNodes].map(({ id }) => id).join()), "c,b,a")
})

/** Rows as `inputs_for` renders them. `ids` are the DOM ids, when those go by position. */
function form(order, { ids = order, note = "", debounce = "" } = {}) {
  const rows = [...order].map(
    (key, index) => `<input type="hidden" name="keys[]" value="${key}" />
      <div id="${ids[index]}" class="card">
        <input type="hidden" name="sort[]" value="${key}" ${debounce} /><b>${key}</b>
        <input id="text-${ids[index]}" name="text[${key}]" aria-label="Text" />
      </div>`,
  )
  return `<form id="form" phx-change="validate"><p>${note}</p>
    <lv-sortable-list id="l" handle="b" settle="60000">${rows.join("")}</lv-sortable-list></form>`
}
const rowsOf = (page) => page.$$eval("#l b", (keys) => keys.map(({ textContent }) => textContent).join(""))
const sorts = async (page) =>
  (await sent(page, "validate")).map((query) => new URLSearchParams(query).getAll("sort[]").join(""))

test("in a form a drop sends phx-change once, with half-typed values in their rows", async (t) => {
  const { page } = await listStage(t, form("abc"))
  await page.type("#text-a", "h")
  await page.waitForSelector("#form:not(.phx-change-loading)")
  await dragTo(page, "#a b", "#c", BELOW)
  await eventually(() => sorts(page), ["abc", "bca"])
  const fields = [...new URLSearchParams((await sent(page, "validate"))[1])].filter(([name]) =>
    /^text\[\w\]/.test(name),
  )
  assert.deepEqual(
    fields.map((field) => field.join("=")),
    ["text[b]=", "text[c]=", "text[a]=h"],
  )
})

test("a patch that comes before a form's phx-change does not undo the drop", async (t) => {
  const debounce = 'phx-debounce="blur"'
  const { page, render } = await listStage(t, form("abc", { debounce }))
  await dragTo(page, "#a b", "#c", BELOW)
  await render(form("abc", { debounce, note: "Saved a moment ago" }))
  assert.equal(await rowsOf(page), "bca")
  await page.type("#text-b", "h")
  await eventually(() => sorts(page), ["bca"])
})

test("the reply to phx-change ends a form's drop, also when the rows' ids go by position", async (t) => {
  const { page, answer, wrap } = await listStage(t, form("abc", { ids: "xyz" }))
  await answer({ validate: { html: wrap(form("bca", { ids: "xyz", note: "Validated" })), delay: 100 } })
  await dragTo(page, "#x b", "#z", BELOW)
  await eventually(() => page.$eval("#form p", (note) => note.textContent), "Validated")
  assert.equal(await rowsOf(page), "bca")
})

test("a drag ends once, and its ancestors hear it, when its list or its target is deleted", async (t) => {
  const [left, right] = [list("l", cards("ab"), 'group="g"'), list("r", cards("xy"), 'group="g"')]
  const { page, render } = await listStage(t, left + right)
  await page.$eval("#bridge", (bridge) => {
    window.ends = []
    bridge.addEventListener("lv-drag-end", ({ detail }) => window.ends.push(detail.cancelled))
  })
  for (const [rest, ids] of [
    [right, "xy"],
    [left, "ab"],
  ]) {
    await render(left + right)
    await pickUp(page, "#a")
    await moveTo(page, "#y", ABOVE)
    await render(rest)
    assert.equal(await dragging(page), false)
    await page.mouse.up()
    assert.equal(await letters(page, "lv-sortable-list"), ids)
    assert.deepEqual(await page.evaluate(() => window.ends.splice(0)), [true])
  }
  assert.deepEqual(await sent(page, "move"), [])
})

test("a list that a patch disables or fills mid-drag does not get the drop", async (t) => {
  const both = (right) => list("l", cards("ab"), 'group="g"') + list("r", cards("xy"), `group="g" ${right}`)
  const { page, render } = await listStage(t, both(""))
  for (const attribute of ["disabled", 'max="2"']) {
    await render(both(""))
    await pickUp(page, "#a")
    await moveTo(page, "#y", ABOVE)
    await eventually(() => letters(page, "#r"), "xay")
    await render(both(attribute))
    await page.mouse.up()
    assert.equal(await letters(page, "#r"), "xy")
  }
  assert.deepEqual(await sent(page, "move"), [])
})

test("live navigation mid-drag leaves nothing behind, and the next page's lists work", async (t) => {
  const page = await open(t, "/")
  await pickUp(page, "#card-import")
  assert.equal(await dragging(page), true)
  await page.$eval('nav a[href^="/table"]', (link) => link.click())
  await page.waitForSelector(".phx-connected table")
  assert.equal(await dragging(page), false)
  await page.mouse.up()
  await page.$eval('nav a[href^="/?"]', (link) => link.click())
  await page.waitForSelector(".phx-connected #card-import")
  await move(page, "#card-import", "#card-signin", BELOW)
  assert.equal((await sent(page, "move")).length, 1)
})
