/** Other people's component libraries, unmodified from npm, on a stage. */
import { build } from "esbuild"
import { fileURLToPath } from "node:url"
import { answered, bridgeStage, kept, reloadWith } from "./bridge.js"

/**
 * Opens a stage that has `lv-keep` on its bridge. `script` imports the library, which upgrades the elements of
 * `first` before lv-elements is imported and before LiveView connects.
 */
export async function libraryStage(t, script, first) {
  const { outputFiles } = await build({
    stdin: { contents: script, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    bundle: true,
    outdir: "library",
    define: { "import.meta.url": "location.href" },
    logLevel: "error",
    write: false,
  })
  const [code, styles] = [".js", ".css"].map(
    (type) => outputFiles.find(({ path }) => path.endsWith(type))?.text,
  )
  const staged = await bridgeStage(t, "")
  const { page } = staged
  let shown
  let patches = 0
  const wrap = (markup) => kept(`${markup}<p id="patches">${patches}</p>`)
  const render = async (markup) => {
    shown = markup
    patches++
    await staged.render(wrap(markup))
    await settled(page)
  }
  await render(first)
  const addStyles = `document.head.appendChild(document.createElement("style")).textContent = ${JSON.stringify(styles ?? "")}`
  await reloadWith(page, `${addStyles};\n${code}`)
  await settled(page)
  return {
    ...staged,
    wrap,
    render,
    /** Starts afresh with new elements, and no pushes. */
    async show(markup, acts = {}) {
      await answered(page)
      await render("")
      await staged.answer(acts)
      await render(markup)
      await page.evaluate(() => (window.pushes.length = 0))
    },
    /** Patches something else. */
    patch: () => render(shown),
  }
}

/** Waits until the elements have rendered, and their animations have ended. */
export function settled(page) {
  return page.evaluate(async () => {
    const within = (root) =>
      [...root.querySelectorAll("*")].flatMap((element) => [
        element,
        ...(element.shadowRoot ? within(element.shadowRoot) : []),
      ])
    const ready = (element) => element.updateComplete ?? element.componentOnReady?.()
    await Promise.all(within(document).map(ready))
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
    const animations = within(document).flatMap((element) => element.getAnimations())
    const ending = animations.filter(({ effect }) => effect.getComputedTiming().endTime < Infinity)
    await Promise.allSettled(ending.map(({ finished }) => finished))
  })
}

/** Clicks an element once it can be seen and has stopped moving. */
export async function clickOn(page, selector) {
  await page.waitForSelector(selector, { visible: true })
  await settled(page)
  await page.click(selector)
}

export function isVisible(page, selector) {
  return page.$eval(selector, (element) => element.checkVisibility({ visibilityProperty: true }))
}

/** The text and the caret of the field that has the focus. */
export function typed(page) {
  return page.evaluate(() => {
    let field = document.activeElement
    while (field.shadowRoot?.activeElement) field = field.shadowRoot.activeElement
    return [field.value, field.selectionStart]
  })
}
