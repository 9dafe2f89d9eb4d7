/** Drives `/lab/lists`, and reads lists on any page. `DemoLab.ListsLive` describes the options and answers. */
import assert from "node:assert/strict"
import { eventually, newRoom, open } from "./browser.js"
import { command, stage } from "./lab.js"

export const KINDS = ["for", "keyed", "component", "stream"]
export const SEED = "a b c d | x y z |"

/** The item that the server calls `id`, whatever its DOM id. */
export const item = (id) => `[data-id="${id}"]`
export const ABOVE = { y: 0.2 }
export const BELOW = { y: 0.8 }

/** Opens the lab. What it shows is written as "a b | x y |": each list's texts, with a bar between lists. */
export async function lab(t, query, { room = newRoom(), ...options } = {}) {
  const page = await open(t, `/lab/lists?${new URLSearchParams(query)}`, { room, ...options })
  await page.evaluate(watch)
  let version = 0
  const run = async (op, rest) => {
    await command(room, { op, ...rest, version: ++version })
    await eventually(() => page.evaluate(() => window.lab.version), version)
    return page.evaluate(() => window.lab.server)
  }
  const shown = () => page.evaluate(() => window.lab.shown())
  return {
    room,
    page,
    shown,
    /** Runs an operation on the server, and waits for its patch. */
    run,
    answer: (answer, delay = 0) => command(room, { set: { answer, delay } }),
    /** Everything that a frame could have shown since the last call. */
    history: () => page.evaluate(() => window.lab.history.splice(0, Infinity, window.lab.shown())),
    rejections: () => page.evaluate(() => window.lab.rejections.splice(0)),
    /** Waits until no drop is pending and the page shows `expected`, as the server has it. */
    async settled(expected) {
      await eventually(() => page.evaluate(() => window.lab.pending), 0)
      const server = await run("report")
      if (expected) assert.equal(server, expected, "the server has another order")
      await eventually(() => page.evaluate(() => [window.lab.shown(), window.lab.leftovers()]), [server, 0])
    },
  }
}

/** Opens the lab with options that a query cannot hold. `join` opens it in a second browser. */
export async function labWith(t, options, { room = newRoom(), ...browser } = {}) {
  await command(room, { set: { options } })
  const views = options.views ? 2 : 1
  const join = async (query = { viewer: 1 }) => {
    const lists = await lab(t, query, { room, ...browser })
    if (options.views) await lists.page.waitForSelector("#nested.phx-connected")
    return {
      ...lists,
      /** Sets the room's `answer`, `delay`, `lag` and `echo`. */
      script: (set) => command(room, { set }),
      /** Waits for every reply and every late render, and then for `settle` to run out. */
      async rest(settle = Number(options.settle ?? 1000)) {
        await eventually(() => lists.page.evaluate(() => window.lab.pending), 0)
        await lists.page.evaluate(drain, { room, views, settle })
      },
    }
  }
  return { ...(await join({})), join }
}

/** Runs in the page. Timers fire in order, so every drop has ended by the time that this one does. */
async function drain({ room, views, settle }) {
  const version = Math.random()
  await new Promise((resolve, reject) => {
    addEventListener("phx:drained", ({ detail }) => {
      if (detail.version === version && --views === 0) resolve()
    })
    const body = JSON.stringify({ op: "drain", version })
    const headers = { "content-type": "application/json" }
    fetch(`/lab/commands?room=${room}`, { method: "POST", headers, body }).catch(reject)
  })
  await new Promise((resolve) => setTimeout(resolve, settle))
}

