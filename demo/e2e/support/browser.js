/** Opens demo pages in a real browser. Each page is a browser of its own, as far as the server can tell. */
import assert from "node:assert/strict"
import { randomUUID } from "node:crypto"
import { after } from "node:test"
import { setTimeout as sleep } from "node:timers/promises"
import puppeteer from "puppeteer-core"
import { firefox, launchOptions } from "../../../tools/launch-options.mjs"

export { firefox }
export const baseUrl = process.env.LIVEVIEW_URL
export const TIMEOUT = 20_000

let launched
const idleContexts = []
const errors = new WeakMap()
after(async () => (await launched)?.close())

/**
 * A page must never be a background tab, which gets about one frame a second. Chromium gives a context a window
 * of its own, and a blank tab keeps that open for the next test. Firefox puts every tab in the last window.
 */
async function newContext() {
  const context = await (await (launched ??= puppeteer.launch(launchOptions()))).createBrowserContext()
  if (!firefox) await context.newPage()
  return context
}

/** A room that no other test is in. */
export const newRoom = () => randomUUID()

/**
 * Opens a page and waits for its LiveView. The test fails if the page logs an error that `takeErrors` did not
 * take. `latency` is the round trip in milliseconds.
 */
export async function open(t, path, { room = newRoom(), latency = 0, viewport, base = baseUrl } = {}) {
  const context = idleContexts.pop() ?? (await newContext())
  const page = await context.newPage(firefox ? { type: "window" } : {})
  errors.set(page, [])
  page.on("pageerror", (error) => errors.get(page).push(String(error?.stack ?? error)))
  page.on("console", (message) => {
    if (message.type() === "error") errors.get(page).push(message.text().replace(/^%s /, ""))
  })
  t.after(async () => {
    const unexpected = takeErrors(page)
    if (!page.isClosed()) await page.close()
    idleContexts.push(context)
    assert.deepEqual(unexpected, [], "the page logged errors")
  })
  page.setDefaultTimeout(TIMEOUT)
  await page.setViewport({ width: 1100, height: 760, ...viewport })
  await page.evaluateOnNewDocument(recordPushes)
  const url = new URL(path, base)
  if (room) url.searchParams.set("room", room)
  await page.goto(url.href)
  await connected(page)
  if (latency) await setLatency(page, latency)
  return page
}

export function connected(page) {
  return page.waitForSelector("[data-phx-main].phx-connected")
}

/** Turns on LiveView's own latency simulator, which delays each direction. */
export function setLatency(page, roundTrip) {
  return page.evaluate((ms) => {
    window.liveSocket.enableLatencySim(ms)
    window.liveSocket.disableDebug()
  }, roundTrip / 2)
}

/** The errors that the page has logged or thrown since the last call. */
export function takeErrors(page) {
  return errors.get(page).splice(0)
}

/** The payloads that the page has sent to the server under an event name. */
export function sent(page, event) {
  return page.evaluate(
    (name) => window.pushes.filter((push) => push.event === name).map((push) => push.value),
    event,
  )
}

/** Waits until `read()` gives `expected`, and fails with the difference if it never does. */
export async function eventually(read, expected, message) {
  const deadline = Date.now() + TIMEOUT
  for (;;) {
    const actual = await read()
    try {
      return assert.deepEqual(actual, expected, message)
    } catch (error) {
      if (Date.now() > deadline) throw error
    }
    await sleep(15)
  }
}

/** Waits until the page has painted. */
export function nextFrame(page) {
  return page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))))
}

function recordPushes() {
  window.pushes = []
  const send = WebSocket.prototype.send
  WebSocket.prototype.send = function (data) {
    const [, , , kind, payload] = typeof data === "string" ? JSON.parse(data) : []
    if (kind === "event") window.pushes.push(payload)
    return send.call(this, data)
  }
}
