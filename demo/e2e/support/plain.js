/** A page with none of the demo's styles: lists of 40 px rows, as on someone else's site. */
import { nextFrame, sent } from "./browser.js"
import { stage } from "./lab.js"
import { press } from "./lists.js"

const STYLE = `body { margin: 20px } .row { height: 40px } lv-sortable-list { width: 200px }
  .board { display: flex; gap: 20px; align-items: start } h2 { height: 30px; margin: 0 }`

/** Markup for rows, one for each letter of a string or each id of an array. */
export function rows(ids, attributes = "") {
  return [...ids].map((id) => `<div id="${id}" class="row" ${attributes}>${id}</div>`).join("")
}

export const numbered = (count) => Array.from({ length: count }, (_, n) => `n${n}`)

/** `show` replaces the whole page, and `render` patches it. */
export async function plain(t, html = "", options) {
  const wrap = (markup) => `<style>${STYLE}</style><div id="bridge" phx-hook="LiveBridge">${markup}</div>`
  const staged = await stage(t, wrap(html), options)
  const { page } = staged
  const strip = (tab) =>
    tab.evaluate(() => {
      for (const node of document.querySelectorAll("link[rel=stylesheet], body > :not([data-phx-session])"))
        node.remove()
    })
  await strip(page)
  const render = (markup) => staged.render(wrap(markup))
  let shown = 0
  return {
    ...staged,
    wrap,
    strip,
    render,
    async show(markup) {
      await render(`<section id="scene-${++shown}"></section>`)
      await render(markup)
      await page.evaluate(() => {
        scrollTo(0, 0)
        window.pushes.length = 0
      })
    },
    /** The moves that were sent, each as "id to index". */
    moves: async () => (await sent(page, "move")).map((drop) => `${drop.id} ${drop.to.id} ${drop.new}`),
    /** Ends a drag with nothing sent. */
    async abandon() {
      await press(page, "Escape")
      await page.mouse.up()
    },
  }
}

/** The ids of an element's children. */
export const order = (page, selector) =>
  page.$eval(selector, ({ children }) => [...children].map(({ id }) => id || "-").join(" "))

export const boxOf = (page, selector) => page.$eval(selector, (node) => node.getBoundingClientRect().toJSON())

export async function frames(page, count) {
  for (let frame = 0; frame < count; frame++) await nextFrame(page)
}

/** The colour that the screen has at a point, as `[red, green, blue]`. */
export async function pixel(page, x, y) {
  const shot = await page.screenshot({ encoding: "base64", captureBeyondViewport: false })
  return page.evaluate(
    async (shot, x, y) => {
      const bytes = Uint8Array.from(atob(shot), (letter) => letter.charCodeAt(0))
      const context = new OffscreenCanvas(1, 1).getContext("2d")
      context.drawImage(await createImageBitmap(new Blob([bytes])), -x, -y)
      return [...context.getImageData(0, 0, 1, 1).data].slice(0, 3)
    },
    shot,
    Math.round(x),
    Math.round(y),
  )
}