/** Runs in the page. */
export function watch() {
  const root = document.getElementById("lab")
  const write = (lists) =>
    lists
      .map((texts) => [...texts, ""].join(" "))
      .join("| ")
      .trim()
  const texts = (list) => [...list.querySelectorAll("[data-id]")].map((node) => node.textContent.trim())
  const lab = (window.lab = {
    pending: 0,
    rejections: [],
    shown: () => write([...root.querySelectorAll("lv-sortable-list")].map(texts)),
    /** The ledger holds a moved item's old place with an empty comment. */
    leftovers: () =>
      root.querySelectorAll("[data-lv-copy], .drag-ghost").length +
      [...root.querySelectorAll("lv-sortable-list")]
        .flatMap((list) => [...list.childNodes])
        .filter((node) => node instanceof Comment && !node.data).length,
  })
  lab.history = [lab.shown()]
  const note = () => lab.history.at(-1) === lab.shown() || lab.history.push(lab.shown())
  // A frame comes only between tasks. Noting each task's result sees more than the frames of a slow machine would.
  const { port1, port2 } = new MessageChannel()
  port1.onmessage = note
  new MutationObserver(() => (port2.postMessage(0), requestAnimationFrame(note))).observe(root, {
    subtree: true,
    childList: true,
    characterData: true,
  })
  addEventListener("phx:lists", ({ detail: { version, lists } }) => {
    Object.assign(lab, { version, server: write([lists.left, lists.right, lists.spare]) })
  })
  for (const type of ["lv-reorder", "lv-drop"]) addEventListener(type, () => lab.pending++)
  for (const type of ["lv-reply", "lv-error"]) addEventListener(type, () => lab.pending--)
  addEventListener("lv-reorder-rejected", ({ detail }) => lab.rejections.push(detail.reason))
}

/** Markup for items, one for each letter of a string or each id of an array. */
export function cards(ids, attributes = "") {
  return [...ids].map((id) => `<div id="${id}" class="card" ${attributes}>${id}</div>`).join("")
}

/** Markup for `count` cards, with the ids n0, n1 and so on. */
export function many(count, attributes) {
  const ids = Array.from({ length: count }, (_, n) => `n${n}`)
  return cards(ids, attributes)
}

/** Markup for a list that pushes "move". With no render from the test, a drop stays for a minute. */
export function list(id, content, attributes = "") {
  return `<lv-sortable-list id="${id}" ${attributes} lv-on="lv-reorder->move" settle="60000">${content}</lv-sortable-list>`
}

const STYLE = `<style>
  .beside { display: flex; gap: 20px; align-items: start }
  .beside > lv-sortable-list { width: 200px; min-height: 250px }
</style>`

/** A stage whose markup is under a bridge, with lists side by side. */
export async function listStage(t, html, options) {
  const wrap = (markup) =>
    `${options?.csp ? "" : STYLE}<div id="bridge" class="page" phx-hook="LiveBridge"><h1>Lists</h1><div class="beside">${markup}</div></div>`
  const staged = await stage(t, wrap(html), options)
  return { ...staged, wrap, render: (markup) => staged.render(wrap(markup)) }
}

/** The items of a list as one string, for lists whose ids are letters. */
export function letters(page, selector) {
  return page.$eval(selector, (parent) =>
    [...parent.children].map(({ id, dataset }) => dataset.id ?? id).join(""),
  )
}

export const announced = (page) => page.$eval("[data-lv-announcer]", (region) => region.textContent.trim())
export const focused = (page) =>
  page.evaluate(() => document.activeElement.dataset.id ?? document.activeElement.id)
export const dragging = (page) =>
  page.evaluate(() => !!document.querySelector(".drag-ghost, [data-lv-floater]"))

/** Presses keys in turn. "Shift+ArrowDown" holds the first key for the second. */
export async function press({ keyboard }, ...keys) {
  for (const chord of keys) {
    const [key, modifier] = chord.split("+").reverse()
    if (modifier) await keyboard.down(modifier)
    await keyboard.press(key === "Space" ? " " : key) // Firefox's driver has no name for it.
    if (modifier) await keyboard.up(modifier)
  }
}

/** Starts a JS transition, which holds back every diff until the page calls `endTransition()`. */
export const holdTransition = (page) =>
  page.evaluate(() => {
    window.liveSocket.transition(60_000, () => {})
    window.endTransition = () => window.liveSocket.transitions.reset()
  })

export const disconnect = (page) =>
  page.evaluate(() => new Promise((done) => window.liveSocket.disconnect(done)))
export const reconnect = (page) => page.evaluate(() => window.liveSocket.connect())
