/** The one `<lv-tooltip>` that draws every plain source, one at a time. It sits outside the LiveView. */
import { report } from "../../bridge/protocol.js"
import { anchorOf, borrowers, isTooltip, tags } from "./anchors.js"
import { attributeOf } from "./settings.js"
import { INHERITED } from "./styles.js"
import { textOf } from "./text.js"
import type { LvTooltip } from "./tooltip.js"

export class SharedTooltip {
  #tooltip?: LvTooltip

  /** The tooltip, while it stands for this source. */
  heldBy(source: Element): LvTooltip | undefined {
    return this.#tooltip && borrowers.get(this.#tooltip) === source ? this.#tooltip : undefined
  }

  lendTo(source: Element): LvTooltip | undefined {
    const tooltip = (this.#tooltip ??= create())
    if (!tooltip) return undefined
    if (!this.heldBy(source)) tooltip.hide()
    borrowers.set(tooltip, source)
    if (!tooltip.isConnected) document.body.append(tooltip)
    dress(tooltip, source)
    const open = attributeOf(source, "open")
    if (source.hasAttribute(open)) {
      report(
        source,
        `has ${open}, which the shared tooltip cannot hold. Use an <lv-tooltip> with for and open.`,
      )
    }
    return tooltip
  }

  /** Catches up with a change in the source. */
  update(source: Element): void {
    const tooltip = this.heldBy(source)
    if (!tooltip) return
    dress(tooltip, source)
    tooltip.requestUpdate()
  }
}

function create(): LvTooltip | undefined {
  const [tag = ""] = tags
  const tooltip = document.createElement(tag)
  return isTooltip(tooltip) ? tooltip : undefined
}

/** Gives it the source's text and classes, and what it would inherit as a child of the anchor. */
function dress(tooltip: LvTooltip, source: Element): void {
  const anchor = anchorOf(source)
  if (!anchor) return
  const text = textOf(source)
  const inherited = getComputedStyle(anchor)
  const values = INHERITED.map((name) => [name, inherited.getPropertyValue(name)] as const)
  for (const [name, value] of values) tooltip.style.setProperty(name, value)
  // A line break in an attribute is meant. In a tag it is only the template's layout.
  tooltip.style.whiteSpace = source === anchor ? "pre-line" : ""
  tooltip.className = source.getAttribute(attributeOf(source, "class")) ?? ""
  if (tooltip.textContent !== text) tooltip.textContent = text
}
