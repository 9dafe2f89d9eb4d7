/**
 * Which element a tooltip belongs to, and which tooltips an element has. A tooltip is written as a source: the
 * tag, or an element with `data-lv-tip`. A source that cannot draw itself is plain, and borrows the shared tag.
 */
import { report } from "../../bridge/protocol.js"
import { rootOf } from "../shared/dom.js"
import type { LvTooltip } from "./tooltip.js"

export const TIP_ATTRIBUTE = "data-lv-tip"

/** The tags that the class is in use under. */
export const tags = new Set<string>()
/** The tooltips that have `for`. The rest are found from their parents, and need no record. */
export const named = new Set<LvTooltip>()
/** The plain source that the shared tooltip stands for. */
export const borrowers = new WeakMap<Element, Element>()
/** Those whose `for` has never matched. They fall back on the parent; one that loses its anchor does not. */
const strays = new WeakSet<LvTooltip>()

/** Whether it is written as a tag. Inside an `<svg>` that is no custom element, and so a plain source. */
export function isTag(element: Element): boolean {
  return tags.has(element.localName)
}

export function isTooltip(node: unknown): node is LvTooltip {
  return node instanceof HTMLElement && isTag(node)
}

export function sourceOf(tooltip: LvTooltip): Element {
  return borrowers.get(tooltip) ?? tooltip
}

export function anchorOf(source: Element): Element | undefined {
  if (!isLive(source)) return undefined
  if (!isTag(source)) return source.hasAttribute(TIP_ATTRIBUTE) ? source : undefined
  if (isTooltip(source) && source.for) {
    const anchor = rootOf(source).getElementById(source.for)
    if (anchor) strays.delete(source)
    if (!strays.has(source)) return anchor ?? undefined
  }
  return parentOf(source)
}

/** An element's parent, or the host of the shadow root that it is a child of. */
export function parentOf({ parentElement, parentNode }: Element): Element | undefined {
  return parentNode instanceof ShadowRoot ? parentNode.host : (parentElement ?? undefined)
}

/** Reports a `for` that matches nothing, once the page has been parsed. */
export function checkFor(tooltip: LvTooltip): void {
  if (document.readyState === "loading") {
    document.addEventListener("DOMContentLoaded", () => checkFor(tooltip))
  } else if (tooltip.for && isLive(tooltip) && !rootOf(tooltip).getElementById(tooltip.for)) {
    strays.add(tooltip)
    report(tooltip, `has for="${tooltip.for}", which matches nothing. Give its anchor that id.`)
  }
}

/** The sources whose anchor is this element. */
export function sourcesOf(anchor: Element): Element[] {
  const found: Element[] = anchor.id ? [...named].filter((tooltip) => tooltip.for === anchor.id) : []
  for (const parent of [anchor, anchor.shadowRoot]) {
    for (let child = parent?.firstElementChild; child; child = child.nextElementSibling) {
      if (isTag(child) && !borrowers.has(child)) found.push(child)
    }
  }
  if (anchor.hasAttribute(TIP_ATTRIBUTE)) found.push(anchor)
  return found.filter((source) => anchorOf(source) === anchor)
}

/** A sortable list shows deep copies of a dragged item, tooltips included. They are only pictures. */
function isLive(source: Element): boolean {
  return source.isConnected && !source.closest("[data-lv-copy]")
}
