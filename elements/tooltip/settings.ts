/** Reads a tooltip's options. A bad one is reported, and gives way to its default. */
import type { Placement } from "@floating-ui/dom"
import { report } from "../../bridge/protocol.js"
import { words } from "../shared/dom.js"
import type { LvTooltip } from "./tooltip.js"

export type Trigger = "hover" | "focus" | "click"

export interface Settings {
  placement: Placement
  distance: number
  skidding: number
  showDelay: number
  hideDelay: number
  triggers: string[]
}

export function settingsOf(tooltip: LvTooltip): Settings {
  const read = (name: string, value: unknown, valid: RegExp, cure: string, fallback: string): string => {
    const text = `${value ?? fallback}`.trim()
    if (valid.test(text)) return text
    report(tooltip, `has ${name}="${text}". Use ${cure}.`)
    return fallback
  }
  const amount = (name: string, value: unknown, fallback: number): number =>
    +read(name, value, /^\d*\.?\d+$/, "a number, 0 or more, with no unit", `${fallback}`)
  return {
    placement: read(
      "placement",
      tooltip.placement,
      /^(top|right|bottom|left)(-start|-end)?$/,
      "top, right, bottom or left, alone or with -start or -end",
      "top",
    ) as Placement,
    distance: amount("distance", tooltip.distance, 8),
    skidding: +read("skidding", tooltip.skidding, /^-?\d*\.?\d+$/, "a number with no unit", "0"),
    showDelay: amount("show-delay", tooltip.showDelay, 150),
    hideDelay: amount("hide-delay", tooltip.hideDelay, 100),
    triggers: words(
      read(
        "trigger",
        tooltip.trigger,
        /^((hover|focus|click|manual)(\s+|$))+$/,
        "hover, focus, click or manual",
        "hover focus",
      ),
    ),
  }
}
