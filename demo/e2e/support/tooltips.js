/** What a user, or a screen reader, gets from a tooltip. */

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
      (id) => document.getElementById(id).textContent,
    ),
  )
}
