import assert from "node:assert/strict"
import { createHash } from "node:crypto"
import { test } from "node:test"
import { baseUrl, connected, eventually, firefox, open, sent } from "./support/browser.js"
import { moveTo, orderOf } from "./support/input.js"
import { press } from "./support/lists.js"
import { assertPresentable, hasFocus, shows, textsOf } from "./support/pages.js"
import { hasQuery, hasRows, sortLink } from "./support/table.js"

const firstRender = async (query) => (await fetch(new URL(`/table?${query}`, baseUrl))).text()
const bodyOf = (html) => /<tbody.*<\/tbody>/s.exec(html)[0]
const sorts = (page) =>
  page.$$eval("[aria-sort]", (cells) =>
    cells.map((cell) => `${cell.dataset.id} ${cell.getAttribute("aria-sort")}`),
  )
const filterText = (page) => page.$eval("#filter", (input) => input.value)
const openTips = (page) =>
  page.$$eval("lv-tooltip", (tips) => tips.filter((tip) => tip.open).map((tip) => tip.textContent.trim()))

test("both servers make the same 10,000 customers", async () => {
  const hash = createHash("sha256")
  const ids = new Set()
  for (let page = 1; page <= 100; page++) {
    const body = bodyOf(await firstRender(`room=untouched&page_size=100&page=${page}`))
    for (const [, id] of body.matchAll(/data-id="(\d+)"/g)) ids.add(id)
    hash.update(body.replace(/<[^>]*>|\s/g, ""))
  }
  assert.equal(ids.size, 10_000)
  assert.equal(hash.digest("hex").slice(0, 16), "ceba3d50c380a4d7")
})

test("parameters as people type them give the nearest sensible page", async () => {
  const summary = (html) =>
    [/class="range"[^>]*>([^<]*)/.exec(html)?.[1].trim(), /<th[^>]*aria-sort="(\w+)"/.exec(html)?.[1]]
      .join(" ")
      .trim()
  for (const [query, expected] of [
    ["page=2", "11–20 of 10,000"],
    ["page=+2+&sort_field=+City&sort_direction=DESC+", "11–20 of 10,000 descending"],
    ["sort_field=zip&sort_direction=ASC", "1–10 of 10,000 ascending"],
    ["sort_field=zip&sort_direction=sideways", "1–10 of 10,000 ascending"],
    ["sort_field=constructor&columns=__proto__,,", "1–10 of 10,000"],
    ...["0", "-1", "x", "", "%00", "1e999"].map((page) => [
      `page=${page}&page_size=${page}`,
      "1–10 of 10,000",
    ]),
    ...["999999", "1e9", "9".repeat(400)].map((page) => [`page=${page}`, "9,991–10,000 of 10,000"]),
    ["page_size=1e9", "1–100 of 10,000"],
    ["page=2&page=3", "21–30 of 10,000"],
    ["page[]=2&page[]=3", "21–30 of 10,000"],
    ["page[a]=2&sort_field[b]=zip&filter[c]=x&columns[d]=zip&room[e]=f", "1–10 of 10,000"],
    ["filter=%00+WALRUS+&page=99", "491–500 of 500"],
    ["filter=100%&page=3", "0 of 0"],
    ["filter=.*", "0 of 0"],
    ["page=2&%FF=%C3", "11–20 of 10,000"],
  ])
    assert.equal(summary(await firstRender(query)), expected, query)
})

test(
  "without JavaScript the table sorts, pages and filters, and no tooltip's text shows",
  { skip: firefox && "Firefox's driver cannot turn JavaScript off" },
  async (t) => {
    const page = await open(t, "/table?page_size=3")
    const loading = (action) => Promise.all([page.waitForNavigation(), action])
    await page.setJavaScriptEnabled(false)
    await page.reload()
    assert.equal(await page.$(".phx-connected"), null)
    assert.equal(
      await page.$eval("#customers-1 td:nth-child(2)", (cell) => cell.innerText),
      "Tidy Tapir Pottery",
    )

    await loading(page.click(sortLink("zip")))
    await loading(page.click("#pages-next"))
    await hasRows(page, 1996, 2495, 2994)
    await loading(page.type("#filter", "walrus\n"))
    await shows(page, ".range", "1–3 of 500")
    await hasQuery(page, { filter: "walrus", page_size: "3", sort_field: "zip", sort_direction: "asc" })
  },
)

test("a header sorts and flips, paging keeps the sort, and the history and a reload work", async (t) => {
  const page = await open(t, "/table?page=3&tags[]=a%26b")
  const other = { "tags[]": "a&b" }
  await page.click(sortLink("zip"))
  await hasQuery(page, { ...other, sort_field: "zip", sort_direction: "asc" })
  await hasRows(page, ...Array.from({ length: 10 }, (_, index) => 499 * (index + 1)))
  assert.deepEqual(await sorts(page), ["zip ascending"])
  await shows(page, sortLink("zip"), "Zip ▲")

  await press(page, "Enter")
  await shows(page, sortLink("zip"), "Zip ▼")
  assert.deepEqual(await sorts(page), ["zip descending"])
  const first = (await orderOf(page, "tbody")).map(Number)
  assert.deepEqual(await textsOf(page, "tbody td:nth-child(4)"), Array(10).fill("00498"))
  assert.deepEqual(
    first,
    first.toSorted((a, b) => a - b),
  )

  await page.click("#pages-next")
  await shows(page, ".range", "11–20 of 10,000")
  await hasQuery(page, { ...other, sort_field: "zip", sort_direction: "desc", page: "2" })
  const second = first.map((id) => id + 4990)
  await hasRows(page, ...second)

  await page.evaluate(() => history.back())
  await hasRows(page, ...first)
  await page.evaluate(() => history.forward())
  await hasRows(page, ...second)
  await page.reload()
  await connected(page)
  await hasRows(page, ...second)
  await assertPresentable(page)

  await page.click("#clear-sort")
  await hasRows(page, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10)
  await hasQuery(page, other)
})

