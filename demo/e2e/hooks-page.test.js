import assert from "node:assert/strict"
import { statSync } from "node:fs"
import { test } from "node:test"
import { fileURLToPath } from "node:url"
import { answered, goOffline, goOnline, has, holdPushes } from "./support/bridge.js"
import { eventually, open, sent } from "./support/browser.js"
import { pointIn } from "./support/input.js"
import { clickOn } from "./support/libraries.js"
import { press } from "./support/lists.js"
import { assertPresentable, shows, textsOf } from "./support/pages.js"

const valueOf = (page, selector) => page.$eval(selector, ({ value }) => value)
const inShadow = (page, host, selector) =>
  page.$eval(
    host,
    ({ shadowRoot }, wanted) =>
      [...shadowRoot.querySelectorAll(wanted)].map((node) => node.textContent.trim()),
    selector,
  )

test("axe finds nothing, and the page fits a phone", async (t) => {
  const page = await open(t, "/hooks")
  await page.waitForSelector("wa-switch:defined")
  await assertPresentable(page)
})

test("the dialog stays open around its live form, until the server or the user closes it", async (t) => {
  const page = await open(t, "/hooks", { latency: 150 })
  await page.waitForSelector("wa-dialog:defined")
  await page.click("#invite")
  await clickOn(page, "#save")
  await page.waitForSelector(`#guest-name[hint="A guest needs a name."]`)
  await clickOn(page, "#guest-name >>> input")
  await page.keyboard.type("abcdef", { delay: 60 })
  await clickOn(page, "#guest-days >>> input")
  for (const day of ["Friday", "Sunday"]) await clickOn(page, `[value=${day}]`)
  await shows(page, "#draft", "abcdef, Friday, Sunday")
  assert.ok(await has(page, "#guest-dialog[open] #guest-days[open]"))
  await page.keyboard.press("Escape")
  await clickOn(page, "#guest-name >>> input")
  await page.keyboard.press("Enter")
  await shows(page, "#invited", "abcdef, Friday, Sunday")
  await eventually(async () => (await sent(page, "dismiss")).length, 1)

  await answered(page)
  await page.click("#invite")
  await clickOn(page, "#guest-name >>> input")
  assert.deepEqual([await valueOf(page, "#guest-name"), await valueOf(page, "#guest-days")], ["", []])
  await page.keyboard.press("Escape")
  await eventually(async () => (await sent(page, "dismiss")).length, 2)
})

test("the search is debounced, and keeps its text when it loses the focus", async (t) => {
  const page = await open(t, "/hooks")
  await page.focus("#search")
  // In one task, so that no pause of the test's own can end the debounce.
  await page.evaluate(() => [..."bu"].forEach((letter) => document.execCommand("insertText", false, letter)))
  await shows(page, "#cities li", "Bucharest", "Budapest", "Edinburgh", "Hamburg", "Istanbul")
  assert.deepEqual(await sent(page, "search"), [{ value: "bu" }])
  await press(page, "x", "Tab")
  await shows(page, "#cities li", "No match")
  assert.equal(await valueOf(page, "#search"), "bux")
})

test("the slider moves the server's value, and the server moves the slider even while it has the focus", async (t) => {
  const page = await open(t, "/hooks")
  await page.focus("#volume")
  await press(page, "ArrowRight")
  await shows(page, "#level", "31")
  await press(page, "End")
  await shows(page, "#level", "80")
  assert.equal(await valueOf(page, "#volume:focus"), "80")
  await page.click("#mute")
  await eventually(() => valueOf(page, "#volume"), "0")
})

test("the button shows that it is loading, and then the reply or the failure", async (t) => {
  const page = await open(t, "/hooks")
  const release = await holdPushes(page)
  await page.click("#book")
  assert.deepEqual(await textsOf(page, "#book:disabled[data-lv-loading]"), ["Booking…"])
  await release()
  await eventually(() => inShadow(page, "demo-reply", "p"), ["Seat 1 is yours."])
  assert.deepEqual(await textsOf(page, "#book:enabled"), ["Book a seat"])
  await goOffline(page)
  await page.click("#book")
  await eventually(() => inShadow(page, "demo-reply", "p"), ["That failed: disconnected."])
})

