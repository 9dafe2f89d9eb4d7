/** Helpers for the tooltip's unit tests. */
import { expect, fixture, nextFrame, waitUntil } from "@open-wc/testing"
import { sendKeys, sendMouse } from "@web/test-runner-commands"
import "./index.js"

export const $ = (selector) => document.querySelector(selector)
export const part = (tooltip, name = "body") => tooltip.shadowRoot?.querySelector(`[part~=${name}]`)
export const box = (element) => element.getBoundingClientRect()
export const shows = (tooltip) => !!part(tooltip)?.checkVisibility()
export const until = (condition) => waitUntil(condition, `${condition}`, { timeout: 10_000, interval: 10 })
export const shown = (tooltip) => until(() => shows(tooltip))
export const hidden = (tooltip) => until(() => !shows(tooltip))
export const press = (key) => sendKeys({ press: key })
export const near = (actual, expected) => expect(actual).to.be.closeTo(expected, 1.5)
export const centre = (element) => {
  const { x, y, width, height } = box(element)
  return [Math.round(x + width / 2), Math.round(y + height / 2)]
}
export const moveTo = (position) => sendMouse({ type: "move", position })
export const hover = (element) => moveTo(centre(element))
export const leave = () => moveTo([2, 2])
export const click = (element) => sendMouse({ type: "click", position: centre(element) })
export const description = (element) =>
  (element.getAttribute("aria-describedby")?.split(" ") ?? [])
    .map((id) => element.getRootNode().getElementById(id).textContent)
    .join(" ")

/** Lets what is already due happen, before a test asserts that nothing did. */
export async function settle() {
  await nextFrame()
  await nextFrame()
}

/** Renders markup away from the edges and the pointer, with focus just before it. Returns its tooltips. */
export async function render(markup) {
  await leave()
  const root = await fixture(
    `<div style="position: absolute; top: 200px; left: 250px"><span tabindex="-1"></span>${markup}</div>`,
  )
  root.firstChild.focus()
  return [...root.querySelectorAll("lv-tooltip")]
}

/** Renders markup and opens its first tooltip. */
export async function opened(markup) {
  const [tooltip] = await render(markup)
  tooltip.show()
  await settle()
  return tooltip
}
