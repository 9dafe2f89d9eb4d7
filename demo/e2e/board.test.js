import assert from "node:assert/strict"
import { test } from "node:test"
import { assertAccessible } from "./support/axe.js"
import { connected, eventually, newRoom, open, sent } from "./support/browser.js"
import { chips, remotelyHeld, visitorOf } from "./support/highlight.js"
import { dragTo, moveTo, orderOf, pickUp, pointIn } from "./support/input.js"
import { press } from "./support/lists.js"
import { assertPresentable, hasFocus, shows } from "./support/pages.js"

const tooltipShows = (page, card) =>
  page.$eval(
    `${card} lv-tooltip`,
    (tooltip) => !!tooltip.shadowRoot?.querySelector("[part~=body]").checkVisibility(),
  )

test("the board invites a second window, and axe finds nothing", async (t) => {
  const page = await open(t, "/")
  assert.match(await page.$eval(".lead", (lead) => lead.textContent), /open this page twice/i)
  await assertPresentable(page)
})

test("a card shows its note on hover", async (t) => {
  const page = await open(t, "/")
  assert.equal(await tooltipShows(page, "#card-import"), false)
  await moveTo(page, "#card-import")
  await eventually(() => tooltipShows(page, "#card-import"), true)
})

test("a drag shows in the other browser, sends one move, and ends in an order that a reload keeps", async (t) => {
  const room = newRoom()
  const [mine, theirs] = [await open(t, "/", { room }), await open(t, "/", { room })]

  await pickUp(mine, "#card-import")
  await moveTo(mine, "#card-onboarding", { y: 0.2 })
  await eventually(() => remotelyHeld(theirs), ["card-import"])
  await eventually(() => orderOf(theirs, "#doing"), ["search", "import", "onboarding"])
  assert.deepEqual(await remotelyHeld(mine), [])
  await mine.mouse.up()

  for (const page of [mine, theirs]) {
    await eventually(() => page.$eval("#doing-title + .count", (count) => count.textContent), "3 of 3")
    assert.deepEqual(await orderOf(page, "#doing"), ["search", "import", "onboarding"])
    assert.deepEqual(await orderOf(page, "#backlog"), ["pricing", "guide", "backups"])
  }
  await eventually(() => remotelyHeld(theirs), [])
  assert.deepEqual(await sent(mine, "move"), [
    {
      id: "import",
      position: "1",
      old: 1,
      new: 1,
      prev: "search",
      next: "onboarding",
      from: { id: "backlog" },
      to: { id: "doing" },
    },
  ])

  await mine.reload()
  await connected(mine)
  assert.deepEqual(await orderOf(mine, "#doing"), ["search", "import", "onboarding"])
})

test("two visitors drag at once, and a third sees each under their own name and colour", async (t) => {
  const room = newRoom()
  const [ada, bob, watcher] = [
    await open(t, "/", { room }),
    await open(t, "/", { room }),
    await open(t, "/", { room }),
  ]
  await pickUp(ada, "#card-pricing")
  await moveTo(ada, "#card-signin", { y: 0.2 })
  await eventually(() => orderOf(bob, "#done"), ["pricing", "signin"])
  await pickUp(bob, "#card-search")
  await moveTo(bob, "#card-signin", { y: 0.8 })

  await eventually(() => orderOf(watcher, "#done"), ["pricing", "signin", "search"])
  await eventually(
    () => chips(watcher),
    [
      { on: "card-pricing", ...(await visitorOf(ada)) },
      { on: "card-search", ...(await visitorOf(bob)) },
    ],
  )
  await assertAccessible(watcher)

  await Promise.all([ada.mouse.up(), bob.mouse.up()])
  for (const page of [ada, bob, watcher]) {
    await eventually(() => page.$eval("#done-title + .count", (count) => count.textContent), "3")
    await eventually(() => chips(page), [])
    await eventually(() => orderOf(page, "#done"), ["pricing", "signin", "search"])
  }
})