test("Web Awesome's switch loads on this page only, and is driven both ways", async (t) => {
  const page = await open(t, "/zones")
  assert.equal(await page.evaluate(() => !!customElements.get("wa-switch")), false)
  await page.click(`nav a[href^="/hooks"]`)
  await page.waitForSelector(".phx-connected wa-switch:defined")
  await page.click("#alerts")
  await shows(page, "#alerts-state", "on")
  assert.deepEqual(await sent(page, "alerts"), [{ value: "on", checked: true }])
  for (const [state, checked] of [
    ["off", false],
    ["on", true],
  ]) {
    await page.click("#flip")
    await shows(page, "#alerts-state", state)
    assert.equal(
      await page.$eval("#alerts", ({ shadowRoot }) => shadowRoot.querySelector("input").checked),
      checked,
    )
  }
})

test("the chart draws the mount's samples, moves on with new ones, and says when it is offline", async (t) => {
  const page = await open(t, "/hooks")
  const points = () =>
    page.$eval("#chart", ({ shadowRoot }) => shadowRoot.querySelector("polyline").getAttribute("points"))
  const first = await points()
  assert.equal(first.split(" ").length, 40)
  await eventually(async () => (await points()) !== first, true)
  await goOffline(page)
  await eventually(() => inShadow(page, "#chart", "div"), ["Offline"])
})

test("scrolling loads each page of orders once, to the end, and again after a reconnect", async (t) => {
  const page = await open(t, "/hooks", { viewport: { height: 1000 } })
  const orders = (count) => Array.from({ length: count }, (_, index) => `Order ${index + 1}`)
  const scrollTo = async (count) => {
    await page.$eval("#feed", (feed) => feed.scrollTo(0, feed.scrollHeight))
    await shows(page, "#orders li", ...orders(count))
  }
  await shows(page, "#orders li", ...orders(20))
  for (const count of [40, 60, 80, 100]) await scrollTo(count)
  assert.equal(await has(page, "#more"), false)
  assert.equal((await sent(page, "more")).length, 4)

  await page.$eval("#feed", (feed) => feed.scrollTo(0, 0))
  await goOffline(page)
  await goOnline(page)
  await shows(page, "#orders li", ...orders(20))
  await scrollTo(40)
})

test("the map asks for the markers in view after a drag or an arrow key", async (t) => {
  const page = await open(t, "/hooks", { viewport: { height: 1000 } })
  const marked = async () => {
    const names = await inShadow(page, "#map", "text")
    return ["London", "Berlin", "Warsaw"].filter((name) => names.includes(name))
  }
  await eventually(marked, ["London", "Berlin"])
  const { x, y } = await pointIn(page, "#map", { x: 0.9 })
  await page.mouse.move(x, y)
  await page.mouse.down()
  await page.mouse.move(x - 120, y, { steps: 3 })
  await page.mouse.up()
  await eventually(marked, ["Berlin", "Warsaw"])
  await press(page, ...Array(3).fill("ArrowLeft"))
  await eventually(marked, ["London", "Berlin"])
})

test("files that are dropped or chosen are uploaded", async (t) => {
  const page = await open(t, "/hooks")
  if (await page.$eval(".server", ({ textContent }) => textContent !== "Phoenix"))
    return t.skip("the stand-in takes no uploads")
  await page.$eval("#drop-zone", ({ shadowRoot }) => {
    // No driver can drag a file in from the desktop.
    const dataTransfer = new DataTransfer()
    dataTransfer.items.add(new File(["hello"], "<b>note.txt"))
    shadowRoot.querySelector("label").dispatchEvent(new DragEvent("drop", { dataTransfer, cancelable: true }))
  })
  await shows(page, "#files li", "<b>note.txt: 5 bytes")
  const file = fileURLToPath(new URL("../assets/icon.svg", import.meta.url))
  await (await page.$("#drop-zone >>> input")).uploadFile(file)
  await shows(page, "#files li", `icon.svg: ${statSync(file).size} bytes`, "<b>note.txt: 5 bytes")
})

test("a formatter, a class hook and a js() hook work together on one input", async (t) => {
  const page = await open(t, "/hooks")
  await page.type("#phone", "555x0100123")
  await shows(page, "#number", "555-010-0123")
  await page.click("#mute")
  await shows(page, "#level", "0")
  assert.equal(await valueOf(page, "#phone.complete"), "555-010-0123")

  await page.focus("#phone")
  await press(page, "Home", "ArrowRight", "Backspace", "9", "Delete")
  await shows(page, "#number", "950-100-123")
  await eventually(() => has(page, "#phone.complete"), false)
  await press(page, "Escape")
  await shows(page, "#number", "555-010-0123")
})
