/** Helpers for the highlight's unit tests. */
import { fixture } from "@open-wc/testing"
import "../sortable-list/index.js"
import "./index.js"

/** Stops time. `tick(ms)` runs the timers that fall due and then one animation frame. */
export function fakeClock() {
  const real = { setTimeout, clearTimeout, requestAnimationFrame }
  const timers = new Map()
  let frames = []
  let now = 0
  let ids = 0
  Object.assign(window, {
    setTimeout: (run, ms = 0) => (timers.set(--ids, { run, at: now + Math.max(ms, 0) }), ids),
    clearTimeout: (id) => timers.delete(id) || real.clearTimeout.call(window, id),
    requestAnimationFrame: (run) => frames.push(run),
  })
  performance.now = () => now
  return {
    tick(ms = 16) {
      const end = now + ms
      for (;;) {
        const [id, timer] = [...timers].sort(([, a], [, b]) => a.at - b.at)[0] ?? []
        if (!timer || timer.at > end) break
        timers.delete(id)
        now = timer.at
        timer.run()
      }
      now = end
      const due = frames
      frames = []
      for (const run of due) run(now)
    },
    idle: () => !frames.length && !timers.size,
    restore() {
      Object.assign(window, real)
      delete performance.now
    },
  }
}

export const list = (id, items, attributes = 'group="g"') =>
  `<lv-sortable-list id="${id}" animation="0" ${attributes}>${[...items].map((item) => `<div id="${item}">Card ${item}</div>`).join("")}</lv-sortable-list>`

export async function highlight(content = list("one", "abc") + list("two", "xy"), attributes = "") {
  const page = await fixture(
    `<div><lv-drag-highlight ${attributes}>${content}</lv-drag-highlight>${list("outside", "o")}</div>`,
  )
  await Promise.all([...page.querySelectorAll("*")].map((element) => element.updateComplete))
  return page.firstElementChild
}

/** The ids in each list, as in `"abc xy"`. */
export const orders = (host) =>
  [...host.querySelectorAll("lv-sortable-list")]
    .map(({ children }) => [...children].map(({ id }) => id).join(""))
    .join(" ")

export const held = () => [...document.querySelectorAll("[data-lv-remote-drag]")].map(({ id }) => id).join("")

export const parts = (host, name) =>
  [...host.shadowRoot.querySelectorAll(`[part=${name}]`)].filter((part) => part.checkVisibility())

export const message = (fields) => ({
  drag: "g",
  seq: 1,
  phase: "move",
  id: "a",
  list: "two",
  next: "y",
  ...fields,
})
