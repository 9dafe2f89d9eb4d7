/** Needs Hex and PostgreSQL: npm test -- package demo/e2e/mix/kanban.test.js */
import { build } from "esbuild"
import assert from "node:assert/strict"
import { spawn } from "node:child_process"
import { resolve } from "node:path"
import { after, before, test } from "node:test"
import { answered } from "../support/bridge.js"
import { eventually, open, sent } from "../support/browser.js"
import { remotelyHeld } from "../support/highlight.js"
import { dragTo, moveTo, pickUp } from "../support/input.js"
import { freePort } from "../support/ports.js"
import { printed } from "./support.js"

const script = resolve(".cache/kanban.js")
let base, server

before(async () => {
  const contents = `import { LiveBridge } from "./elements/index.ts"
    import { Socket } from "phoenix"
    import { LiveSocket } from "phoenix_live_view"
    new LiveSocket("/live", Socket, { hooks: { LiveBridge } }).connect()`
  await build({ stdin: { contents, resolveDir: "." }, bundle: true, format: "esm", outfile: script })
  const port = await freePort()
  const env = { ...process.env, MIX_ENV: "test" }
  server = spawn("mix", ["run", "test/support/serve.exs", `${port}`, script], { cwd: "elixir", env })
  await printed(server, "ready")
  base = `http://127.0.0.1:${port}`
})
after(() => server.stdin.end())

const board = (t, path) => open(t, `/boards/${path}`, { base, room: null })

/** The cards' titles, as "todo | doing | done". */
const columns = (page) =>
  page.$$eval("lv-sortable-list", (lists) =>
    lists
      .map((list) => [...list.querySelectorAll("[id]")].map((card) => card.textContent.trim()).join(""))
      .join("|"),
  )

test("a drag shows live, is saved into an empty column, and keeps the other cards' nodes", async (t) => {
  const [mine, theirs] = [await board(t, "1"), await board(t, "1")]
  await theirs.$$eval("[data-id]", (cards) => cards.forEach((card) => (card.kept = true)))

  await pickUp(mine, "#cards-2")
  await moveTo(mine, "#done")
  await eventually(() => remotelyHeld(theirs), ["cards-2"])
  await mine.mouse.up()
  await dragTo(mine, "#cards-5", "#cards-1", { y: 0.2 })

  await eventually(() => theirs.$eval("#cards-5", (card) => card.dataset.position), "512")
  for (const page of [mine, theirs, await board(t, "1")]) await eventually(() => columns(page), "eacd||b")
  await eventually(() => theirs.$$eval("#todo > *", (cards) => cards.every((card) => card.kept)), true)
})

test("two browsers whose broadcasts come late and in reverse end on the database's order", async (t) => {
  const [ada, bob, prompt] = [await board(t, "2?late"), await board(t, "2?late"), await board(t, "2")]
  const saved = (order) => eventually(async () => (await prompt.reload(), columns(prompt)), order)
  const ids = { a: "#cards-6", b: "#cards-7", d: "#cards-9", e: "#cards-10" }
  const move = (page, card, list, index) =>
    page.$eval(ids[card], (item, ...place) => item.parentElement.move(item, ...place), list, index)

  await dragTo(ada, ids.a, "#doing")
  await saved("bcde|a|")
  // Neither has been told of the other's drops, and each moves a card that the other has moved.
  await move(bob, "a", "done", 0)
  await saved("bcde||a")
  await move(bob, "e", "todo", 0)
  await saved("ebcd||a")
  await move(ada, "e", "doing", 0)
  await saved("bcd|e|a")
  await move(ada, "b", "todo", 99)
  await saved("cdb|e|a")

  for (const page of [ada, bob]) {
    for (let held = 5; held > 0; held--) {
      await page.click("#release")
      await page.waitForSelector("#release:not(.phx-click-loading)")
    }
    await eventually(() => columns(page), "cdb|e|a")
  }
})

test("in the feed, a drag scrolls through pages that load under it, and is saved", async (t) => {
  const page = await open(t, "/feeds/3", { base, room: null })
  const titles = () => page.$$eval("#cards > [id]", (cards) => cards.map((card) => Number(card.textContent)))
  const upTo = (last) => Array.from({ length: last }, (_, index) => index + 1)
  await eventually(titles, upTo(30))

  await pickUp(page, "#cards > :first-child")
  await page.mouse.move(100, 755)
  await eventually(titles, [...upTo(70).slice(1), 1])
  await page.mouse.up()
  await eventually(async () => (await sent(page, "move")).length, 1)
  await answered(page)
  assert.deepEqual(await titles(), [...upTo(70).slice(1), 1])

  const next = await open(t, "/feeds/3", { base, room: null })
  assert.equal(await next.$eval("#cards > :first-child", (card) => card.textContent), "2")
})
