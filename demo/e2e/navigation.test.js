import assert from "node:assert/strict"
import { readdirSync, readFileSync } from "node:fs"
import { test } from "node:test"
import { assertAccessible } from "./support/axe.js"
import { eventually, newRoom, open } from "./support/browser.js"
import { assertNoOverflow, shows, textsOf } from "./support/pages.js"

const TEMPLATES = new URL("../phoenix/lib/demo_web/live/", import.meta.url)
const pages = readdirSync(TEMPLATES).flatMap((file) => /^(\w+)_live\.ex$/.exec(file)?.[1] ?? [])

test("every demo page is one live navigation away, shows its own source and fits a phone", async (t) => {
  const room = newRoom()
  const page = await open(t, "/table?page=2", { room, viewport: { width: 375 } })
  const links = await page.$$eval(".site nav a", (all) =>
    all.map(({ pathname }) => pathname.slice(1) || "board"),
  )
  assert.deepEqual(links.toSorted(), pages.toSorted())
  await page.evaluate(() => (window.neverReloaded = true))

  for (const [index, name] of links.entries()) {
    const link = `.site nav a:nth-child(${index + 1})`
    await page.click(link)
    await page.waitForSelector(`[data-phx-main].phx-connected:has(${link}[aria-current=page]) .page-${name}`)
    const [label] = await textsOf(page, link)
    await eventually(() => page.title(), `${label} · lv-elements`)
    assert.equal(await page.$(".source [open]"), null)
    await page.click(".source summary")
    const source = await page.$eval(".source [open]", (details) => details.textContent)
    for (const file of [`${name}_live.html.heex`, `${name}_live.ex`])
      assert.ok(source.includes(readFileSync(new URL(file, TEMPLATES), "utf8")), file)
    // A list that a component renders is on show too.
    const tags = await page.$$eval("lv-sortable-list, lv-drag-highlight, lv-tooltip", (nodes) => [
      ...new Set(nodes.map(({ localName }) => localName)),
    ])
    for (const tag of tags) assert.ok(source.includes(`</${tag}>`), `/${name} does not show its <${tag}>`)
    assert.equal(await page.evaluate(() => new URLSearchParams(location.search).get("room")), room)
    await assertNoOverflow(page)
  }
  assert.ok(await page.evaluate(() => window.neverReloaded))
})

test("the source is coloured, readable, and stays open through a patch", async (t) => {
  const page = await open(t, "/items")
  await page.click(".source summary")
  await page.click("#add-item button")
  await shows(page, "#notice", "Give the item a name.")
  assert.ok((await textsOf(page, "[open] [language=heex] .token-keyword")).includes("<lv-sortable-list"))
  assert.ok((await textsOf(page, "[open] [language=elixir] .token-string")).includes('"reorder"'))
  await assertAccessible(page)
})
