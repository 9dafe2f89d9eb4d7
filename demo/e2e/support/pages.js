/** What the tests of the demo pages share. */
import assert from "node:assert/strict"
import { assertAccessible } from "./axe.js"
import { eventually } from "./browser.js"

/** The text of each element that matches, with its white space collapsed. */
export function textsOf(page, selector) {
  return page.$$eval(selector, (nodes) => nodes.map((node) => node.textContent.replace(/\s+/g, " ").trim()))
}

/** Waits until the elements that match have these texts. */
export function shows(page, selector, ...texts) {
  return eventually(() => textsOf(page, selector), texts)
}

export function hasFocus(page, selector) {
  return page.evaluate((selector) => document.activeElement.matches(selector), selector)
}

export async function assertNoOverflow(page) {
  const excess = await page.$eval("html", (root) => root.scrollWidth - root.clientWidth)
  assert.equal(excess, 0, `${page.url()} scrolls sideways`)
}

/** Runs axe on the page as it stands: light and wide, then dark and as narrow as a phone. */
export async function assertPresentable(page) {
  await assertAccessible(page)
  await page.setViewport({ ...page.viewport(), width: 375 })
  await page.$eval("html", (root) => (root.style.colorScheme = "dark"))
  await assertAccessible(page)
  await assertNoOverflow(page)
}
