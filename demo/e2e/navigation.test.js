import assert from "node:assert/strict"
import { readdirSync, readFileSync } from "node:fs"
import { test } from "node:test"
import { newRoom, open } from "./support/browser.js"
import { assertNoOverflow, textsOf } from "./support/pages.js"

const TEMPLATES = new URL("../phoenix/lib/demo_web/live/", import.meta.url)
const pages = readdirSync(TEMPLATES).flatMap((file) => /^(\w+)_live\.ex$/.exec(file)?.[1] ?? [])

test("every demo page is one live navigation away, shows its own HEEx and fits a phone", async (t) => {
  const room = newRoom()
  const page = await open(t, "/table?page=2", { room, viewport: { width: 375 } })
  const links = (await textsOf(page, ".site nav a")).map((label) => label.toLowerCase())
  assert.deepEqual(links.toSorted(), pages.toSorted())
  await page.evaluate(() => (window.neverReloaded = true))

  for (const [index, name] of links.entries()) {
    const link = `.site nav a:nth-child(${index + 1})`
    await page.click(link)
    await page.waitForSelector(`[data-phx-main].phx-connected:has(${link}[aria-current=page]) .page-${name}`)
    const source = await page.$eval(".source code", (code) => code.textContent)
    assert.ok(source.includes(readFileSync(new URL(`${name}_live.html.heex`, TEMPLATES), "utf8")), name)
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
