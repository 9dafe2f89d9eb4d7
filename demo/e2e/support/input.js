/** Real mouse input, aimed at elements. */

/** A point in an element, where it rests. `x` and `y` are fractions of its size. */
export function pointIn(page, selector, { x = 0.5, y = 0.5 } = {}) {
  return page.evaluate(
    (selector, x, y) => {
      const element = document.querySelector(selector)
      if (!element) throw new Error(`Nothing matches ${selector}`)
      const box = element.getBoundingClientRect()
      // A person aims at where a sliding item is going.
      for (let node = element; node; node = node.parentElement) {
        const slides = node.getAnimations().some(({ effect }) => "translate" in effect.getKeyframes()[0])
        const [left = 0, top = 0] = slides ? getComputedStyle(node).translate.split(" ").map(parseFloat) : []
        box.x -= left || 0
        box.y -= top || 0
      }
      return { x: Math.round(box.x + box.width * x), y: Math.round(box.y + box.height * y) }
    },
    selector,
    x,
    y,
  )
}

export async function moveTo(page, selector, where) {
  const { x, y } = await pointIn(page, selector, where)
  await page.mouse.move(x, y)
}

/** Presses on an element and moves far enough to pick it up. */
export async function pickUp(page, selector) {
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

/** As `dragTo`, with a long press of a finger. */
export async function touchDrag(page, selector, target, where) {
  const from = await pointIn(page, selector)
  const finger = await page.touchscreen.touchStart(from.x, from.y)
  await page.waitForSelector(".drag-ghost")
  const to = await pointIn(page, target, where)
  await finger.move(to.x, to.y)
  // The driver does not wait until the page has had the move.
  await page.waitForFunction(() => document.querySelector("[data-lv-floater]").style.translate !== "0px")
  await finger.end()
}
