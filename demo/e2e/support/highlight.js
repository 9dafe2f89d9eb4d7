/** Reads what `<lv-drag-highlight>` shows. */

export function remotelyHeld(page) {
  return page.$$eval("[data-lv-remote-drag]", (items) => items.map(({ id }) => id))
}

/** Each visible chip: the held item whose top corner it sits on and whose outline it matches, its text and colour. */
export function chips(page) {
  return page.$$eval("lv-drag-highlight", (highlights) =>
    highlights
      .flatMap(({ shadowRoot }) => [...shadowRoot.querySelectorAll("[part=chip]")])
      .filter((chip) => chip.checkVisibility())
      .map((chip) => {
        const { x, top, bottom } = chip.getBoundingClientRect()
        const color = getComputedStyle(chip).backgroundColor
        const item = [...document.querySelectorAll("[data-lv-remote-drag]")].find((item) => {
          const box = item.getBoundingClientRect()
          const { outlineColor, outlineStyle } = getComputedStyle(item)
          const outlined = outlineStyle === "solid" && outlineColor === color
          return outlined && x >= box.x && x < box.x + 20 && top < box.top && bottom > box.top
        })
        return { on: item?.id, label: chip.textContent, color }
      }),
  )
}

/** For each visible line, the item on whose top edge it lies. */
export function linesAbove(page) {
  return page.$$eval("lv-drag-highlight", (highlights) =>
    highlights
      .flatMap(({ shadowRoot }) => [...shadowRoot.querySelectorAll("[part=line]")])
      .filter((line) => line.checkVisibility())
      .map((line) => {
        const edge = line.getBoundingClientRect()
        return [...document.querySelectorAll("lv-sortable-list > [id]")].find((item) => {
          const box = item.getBoundingClientRect()
          return ["x", "y", "width"].every((key) => Math.abs(box[key] - edge[key]) < 1)
        })?.id
      }),
  )
}

/** What the highlight's live region holds. */
export function announced(page) {
  return page.$eval("lv-drag-highlight >>> [aria-live=polite]", (region) => region.textContent)
}

/** The name and the colour that a demo page says its visitor has. */
export function visitorOf(page) {
  return page.$eval(".visitor", (badge) => ({
    label: badge.textContent,
    color: getComputedStyle(badge).backgroundColor,
  }))
}

/** Starts to record a list's order in every frame. Returns a function that gives the distinct orders, in turn. */
export async function watchOrder(page, selector) {
  const orders = await page.evaluateHandle((selector) => {
    const orders = []
    const look = () => {
      const order = [...document.querySelectorAll(`${selector} > [id]`)].map(({ id }) => id).join(" ")
      if (order !== orders.at(-1)) orders.push(order)
      requestAnimationFrame(look)
    }
    look()
    return orders
  }, selector)
  return () => orders.jsonValue()
}
