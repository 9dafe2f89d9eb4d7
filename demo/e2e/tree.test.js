import assert from "node:assert/strict"
import { test } from "node:test"
import { eventually, newRoom, open, sent } from "./support/browser.js"
import { dragTo, moveTo, orderOf, pickUp } from "./support/input.js"
import { press } from "./support/lists.js"
import { assertPresentable, hasFocus, shows } from "./support/pages.js"

/** Waits until the menu reads like "Home Guides(Installation)". */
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
  return eventually(read, expected)
}

/** The second browser shows only what the server has. */
async function openTwice(t) {
  const room = newRoom()
  return [await open(t, "/tree", { room }), await open(t, "/tree", { room })]
}

test("entries are dragged in and out of sections, with one push each, and never into themselves", async (t) => {
  const [mine, theirs] = await openTwice(t)
  await pickUp(mine, "#entry-guides > .row")
  await moveTo(mine, "#entry-testing")
  await outlined(mine, "Home Guides(Installation Advanced(Testing)) Blog() Forum")
  await mine.mouse.up()

  await dragTo(mine, "#entry-advanced > .row", "#children-blog")
  await outlined(theirs, "Home Guides(Installation) Blog(Advanced(Testing)) Forum")
  await dragTo(mine, "#entry-testing", "#entry-home", { y: 0.2 })
  for (const page of [theirs, mine])
    await outlined(page, "Testing Home Guides(Installation) Blog(Advanced()) Forum")
  const drops = (await sent(mine, "drop")).map(({ id, from, to }) => `${id}: ${from.id} to ${to.id}`)
  assert.deepEqual(drops, ["advanced: guides to blog", "testing: advanced to root"])

  await theirs.click("#entry-blog .remove")
  await outlined(mine, "Testing Home Guides(Installation) Forum")
  await assertPresentable(mine)
})

test("an entry goes into the section just above it, and those below stay", async (t) => {
  const [mine, theirs] = await openTwice(t)
  await mine.focus("#entry-blog")
  await press(mine, "Space", "ArrowRight", "Space")
  for (const page of [theirs, mine])
    await outlined(page, "Home Guides(Installation Advanced(Testing) Blog()) Forum")
})

test("the palette is copied from, stays whole, and takes nothing back", async (t) => {
  const page = await open(t, "/tree", { latency: 100, viewport: { height: 900 } })
  await dragTo(page, "#kind-section", "#entry-home", { y: 0.2 })
  await outlined(page, "New section() Home Guides(Installation Advanced(Testing)) Blog() Forum")
  await dragTo(page, "#kind-link", "[id^=children-new]")
  await outlined(page, "New section(New link) Home Guides(Installation Advanced(Testing)) Blog() Forum")
  await shows(page, "#children-root [data-kind=link] .name", "New link", "Forum")
  await eventually(() => page.$$eval("#children-root .row", (rows) => rows.length), 9)

  await pickUp(page, "#entry-forum")
  await moveTo(page, "#kind-page")
  assert.deepEqual(await orderOf(page, "#palette"), ["section", "page", "link"])
})

test("the keyboard indents, outdents and copies from the palette", async (t) => {
  const [mine, theirs] = await openTwice(t)
  await mine.focus("#entry-home")
  await press(mine, "End", "Space", "ArrowRight", "Space")
  await outlined(theirs, "Home Guides(Installation Advanced(Testing)) Blog(Forum)")
  assert.ok(await hasFocus(mine, "#entry-forum"))

  await mine.focus("#entry-testing")
  await press(mine, "Space", "ArrowLeft", "Space")
  await outlined(theirs, "Home Guides(Installation Advanced() Testing) Blog(Forum)")

  await mine.focus("#kind-page")
  await press(mine, "Space", "ArrowRight", "Home", "Space")
  for (const page of [theirs, mine])
    await outlined(page, "New page Home Guides(Installation Advanced() Testing) Blog(Forum)")
})
