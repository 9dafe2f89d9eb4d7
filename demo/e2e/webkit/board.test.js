import assert from "node:assert/strict"
import { after, afterEach, before, test } from "node:test"
import { baseUrl, eventually, newRoom, open } from "../support/browser.js"
import { dragTo, moveTo, orderOf, pickUp } from "../support/input.js"
import { launchWebKit } from "./driver.js"

let webkit
before(async () => (webkit = await launchWebKit()))
after(() => webkit.close())
afterEach(async () => assert.deepEqual(await webkit.evaluate(() => window.errors), []))

async function openBoard(room = newRoom()) {
  await webkit.goto(`${baseUrl}/?room=${room}`)
  await webkit.evaluate(() => {
    window.errors = []
    console.error = (...parts) => window.errors.push(parts.join(" "))
    addEventListener("error", ({ message }) => window.errors.push(message))
    addEventListener("unhandledrejection", ({ reason }) => window.errors.push(String(reason)))
  })
  await eventually(() => webkit.evaluate(() => !!document.querySelector(".phx-connected")), true)
}

const held = (page) =>
  page.evaluate(() => [...document.querySelectorAll("[data-lv-remote-drag]")].map(({ id }) => id))
const count = (column) => webkit.$eval(`#${column}-title + .count`, ({ textContent }) => textContent)
const bubbleBox = (card) =>
  webkit.$eval(card, (element) => {
    const bubble = element
      .querySelector("lv-tooltip")
      .shadowRoot?.querySelector("[part~=body]")
      .getBoundingClientRect()
    const anchor = element.getBoundingClientRect()
    if (!bubble?.width) return "closed"
    const near = bubble.bottom <= anchor.top && bubble.bottom > anchor.top - 30
    return near && bubble.left < anchor.right && bubble.right > anchor.left ? "above its card" : "elsewhere"
  })

test("WebKit: a drag shows in another browser and lands in both", async (t) => {
  t.diagnostic(`WebKitGTK ${webkit.version}`)
  const room = newRoom()
  const other = await open(t, "/", { room })
  await openBoard(room)
  await pickUp(webkit, "#card-import")
  await moveTo(webkit, "#card-onboarding", { y: 0.2 })
  await eventually(() => held(other), ["card-import"])
  await webkit.mouse.up()
  await eventually(() => count("doing"), "3 of 3")
  for (const page of [webkit, other])
    await eventually(() => orderOf(page, "#doing"), ["search", "import", "onboarding"])
})

test("WebKit: another browser's drag travels live", async (t) => {
  const room = newRoom()
  const other = await open(t, "/", { room })
  await openBoard(room)
  await pickUp(other, "#card-guide")
  await moveTo(other, "#card-signin", { y: 0.2 })
  await eventually(() => orderOf(webkit, "#done"), ["guide", "signin"])
  assert.deepEqual(await held(webkit), ["card-guide"])
  await other.keyboard.press("Escape")
  await eventually(() => orderOf(webkit, "#done"), ["signin"])
})

test("WebKit: a refused move goes back", async () => {
  await openBoard()
  await dragTo(webkit, "#card-pricing", "#card-limits", { y: 0.2 })
  await eventually(
    () => webkit.$eval("#notice", ({ textContent }) => textContent),
    "Review takes at most 2 cards.",
  )
  assert.deepEqual(await orderOf(webkit, "#review"), ["limits", "reference"])
})

test("WebKit: the keyboard moves a card to another column, and keeps the focus", async () => {
  await openBoard()
  await webkit.$eval("#card-pricing", (card) => card.focus())
  for (const key of ["Space", "ArrowRight", "ArrowDown", "Space"]) await webkit.keyboard.press(key)
  await eventually(() => count("doing"), "3 of 3")
  assert.deepEqual(await orderOf(webkit, "#doing"), ["search", "pricing", "onboarding"])
  assert.equal(await webkit.evaluate(() => document.activeElement.id), "card-pricing")
})

test("WebKit: a tooltip opens on hover, stays through a patch, and closes on Escape", async (t) => {
  const room = newRoom()
  const other = await open(t, "/", { room })
  await openBoard(room)
  await moveTo(webkit, "#card-reference")
  await eventually(() => bubbleBox("#card-reference"), "above its card")
  await dragTo(other, "#card-guide", "#card-signin", { y: 0.8 })
  await eventually(() => count("done"), "2")
  assert.equal(await bubbleBox("#card-reference"), "above its card")
  await webkit.keyboard.press("Escape")
  await eventually(() => bubbleBox("#card-reference"), "closed")
})
