import { define } from "../shared/define.js"
import { page } from "./page.js"
import { LvTooltip } from "./tooltip.js"

export * from "./class.js"

define("lv-tooltip", LvTooltip)

// `data-lv-tip` works with no tag in the page. If another copy of the library has the tag, that one serves it.
if (typeof document !== "undefined" && customElements.get("lv-tooltip") === LvTooltip) {
  page().serve("lv-tooltip", document.documentElement)
}

declare global {
  interface HTMLElementTagNameMap {
    "lv-tooltip": LvTooltip
  }

  interface GlobalEventHandlersEventMap {
    "lv-show": CustomEvent<null>
    "lv-hide": CustomEvent<null>
  }
}
