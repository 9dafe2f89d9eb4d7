import assert from "node:assert/strict"
import { test } from "node:test"
import { assertAccessible } from "./support/axe.js"
import { eventually, newRoom, open, sent } from "./support/browser.js"
import { dragTo, moveTo, orderOf, pickUp } from "./support/input.js"
import { ABOVE, BELOW, press } from "./support/lists.js"
import { assertPresentable, hasFocus, shows } from "./support/pages.js"

/** Waits until the files read like "Home Guides(Installation)", after the locked README. */
function outlined(page, expected) {
  const read = () =>
    page.$eval("#children-root", function outline(list) {
      return [...list.querySelectorAll(":scope > [id]")]
        .map((entry) => {
          const inner = entry.querySelector("lv-sortable-list")
          return entry.getAttribute("aria-label") + (inner ? `(${outline(inner)})` : "")
        })
        .join(" ")
    })
  return eventually(read, `README ${expected}`)
}

/** The second browser shows only what the server has. */
async function openTwice(t) {
  const room = newRoom()
  const viewport = { height: 900 }
  return [await open(t, "/tree", { room, viewport }), await open(t, "/tree", { room, viewport })]
}

test("entries are dragged in and out of folders, with one push each, and never into themselves", async (t) => {
  const [mine, theirs] = await openTwice(t)
  await pickUp(mine, "#entry-guides > .row")
  await moveTo(mine, "#entry-testing")
  await outlined(mine, "Home Guides(Installation Advanced(Testing)) Blog() Forum Archive")
  await mine.mouse.up()

  await dragTo(mine, "#entry-advanced > .row", "#children-blog")
  await outlined(theirs, "Home Guides(Installation) Blog(Advanced(Testing)) Forum Archive")
  await dragTo(mine, "#entry-testing", "#entry-home", { y: 0.2 })
  for (const page of [theirs, mine])
    await outlined(page, "Testing Home Guides(Installation) Blog(Advanced()) Forum Archive")
  const drops = (await sent(mine, "drop")).map(({ id, from, to }) => `${id}: ${from.id} to ${to.id}`)
  assert.deepEqual(drops, ["advanced: guides to blog", "testing: advanced to root"])

  await theirs.click("#entry-blog > .row .remove")
  await outlined(mine, "Testing Home Guides(Installation) Forum Archive")
  await assertPresentable(mine)
})

test("an entry goes into the folder just above it, and those below stay", async (t) => {
  const [mine, theirs] = await openTwice(t)
  await mine.focus("#entry-blog")
  await press(mine, "Space", "ArrowRight", "Space")
  for (const page of [theirs, mine])
    await outlined(page, "Home Guides(Installation Advanced(Testing) Blog()) Forum Archive")
})

test("the palette is copied from, stays whole, and takes nothing back", async (t) => {
  const page = await open(t, "/tree", { latency: 100, viewport: { height: 900 } })
  await dragTo(page, "#kind-folder", "#entry-home", { y: 0.2 })
  await outlined(page, "New folder() Home Guides(Installation Advanced(Testing)) Blog() Forum Archive")
  await dragTo(page, "#kind-link", "[id^=children-new]")
  await outlined(
    page,
    "New folder(New link) Home Guides(Installation Advanced(Testing)) Blog() Forum Archive",
  )
  await shows(page, "#children-root [data-kind=link] .name", "New link", "Forum")
  await eventually(() => page.$$eval("#children-root .row", (rows) => rows.length), 11)

  await pickUp(page, "#entry-forum")
  await moveTo(page, "#kind-page")
  assert.deepEqual(await orderOf(page, "#palette"), ["folder", "page", "link"])
})

test("the keyboard indents, outdents and copies from the palette", async (t) => {
  const [mine, theirs] = await openTwice(t)
  await mine.focus("#entry-home")
  await press(mine, "End", "ArrowUp", "Space", "ArrowRight", "Space")
  await outlined(theirs, "Home Guides(Installation Advanced(Testing)) Blog(Forum) Archive")
  assert.ok(await hasFocus(mine, "#entry-forum"))

  await mine.focus("#entry-testing")
  await press(mine, "Space", "ArrowLeft", "Space")
  await outlined(theirs, "Home Guides(Installation Advanced() Testing) Blog(Forum) Archive")

  await mine.focus("#kind-page")
  await press(mine, "Space", "ArrowRight", "Home", "Space")
  for (const page of [theirs, mine])
    await outlined(page, "New page Home Guides(Installation Advanced() Testing) Blog(Forum) Archive")
})

test("a folder takes a drop on its middle, by pointer and keyboard, also while it is closed", async (t) => {
  const [mine, theirs] = await openTwice(t)
  await mine.click("#entry-guides .toggle")
  await outlined(mine, "Home Guides Blog() Forum Archive")
  await mine.focus("#entry-forum")
  await press(mine, "Space", "ArrowUp", "Space")
  await outlined(theirs, "Home Guides(Installation Advanced(Testing)) Blog(Forum) Archive")

  await dragTo(mine, "#entry-home", "#entry-guides > .row")
  await outlined(theirs, "Guides(Installation Advanced(Testing) Home) Blog(Forum) Archive")
  await shows(mine, "#entry-guides > .row .count", "3 items")
  assert.deepEqual(
    (await sent(mine, "drop")).map(({ id, onto }) => `${id} onto ${onto}`),
    ["forum onto blog", "home onto guides"],
  )
})

test("a closed folder loads under a resting drag, and its locked row keeps its place", async (t) => {
  const [mine, theirs] = await openTwice(t)
  const before = "Guides(Installation Advanced(Testing)) Blog() Forum"
  assert.equal(await mine.$("#entry-launch"), null)
  await pickUp(mine, "#entry-readme")
  await moveTo(mine, "#entry-home", BELOW)
  assert.equal(await mine.$(".drag-item"), null)
  await mine.mouse.up()

  await pickUp(mine, "#entry-home")
  await moveTo(mine, "#entry-archive > .row")
  await mine.waitForSelector("#entry-launch")
  await moveTo(mine, "#entry-launch", ABOVE)
  await mine.mouse.up()
  await outlined(theirs, `${before} Archive`)
  await theirs.click("#entry-archive .toggle")
  for (const page of [theirs, mine]) await outlined(page, `${before} Archive(Home Terms Launch Survey)`)
})

test("the trash takes entries, gives them back whole, and is emptied", async (t) => {
  const [mine, theirs] = await openTwice(t)
  await dragTo(mine, "#entry-guides > .row", "#trash")
  await outlined(theirs, "Home Blog() Forum Archive")
  await theirs.click("#entry-forum .remove")
  await shows(mine, "#trash > .row", "Guides", "Forum")
  await assertAccessible(mine)

  await dragTo(mine, "#trashed-guides", "#entry-home", ABOVE)
  await outlined(theirs, "Guides(Installation Advanced(Testing)) Home Blog() Archive")
  await theirs.click("#empty")
  await shows(mine, "#trash > *")
})
