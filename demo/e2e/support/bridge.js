/** What the bridge's tests share. */
import { connected, eventually, open, takeErrors } from "./browser.js"
import { stage } from "./lab.js"

export const client = process.env.LIVEVIEW_CLIENT || "1.2"
export const bridged = (markup) => `<div id="bridge" phx-hook="LiveBridge">${markup}</div>`

export const kept = (markup) => `<div id="bridge" phx-hook="LiveBridge" lv-keep>${markup}</div>`

/**
 * Loads a page again, and runs `source` when its dead render has been parsed: before the app's script, or with
 * `afterApp` after it. Either is before LiveView joins.
 */
export async function reloadWith(page, source, { afterApp = false } = {}) {
  const type = afterApp ? "DOMContentLoaded" : "readystatechange"
  const { identifier } = await page.evaluateOnNewDocument(
    `document.addEventListener("${type}", () => {${source}\n}, { once: true })`,
  )
  await page.reload()
  await connected(page)
  await page.removeScriptToEvaluateOnNewDocument(identifier)
  await equip(page)
}

/** Some attributes of an element, each `null` when it is absent. */
export function attributesOf(page, selector, ...names) {
  return page.$eval(selector, (element, all) => all.map((name) => element.getAttribute(name)), names)
}

export const propertyOf = (page, selector, name) => page.$eval(selector, (element, key) => element[key], name)

/** The fields of each form that the page has sent under an event name, without LiveView's own. */
export function formsSent(page, event) {
  return page.evaluate(
    (name) =>
      window.pushes
        .filter((push) => push.event === name)
        .map(({ value }) => [...new URLSearchParams(value)].filter(([key]) => !key.startsWith("_")))
        .map((fields) => fields.map((field) => field.join("=")).join("&")),
    event,
  )
}

/** Waits until LiveView has every reply that it awaits. */
export function answered(page) {
  return page.waitForFunction(() => !document.querySelector("[data-phx-ref-src],[data-lv-loading]"))
}

/** A stage whose page has been through `equip`. */
export async function bridgeStage(t, html, options) {
  const staged = await stage(t, html, options)
  await equip(staged.page)
  return staged
}

/** Opens /lab/bridge, and waits for its nested views. */
export async function bridgeLab(t, room, query = "") {
  const page = await open(t, `/lab/bridge${query}`, { room })
  await equip(page)
  await eventually(() => page.evaluate(() => window.joined()), true)
  return page
}

/**
 * Gives the page `lab` (the library's exports), `log` (for a test's notes), `outcomes` (each `lv-reply` and
 * `lv-error`), `fire`, `joined`, and the tag `x-probe`, whose `ping` method writes to the log.
 */
function equip(page) {
  return page.evaluate(async () => {
    const lab = await import("/assets/lab.js")
    Object.assign(window, {
      lab,
      log: [],
      outcomes: [],
      joined: () =>
        [...document.querySelectorAll("[data-phx-session]")].every(
          (container) => window.liveSocket.owner(container)?.isJoinPending() === false,
        ),
      /** Dispatches a custom event, and returns the promises that it was given to respond with. */
      fire(selector, type, init) {
        const responses = []
        const event = new CustomEvent(type, { bubbles: true, cancelable: true, ...init })
        event.respondWith = (response) => responses.push(response)
        document.querySelector(selector).dispatchEvent(event)
        return responses
      },
    })
    for (const type of ["lv-reply", "lv-error"])
      document.addEventListener(type, ({ target, detail }) =>
        window.outcomes.push({ on: target.id, ...detail }),
      )
    customElements.define(
      "x-probe",
      class extends HTMLElement {
        ping(payload) {
          window.log.push([this.id, payload])
        }
      },
    )
  })
}

/** Dispatches a bubbling, cancelable custom event. */
export function fire(page, selector, type, init) {
  return page.evaluate((...args) => void window.fire(...args), selector, type, init)
}

/** A global of the page, by way of JSON: Firefox's driver loses an object that a value holds twice. */
export async function globalOf(page, name) {
  return JSON.parse(await page.evaluate((key) => JSON.stringify(window[key]), name))
}

export const logOf = (page) => globalOf(page, "log")
export const outcomesOf = (page) => globalOf(page, "outcomes")
export const pushesOf = (page) => page.evaluate(() => window.pushes.map(({ event, value }) => [event, value]))
export const has = (page, selector) => page.evaluate((wanted) => !!document.querySelector(wanted), selector)

/** Keeps the page's events from the server. The returned function lets `count` of them through, or all for good. */
export async function holdPushes(page) {
  await page.evaluate(() => {
    const { send } = WebSocket.prototype
    const held = []
    WebSocket.prototype.send = function (data) {
      if (JSON.parse(data)[3] === "event")
        held.push(() => this.readyState === this.OPEN && send.call(this, data))
      else send.call(this, data)
    }
    window.release = (count) => {
      if (!count) WebSocket.prototype.send = send
      for (const pass of held.splice(0, count ?? Infinity)) pass()
    }
  })
  return (count) => page.evaluate((some) => window.release(some), count)
}

export async function goOffline(page) {
  await page.evaluate(() => new Promise((resolve) => window.liveSocket.disconnect(resolve)))
  await page.waitForSelector("[data-phx-main]:not(.phx-connected)")
}

export async function goOnline(page) {
  await page.evaluate(() => window.liveSocket.connect())
  await page.waitForSelector("[data-phx-main].phx-connected")
}

/** Waits until the page has logged just these errors, each given by a part of its text. */
export function logsErrors(page, ...expected) {
  const logged = []
  return eventually(() => {
    logged.push(...takeErrors(page))
    return logged.map((error, index) => (error.includes(expected[index]) ? expected[index] : error))
  }, expected)
}
