import { define } from "../shared/define.js"
import { LvTooltip } from "./tooltip.js"

export * from "./class.js"

define("lv-tooltip", LvTooltip)

declare global {
  interface HTMLElementTagNameMap {
    "lv-tooltip": LvTooltip
  }

  interface GlobalEventHandlersEventMap {
    "lv-show": CustomEvent<null>
    "lv-hide": CustomEvent<null>
  }
}