test("a viewer who navigates away in the middle of a drag keeps nothing of it, and sees it on return", async (t) => {
  const room = newRoom()
  const [mine, theirs] = [await open(t, "/", { room }), await open(t, "/", { room })]
  await pickUp(mine, "#card-pricing")
  await moveTo(mine, "#card-signin", { y: 0.2 })
  await eventually(() => orderOf(theirs, "#done"), ["pricing", "signin"])

  await theirs.click("nav a[href^='/items']")
  await theirs.waitForSelector(".phx-connected #checklist")
  assert.deepEqual([await remotelyHeld(theirs), await theirs.$(".card")], [[], null])

  await theirs.evaluate(() => history.back())
  await eventually(() => chips(theirs), [{ on: "card-pricing", ...(await visitorOf(mine)) }])
  assert.deepEqual(await orderOf(theirs, "#done"), ["pricing", "signin"])
})

test("a move into a full column goes back, and the next one works", async (t) => {
  const page = await open(t, "/", { latency: 200 })
  await pickUp(page, "#card-pricing")
  await moveTo(page, "#card-limits", { y: 0.2 })
  await eventually(() => orderOf(page, "#review"), ["pricing", "limits", "reference"])
  await page.mouse.up()

  await eventually(
    () => page.$eval("#notice", (notice) => notice.textContent),
    "Review takes at most 2 cards.",
  )
  assert.deepEqual(await orderOf(page, "#review"), ["limits", "reference"])
  assert.deepEqual(await orderOf(page, "#backlog"), ["pricing", "import", "guide", "backups"])

  await dragTo(page, "#card-pricing", "#card-signin", { y: 0.8 })
  await eventually(() => page.$eval("#done-title + .count", (count) => count.textContent), "2")
  assert.deepEqual(await orderOf(page, "#done"), ["signin", "pricing"])
})

test("someone else's move arrives in the middle of a drag, and both moves hold", async (t) => {
  const room = newRoom()
  const [mine, theirs] = [await open(t, "/", { room }), await open(t, "/", { room })]
  await pickUp(mine, "#card-guide")
  await moveTo(mine, "#card-signin", { y: 0.8 })
  await dragTo(theirs, "#card-search", "#card-signin", { y: 0.2 })
  await eventually(() => mine.$eval("#done-title + .count", (count) => count.textContent), "2")
  await mine.mouse.up()

  for (const page of [mine, theirs])
    await eventually(() => orderOf(page, "#done"), ["search", "signin", "guide"])
})

test("a long press moves a card on a touch screen", async (t) => {
  const page = await open(t, "/", { viewport: { hasTouch: true } })
  const from = await pointIn(page, "#card-guide")
  const to = await pointIn(page, "#card-signin", { y: 0.2 })
  const finger = await page.touchscreen.touchStart(from.x, from.y)
  await page.waitForSelector("#card-guide.drag-ghost")
  await finger.move(to.x, to.y)
  await eventually(() => orderOf(page, "#done"), ["guide", "signin"])
  await finger.end()
  await eventually(() => page.$eval("#done-title + .count", (count) => count.textContent), "2")
})

