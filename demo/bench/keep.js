import assert from "node:assert/strict"
import { repeat } from "./support/tab.js"

const COUNT = 1000
const PATCHES = 40

function defineElements() {
  customElements.define("x-quiet", class extends HTMLElement {})
  // Like a component that reflects its state, it writes again what a patch takes away.
  customElements.define(
    "x-reflects",
    class extends HTMLElement {
      static observedAttributes = ["role", "aria-selected", "class"]
      connectedCallback() {
        this.#reflect()
      }
      attributeChangedCallback() {
        queueMicrotask(() => this.#reflect())
      }
      #reflect() {
        if (!this.role) this.role = "tab"
        if (!this.ariaSelected) this.ariaSelected = "false"
        if (!this.classList.contains("ready")) this.classList.add("ready")
      }
    },
  )
}

/** A patch walks all the elements, and changes one number. */
const sample = (tag, rootAttributes) => async (tab) => {
  await tab.page.evaluate(defineElements)
  const elements = repeat(COUNT, (i) => `<${tag} id="e${i}" class="row" title="Row">Row ${i}</${tag}> `)
  const patch = (tick) => tab.render(`<div id="root" ${rootAttributes}><p>${tick}</p>${elements}</div>`)
  for (let tick = 0; tick < 10; tick++) await patch(-tick)
  const { total } = await tab.time(async () => {
    for (let tick = 1; tick <= PATCHES; tick++) await patch(tick)
  })
  if (tag === "x-reflects") assert.equal(await tab.page.$$eval(".ready[role]", (all) => all.length), COUNT)
  return { "a patch, ms": total / PATCHES }
}

const BRIDGE = `phx-hook="LiveBridge"`

export default {
  title: "A patch of 1,000 custom elements",
  variants: {
    "no bridge": sample("x-quiet", ""),
    bridge: sample("x-quiet", BRIDGE),
    "lv-keep": sample("x-quiet", `${BRIDGE} lv-keep`),
    "reflecting: bridge": sample("x-reflects", BRIDGE),
    "reflecting: lv-keep": sample("x-reflects", `${BRIDGE} lv-keep`),
  },
  targets: (median) =>
    [
      ["bridge", "no bridge", 1.05],
      ["lv-keep", "bridge", 1.15],
      ["reflecting: lv-keep", "reflecting: bridge", 1.15],
    ].map(([variant, peer, atMost]) => ({
      name: `${variant} ÷ ${peer}`,
      value: median(variant, "a patch, ms") / median(peer, "a patch, ms"),
      atMost,
    })),
}
