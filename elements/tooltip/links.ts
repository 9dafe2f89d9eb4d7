/**
 * Ties a tooltip to its anchor for assistive technology. ARIA needs an id to point at, but LiveView would
 * discard a node whose id it did not render. So the anchor points at a hidden copy of the text, which sits
 * outside the LiveView.
 */
import { report } from "../../bridge/protocol.js"
import { rootOf } from "../shared/dom.js"
import { mark, unmark } from "../shared/marks.js"
import { anchorOf, isTooltip, tooltipsOn } from "./anchors.js"
import type { LvTooltip } from "./tooltip.js"

interface Link {
  note: HTMLElement
  anchor?: Element
  marked: Element[]
}

export const links = new Map<LvTooltip, Link>()
let observer: MutationObserver | undefined
let count = 0

/** Makes the link, or brings it up to date. From then on, a change of content or anchor updates the tooltip. */
export function link(tooltip: LvTooltip): void {
  const anchor = anchorOf(tooltip)
  const root = rootOf(anchor ?? tooltip)
  const old = links.get(tooltip)
  const note = old?.note ?? document.createElement("span")
  const text = textOf(tooltip)
  const focus = root.activeElement
  const marked = anchor && text && (tooltip.asLabel || !tooltip.disabled) ? [anchor] : []
  // An anchor may wrap the control that takes focus, since an input can have no children.
  if (marked[0]?.contains(focus) && !tooltip.asLabel && !tooltipsOn([focus!])[0]) marked.push(focus!)

  // The bridge, which serves `lv-on`, gives the children back. LiveView gives back only their text.
  if (!old && tooltip.closest("[phx-disable-with]:is([phx-click],:not([lv-on]))")) {
    report(
      tooltip,
      "is inside phx-disable-with, which makes its text the label. Put it outside, and use for.",
    )
  }
  note.id ||= `lv-tooltip-${++count}`
  note.hidden = true
  if (note.textContent !== text) note.textContent = text
  if (note.getRootNode() !== root) ((root as Document).body ?? root).append(note)
  for (const element of old?.marked ?? []) if (!marked.includes(element)) unmark(element, note)
  for (const element of marked) {
    mark(element, note, { [tooltip.asLabel ? "aria-labelledby" : "aria-describedby"]: [note.id] })
  }
  links.set(tooltip, { note, anchor, marked })

  observer ??= new MutationObserver(follow)
  observer.observe(tooltip, { subtree: true, childList: true, characterData: true, attributes: true })
  if (anchor) observer.observe(anchor, { attributeFilter: ["disabled", "id"] })
  if (tooltip.for) observer.observe(root, { subtree: true, childList: true })
}

export function unlink(tooltip: LvTooltip): void {
  const old = links.get(tooltip)
  old?.marked.forEach((element) => unmark(element, old.note))
  old?.note.remove()
  if (links.delete(tooltip) && !links.size) observer!.disconnect()
}

function follow(records: MutationRecord[]): void {
  const changed = new Set<Node | undefined>()
  for (const { target, attributeName } of records) {
    if (attributeName) changed.add(target)
    for (let node: Node | null = target; node; node = node.parentNode) if (isTooltip(node)) changed.add(node)
  }
  for (const [tooltip, { anchor }] of links) {
    if (changed.has(tooltip) || changed.has(anchor) || (tooltip.for && anchor !== anchorOf(tooltip))) {
      tooltip.requestUpdate()
    }
  }
}

/** What a screen reader would make of an element's content. */
function textOf(parent: Node): string {
  const parts = [...parent.childNodes].map((node) => {
    if (!(node instanceof Element)) return node instanceof Text ? node.data : ""
    if (node.matches("[hidden],[aria-hidden=true],style")) return ""
    const text = node.ariaLabel ?? node.getAttribute("alt") ?? textOf(node)
    return node.matches("br,div,p,li") ? ` ${text} ` : text
  })
  return isTooltip(parent) ? parts.join("").trim() : parts.join("")
}