test("a column is dragged by its header, shows to others, and keeps its cards through a reload", async (t) => {
  const room = newRoom()
  const [mine, theirs] = [await open(t, "/", { room }), await open(t, "/", { room })]
  const moved = ["doing", "review", "backlog", "done"]
  await pickUp(mine, "#backlog-title")
  await moveTo(mine, "#column-review header", { x: 0.7 })
  await eventually(() => orderOf(theirs, "#columns"), moved)
  assert.deepEqual(await remotelyHeld(theirs), ["column-backlog"])

  await dragTo(theirs, "#card-signin", "#card-pricing", { y: 0.2 })
  await shows(mine, "#backlog-title + .count", "5")
  await mine.mouse.up()
  await eventually(() => remotelyHeld(theirs), [])
  const pushes = async (page) => [(await sent(page, "move_column")).length, (await sent(page, "move")).length]
  assert.deepEqual(await pushes(mine), [1, 0])
  assert.deepEqual(await pushes(theirs), [0, 1])

  // This move is rendered after the column's.
  await dragTo(mine, "#card-search", "#card-backups", { y: 0.8 })
  for (const page of [mine, theirs]) await shows(page, "#backlog-title + .count", "6")
  for (const page of [mine, theirs, await open(t, "/", { room })]) {
    assert.deepEqual(await orderOf(page, "#columns"), moved)
    const cards = ["signin", "pricing", "import", "guide", "backups", "search"]
    assert.deepEqual(await orderOf(page, "#column-backlog > #backlog"), cards)
  }
})

test("the keyboard moves a column, and then a card into its new neighbour", async (t) => {
  const room = newRoom()
  const [mine, theirs] = [await open(t, "/", { room }), await open(t, "/", { room })]
  await mine.focus("#column-backlog .handle")
  await press(mine, "End", "Space", "ArrowLeft", "ArrowLeft", "Space")
  await eventually(() => orderOf(theirs, "#columns"), ["backlog", "done", "doing", "review"])
  assert.ok(await hasFocus(mine, "#column-done .handle"))

  await press(mine, "Tab", "Space", "ArrowLeft", "Space")
  await shows(theirs, ".count", "5", "0", "2 of 3", "2 of 2")
  await shows(mine, ".count", "5", "0", "2 of 3", "2 of 2")
  assert.ok(await hasFocus(mine, "#backlog > #card-signin"))
})

test("a column moves under a card that someone holds, and the card still lands", async (t) => {
  const room = newRoom()
  const [mine, theirs] = [await open(t, "/", { room }), await open(t, "/", { room })]
  await pickUp(mine, "#card-guide")
  await moveTo(mine, "#card-signin", { y: 0.8 })
  await dragTo(theirs, "#done-title", "#column-backlog header", { x: 0.1 })
  await eventually(() => remotelyHeld(mine), [])
  await eventually(() => orderOf(mine, "#columns"), ["done", "backlog", "doing", "review"])
  await moveTo(mine, "#card-signin", { y: 0.2 })
  await mine.mouse.up()
  for (const page of [mine, theirs]) {
    await shows(page, ".count", "2", "3", "2 of 3", "2 of 2")
    await eventually(() => orderOf(page, "#done"), ["guide", "signin"])
  }
})

test("clicks alone move a card, also into an empty column, and a column", async (t) => {
  const page = await open(t, "/")
  const click = async (selector, where) => {
    const { x, y } = await pointIn(page, selector, where)
    await page.mouse.click(x, y)
  }
  await click("#card-signin .move")
  await click("#card-import", { y: 0.2 })
  await shows(page, ".count", "5", "2 of 3", "2 of 2", "0")
  assert.deepEqual(await orderOf(page, "#backlog"), ["pricing", "signin", "import", "guide", "backups"])

  await click("#card-limits .move")
  await assertAccessible(page)
  await page.click("#done >>> [part=place]")
  await shows(page, ".count", "5", "2 of 3", "1 of 2", "1")

  await click("#column-done .handle")
  await click("#card-search", { x: 0.2 })
  const later = await open(t, "/", { room: new URL(page.url()).searchParams.get("room") })
  await eventually(() => orderOf(later, "#columns"), ["backlog", "done", "doing", "review"])
})

test("on a phone two taps move a card to a column that was out of sight", async (t) => {
  const page = await open(t, "/", { viewport: { width: 375, height: 640, hasTouch: true } })
  await page.tap("#card-pricing .move")
  await page.tap("#card-signin .move")
  await shows(page, ".count", "3", "2 of 3", "2 of 2", "2")
  assert.deepEqual(await orderOf(page, "#done"), ["pricing", "signin"])
})
