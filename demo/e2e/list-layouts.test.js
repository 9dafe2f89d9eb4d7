/**
 * Random drags through generated layouts, with real pointer input and a throttled CPU. A seed fixes the layout and
 * the path. `LAYOUT_SEED` is the first, `LAYOUTS` says how many run, and `LAYOUT_SLOWDOWN` by how much the CPU is slowed.
 */
import assert from "node:assert/strict"
import { test } from "node:test"
import { firefox, sent } from "./support/browser.js"
import { list } from "./support/lists.js"
import { plain } from "./support/plain.js"
import { generator } from "./support/random.js"

const FIRST = Number(process.env.LAYOUT_SEED ?? 1)
const COUNT = Number(process.env.LAYOUTS ?? (process.env.LAYOUT_SEED ? 1 : 11))

/** `line` is the axis of a layout that does not wrap. */
const LAYOUTS = [
  { css: "", line: "y" },
  { css: "display: flex; flex-direction: column; gap: 12px", line: "y" },
  { css: "display: flex; flex-direction: column-reverse", line: "y" },
  { css: "display: flex; gap: 6px; width: max-content", line: "x" },
  { css: "display: flex; flex-direction: row-reverse; width: max-content", line: "x" },
  { css: "display: flex; flex-wrap: wrap; gap: 8px" },
  { css: "display: flex; flex-flow: column wrap; height: 200px" },
  { css: "display: grid; grid: auto / repeat(3, 1fr); gap: 8px", fills: true },
  { css: "display: grid; grid: auto / repeat(4, 1fr)", fills: true, spans: true },
  { css: "columns: 3", fills: true },
  { css: "", item: "display: inline-block; vertical-align: top" },
]
const AROUND = ["", "", "direction: rtl", "zoom: 0.8", "scale: 0.75; transform-origin: 0 0"]

function draw(seed) {
  const below = generator(seed)
  const pick = (choices) => choices[below(choices.length)]
  const layout = LAYOUTS[seed % LAYOUTS.length]
  const uneven = below(2)
  const count = 4 + below(6)
  const items = Array.from({ length: count }, (_, n) => {
    const size = () => (uneven ? pick([40, 40, 50, 70]) : 40)
    const width = layout.fills || layout.line === "y" ? "" : `width: ${size() + 30}px;`
    const span = layout.spans && !below(4) ? "grid-column: span 2;" : ""
    const heading = layout.line && n && !below(5) ? "<h2>H</h2>" : ""
    return `${heading}<div id="n${n}" class="cell" style="height: ${size()}px; break-inside: avoid; ${width}${span}${layout.item ?? ""}">${n}</div>`
  })
  const markup = list("l", items.join(""), `items=".cell" style="width: 360px; ${layout.css}"`)
  const share = () => (5 + below(90)) / 100
  return {
    line: layout.line,
    html: `<div style="margin: 60px 40px; width: max-content; ${pick(AROUND)}">${markup}</div>`,
    held: `n${below(count)}`,
    grab: { x: share(), y: share() },
    path: Array.from({ length: 4 }, () => ({ x: share(), y: share() })),
  }
}

/** Runs in the page, on a copy of the list that has no slides. Returns what is wrong with the item's place. */
function judge(point, held, line) {
  const real = document.getElementById("l")
  const twin = document.createElement("div")
  twin.style.cssText = `${real.style.cssText}; position: absolute; visibility: hidden`
  twin.append(...[...real.children].map((child) => child.cloneNode(true)))
  real.after(twin)
  const [origin, shifted] = [real, twin].map((node) => node.getBoundingClientRect())
  const at = { x: point.x - origin.x + shifted.x, y: point.y - origin.y + shifted.y }
  const ghost = twin.querySelector(`#${held}`)
  const others = [...twin.querySelectorAll(".cell")].filter((cell) => cell !== ghost)
  const offBy = (node) => {
    const { left, right, top, bottom } = node.getBoundingClientRect()
    const [x, y] = [Math.max(left - at.x, at.x - right, 0), Math.max(top - at.y, at.y - bottom, 0)]
    return line ? { x, y }[line] : Math.hypot(x, y)
  }
  const middle = (node) => {
    const box = node.getBoundingClientRect()
    return line === "x" ? box.x + box.width / 2 : box.y + box.height / 2
  }
  const own = offBy(ghost)
  let fault
  if (line) {
    // The nearest place in a line: no item's middle lies between the held one and the pointer.
    const passed = others.find(
      (other) =>
        (middle(other) - middle(ghost)) * (at[line] - middle(other)) > 0 &&
        Math.abs(at[line] - middle(other)) > 1,
    )
    if (own && passed) fault = `the pointer is past ${passed.id}`
  } else {
    const places = [...others, null].map((next) => (twin.insertBefore(ghost, next), offBy(ghost)))
    if (own > Math.min(...places) + 4)
      fault = `it is ${own} px off, and the places are ${places.map(Math.round)}`
  }
  twin.remove()
  return fault
}

test("the item shows under the pointer or in the nearest place, rests there, and is sent there", async (t) => {
  const { page, show } = await plain(t)
  if (!firefox) await page.emulateCPUThrottling(Number(process.env.LAYOUT_SLOWDOWN ?? 4))
  const shown = () => page.$$eval("#l .cell", (cells) => cells.map(({ id }) => id))
  const pointAt = (selector, share) =>
    page.$eval(
      selector,
      (node, share) => {
        const { x, y, width, height } = node.getBoundingClientRect()
        return { x: Math.round(x + width * share.x), y: Math.round(y + height * share.y) }
      },
      share,
    )

  for (let seed = FIRST; seed < FIRST + COUNT; seed++) {
    const { html, held, grab, path, line } = draw(seed)
    const label = `LAYOUT_SEED=${seed}`
    await show(html)
    const before = await shown()
    const start = await pointAt(`#${held}`, grab)
    const points = await Promise.all(path.map((share) => pointAt("#l", share)))
    await page.mouse.move(start.x, start.y)
    await page.mouse.down()
    await page.mouse.move(start.x + 8, start.y)
    for (const point of points) {
      await page.mouse.move(point.x, point.y)
      const order = await shown()
      const fault = await page.evaluate(judge, point, held, line)
      assert.ok(!fault, `${label}: ${order} at ${point.x}, ${point.y}: ${fault}`)
      // A scroll event makes the list read the pointer again.
      await page.evaluate(() => document.dispatchEvent(new Event("scroll")))
      assert.deepEqual(await shown(), order, `${label}: it moved under a resting pointer`)
    }
    const last = await shown()
    await page.mouse.up()
    const index = last.indexOf(held)
    const expected =
      index === before.indexOf(held) ? [] : [[index, last[index - 1] ?? null, last[index + 1] ?? null]]
    const drops = (await sent(page, "move")).map((drop) => [drop.new, drop.prev, drop.next])
    assert.deepEqual([drops, await shown()], [expected, last], label)
  }
})
