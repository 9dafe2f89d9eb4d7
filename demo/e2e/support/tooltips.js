/** What a user, or a screen reader, gets from a tooltip. */
import assert from "node:assert/strict"
import { fileURLToPath } from "node:url"
import { build } from "esbuild"
import { eventually, nextFrame } from "./browser.js"
import { moveTo } from "./input.js"
import { stage } from "./lab.js"

const ROOT = fileURLToPath(new URL("../../..", import.meta.url))

/**
 * One stage for many cases. `start` gives a case its markup in fresh nodes, with the pointer away and the focus
 * just before it. `patch` changes that markup in place.
 */
export async function tooltipStage(t, { bridge = true, ...options } = {}) {
  let count = 0
  const wrap = (markup) =>
    `<div id="root" ${bridge ? `phx-hook="LiveBridge"` : ""} style="padding: 150px 300px">
      <div id="case-${count}"><span id="start-${count}" tabindex="-1"></span>${markup}</div></div>`
  const { page, render, answer } = await stage(t, wrap(""), options)
  return {
    page,
    answer,
    wrap,
    patch: (markup) => render(wrap(markup)),
    async start(markup) {
      await page.mouse.move(0, 0)
      count++
      // LiveView would carry a node over to the next case by its id.
      await render(wrap(""))
      await render(wrap(markup))
      await page.focus(`#start-${count}`)
      await page.evaluate(() => (window.pushes.length = 0))
    },
    shows: (...texts) => eventually(() => tooltips(page), texts),
    /** Asserts what shows once all that is due has happened. */
    async stillShows(...texts) {
      await nextFrame(page)
      await nextFrame(page)
      assert.deepEqual(await tooltips(page), texts)
    },
    /** Comes onto an element from outside. */
    async hover(selector, where) {
      await page.mouse.move(0, 0)
      await eventually(() => tooltips(page), [])
      await moveTo(page, selector, where)
    },
  }
}

export function loadDaisy(page) {
  return page.addStyleTag({ path: `${ROOT}node_modules/daisyui/daisyui.css` })
}

/** Defines Web Awesome's components by name. */
export async function loadWebAwesome(page, ...names) {
  const contents = names.map((name) => `import "@awesome.me/webawesome/dist/components/${name}/${name}.js"`)
  const stdin = { contents: contents.join("\n"), resolveDir: ROOT }
  const { outputFiles } = await build({ stdin, bundle: true, format: "esm", write: false })
  await page.addScriptTag({ content: outputFiles[0].text, type: "module" })
  await page.evaluate((name) => customElements.whenDefined(`wa-${name}`).then(() => {}), names.at(-1))
}

/** The box of the bubble that is on screen, and some of its styles once it has faded in. */
export function bubbleOf(page, ...styles) {
  return page.$eval(
    "lv-tooltip:state(open)",
    async ({ shadowRoot }, names) => {
      const body = shadowRoot.querySelector("[part~=body]")
      await Promise.allSettled(body.getAnimations().map(({ finished }) => finished))
      const { top, right, bottom, left, width, height } = body.getBoundingClientRect()
      const style = names.map((name) => getComputedStyle(body)[name])
      return { top, right, bottom, left, width, height, x: left + width / 2, y: top + height / 2, style }
    },
    styles,
  )
}

export function boxOf(page, selector) {
  return page.$eval(selector, (element) => element.getBoundingClientRect().toJSON())
}

export function assertNear(actual, expected) {
  assert.ok(Math.abs(actual - expected) <= 1.5, `${actual} is not near ${expected}`)
}

/** The text of each tooltip that is on screen. */
export function tooltips(page) {
  return page.$$eval("lv-tooltip", (all) =>
    all
      .filter((tooltip) => tooltip.shadowRoot?.querySelector("[part~=body]").checkVisibility())
      .map((tooltip) => tooltip.textContent.trim().replace(/\s+/g, " ")),
  )
}

/** The side of its parent that a tooltip is on, and the gap between them. */
export function placementOf(page, anchor) {
  return page.$eval(anchor, (element) => {
    const a = element.getBoundingClientRect()
    const b = element
      .querySelector("lv-tooltip")
      .shadowRoot.querySelector("[part~=body]")
      .getBoundingClientRect()
    const gaps = {
      top: a.top - b.bottom,
      right: b.left - a.right,
      bottom: b.top - a.bottom,
      left: a.left - b.right,
    }
    const [side, gap] = Object.entries(gaps).find(([, gap]) => gap >= 0) ?? []
    return [side, Math.round(gap)]
  })
}

/** An element's name and description in Chromium's accessibility tree. */
export async function announced(page, selector) {
  const root = await page.$(selector)
  const { name, description = "" } = await page.accessibility.snapshot({ root, interestingOnly: false })
  return [name.trim(), description]
}

/** The text that an element's `aria-describedby` points at. */
export function describedBy(page, selector) {
  return page.$eval(selector, (element) =>
    (element.getAttribute("aria-describedby")?.split(" ") ?? []).map(
      (id) => element.getRootNode().getElementById(id).textContent,
    ),
  )
}
