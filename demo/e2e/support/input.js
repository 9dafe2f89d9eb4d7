/** Real mouse input, aimed at elements. */

/** A point in an element once it has stopped moving. `x` and `y` are fractions of its size. */
export async function pointIn(page, selector, { x = 0.5, y = 0.5 } = {}) {
  const point = await page.$eval(
    selector,
    async (element, x, y) => {
      const moving = () =>
        document
          .getAnimations()
          .filter(({ playState, effect }) => playState === "running" && effect.target?.contains(element))
      while (moving().length) await Promise.allSettled(moving().map(({ finished }) => finished))
      if (!element.isConnected) return null
      const box = element.getBoundingClientRect()
      return { x: Math.round(box.x + box.width * x), y: Math.round(box.y + box.height * y) }
    },
    x,
    y,
  )
  // A patch replaced the element meanwhile.
  return point ?? pointIn(page, selector, { x, y })
}

export async function moveTo(page, selector, where) {
  const { x, y } = await pointIn(page, selector, where)
  await page.mouse.move(x, y)
}

/** Presses on an element and moves far enough to pick it up. */
export async function pickUp(page, selector) {
  // Another item, sliding across this one, would take the press. Some tests make a slide last, to look at it.
  await page.$eval("html", async () => {
    const brief = document.getAnimations().filter(({ effect }) => effect.getComputedTiming().endTime <= 500)
    const running = brief.filter(({ playState }) => playState === "running")
    await Promise.allSettled(running.map(({ finished }) => finished))
  })
  const { x, y } = await pointIn(page, selector)
  await page.mouse.move(x, y)
  await page.mouse.down()
  await page.mouse.move(x + 8, y)
}

/** Drags one element to a point in another, and drops it. */
export async function dragTo(page, selector, target, where) {
  await pickUp(page, selector)
  await moveTo(page, target, where)
  await page.mouse.up()
}

/** The `data-id`, else the id, of each child of an element that has one. */
export function orderOf(page, selector) {
  return page.$eval(selector, (list) =>
    [...list.children].filter(({ id }) => id).map((item) => item.dataset.id ?? item.id),
  )
}
