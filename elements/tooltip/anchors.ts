/** Which element a tooltip belongs to, and which tooltips an element has. */
import { report } from "../../bridge/protocol.js"
import { rootOf } from "../shared/dom.js"
import type { LvTooltip } from "./tooltip.js"

/** The tags that the class is in use under. */
export const tags = new Set<string>()
/** The tooltips that have `for`. The rest are found from their parents, and need no record. */
export const named = new Set<LvTooltip>()
/** Those whose `for` has never matched. They fall back on the parent; one that loses its anchor does not. */
const strays = new WeakSet<LvTooltip>()

export const isTooltip = (node: unknown): node is LvTooltip => tags.has((node as Element).localName)

/** A sortable list shows deep copies of a dragged item, tooltips included. They are only pictures. */
const isLive = (tooltip: LvTooltip): boolean => tooltip.isConnected && !tooltip.closest("[data-lv-copy]")

export function anchorOf(tooltip: LvTooltip): Element | undefined {
  if (!isLive(tooltip)) return
  if (tooltip.for) {
    const anchor = rootOf(tooltip).getElementById(tooltip.for)
    if (anchor) strays.delete(tooltip)
    if (!strays.has(tooltip)) return anchor ?? undefined
  }
  return tooltip.parentElement ?? (tooltip.parentNode as ShadowRoot).host
}

export function checkFor(tooltip: LvTooltip): void {
  if (document.readyState === "loading") {
    document.addEventListener("DOMContentLoaded", () => checkFor(tooltip))
  } else if (tooltip.for && isLive(tooltip) && !rootOf(tooltip).getElementById(tooltip.for)) {
    strays.add(tooltip)
    report(tooltip, `has for="${tooltip.for}", which matches nothing. Give its anchor that id.`)
  }
}

/** The tooltips of the elements on an event's path, innermost anchor first. */
export function tooltipsOn(path: EventTarget[]): LvTooltip[] {
  return (path as Element[]).flatMap((node) => {
    const found = node.id ? [...named].filter((tooltip) => tooltip.for === node.id) : []
    for (const parent of [node, node.shadowRoot]) {
      for (let child = parent?.firstElementChild; child; child = child.nextElementSibling) {
        if (isTooltip(child)) found.push(child)
      }
    }
    return found.filter((tooltip) => anchorOf(tooltip) === node)
  })
}