test("the page numbers follow the page, and the focus survives the last one", async (t) => {
  const page = await open(t, "/table?page=500", { viewport: { width: 375 } })
  await shows(page, ".numbers > *", "1", "…", "499", "500", "501", "…", "1,000")
  await page.click("#pages-1000")
  await shows(page, ".numbers > *", "1", "…", "996", "997", "998", "999", "1,000")
  await page.click("#pages-previous")
  await shows(page, ".numbers [aria-current]", "999")
  await page.focus("#pages-next")
  await press(page, "Enter")
  await shows(page, ".range", "9,991–10,000 of 10,000")
  assert.ok(await hasFocus(page, "#pages-next[aria-disabled]:not([href])"))
})

test("the filter waits for a pause, returns to page 1, marks its matches and follows the history", async (t) => {
  const page = await open(t, "/table?page=4")
  const marked = () =>
    page.evaluate(() =>
      [...CSS.highlights.get("match")].map((range) =>
        range.startContainer.data.slice(range.startOffset, range.endOffset),
      ),
    )
  // All in one task, so that a slow machine cannot put a pause between the letters.
  await page.$eval("#filter", (input) => {
    input.focus()
    for (const letter of "walrus") document.execCommand("insertText", false, letter)
  })
  await shows(page, ".range", "1–10 of 500")
  await hasQuery(page, { filter: "walrus" })
  assert.equal((await sent(page, "filter")).length, 1)
  await eventually(marked, Array(10).fill("Walrus"))

  await page.keyboard.type(" <img src=x>")
  await shows(page, ".empty", "No customer matches “walrus <img src=x>”. Clear the filter")
  await page.evaluate(() => history.back())
  await shows(page, ".range", "31–40 of 10,000")
  assert.equal(await filterText(page), "")
  assert.deepEqual(await marked(), [])

  await page.evaluate(() => history.forward())
  await shows(page, ".range", "0 of 0")
  assert.equal(await filterText(page), "walrus <img src=x>")
  await assertPresentable(page)
  await page.click("#clear-filter")
  await shows(page, ".range", "1–10 of 10,000")
  assert.equal(await filterText(page), "")
})

test("a query that is not UTF-8 connects, and a reconnect keeps the page", async (t) => {
  const page = await open(t, "/table?filter=walrus&page=3&from=caf%C3")
  await page.evaluate(() => new Promise((resolve) => window.liveSocket.disconnect(resolve)))
  await page.waitForSelector("[data-phx-main]:not(.phx-connected)")
  await page.evaluate(() => window.liveSocket.connect())
  await connected(page)
  await page.click("#pages-next")
  await shows(page, ".range", "31–40 of 500")
})

test("headers and cut-off cells have tooltips, whole cells have none, and markup stays text", async (t) => {
  const page = await open(t, "/table?page=2")
  await shows(page, "#customers-13 td:nth-child(2) > *", "O'Tag & <b>Sons</b>", "O'Tag & <b>Sons</b>")
  await moveTo(page, sortLink("longitude"))
  await eventually(() => openTips(page), ["Degrees east of Greenwich"])
  await moveTo(page, "#customers-17 td:nth-child(3)")
  await eventually(() => openTips(page), ["630 Avenue of the Extraordinarily Patient Snails"])

  // With one open, the next would open at once.
  await page.evaluate(() => document.addEventListener("lv-show", () => (window.asked = true)))
  await moveTo(page, "#customers-15 td:nth-child(3)")
  await eventually(() => openTips(page), [])
  assert.equal(await page.evaluate(() => window.asked), undefined)
})

test("on a phone every column can be swiped to, and no text is cut off", async (t) => {
  const page = await open(t, "/table", { viewport: { width: 375 } })
  for (const column of ["name", "zip", "phone", "latitude"]) {
    const cut = await page.$eval(`#customers-column-${column}`, (header) => {
      header.scrollIntoView({ block: "nearest", inline: "start" })
      const { left, right } = document.querySelector("#grid").getBoundingClientRect()
      const shown = [...document.querySelectorAll("th, td, .clip")].filter((cell) => {
        const box = cell.getBoundingClientRect()
        return box.right > left + 2 && box.left < right - 2
      })
      if (!shown.includes(header)) return ["the header"]
      return shown
        .filter(
          (cell) => cell.scrollWidth > cell.clientWidth || cell.getBoundingClientRect().right > right + 1,
        )
        .map((cell) => cell.textContent)
    })
    assert.deepEqual(cut, [], column)
  }
})
