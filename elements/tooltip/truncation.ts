/** Whether an anchor's text is cut off, for `when-truncated`. */
import { isTag, parentOf } from "./anchors.js"

/** The box that cuts the text may be the anchor, one inside it, or the one that an inline anchor flows in. */
export function isTruncated(anchor: Element): boolean {
  return cutsWithin(anchor) || cuts(blockOf(anchor))
}

function cutsWithin(element: Element): boolean {
  return !isTag(element) && (cuts(element) || [...element.children].some(cutsWithin))
}

function blockOf(element: Element): Element {
  const parent = parentOf(element)
  return parent && getComputedStyle(element).display === "inline" ? blockOf(parent) : element
}

function cuts(box: Element): boolean {
  const style = getComputedStyle(box)
  // A box of one pixel holds text that is only for screen readers.
  if (style.overflowX === "visible" || box.clientWidth <= 1) return false
  if (box.scrollWidth > box.clientWidth) return true
  // Letters stick out of a tight line by a pixel or two, with no line lost.
  if (box.scrollHeight - box.clientHeight > parseFloat(style.fontSize) / 2) return true
  return style.textOverflow === "ellipsis" && overflowsByAFraction(box, style)
}

/** `scrollWidth` is rounded, and a fraction of a pixel too much is enough for an ellipsis. */
function overflowsByAFraction(box: Element, style: CSSStyleDeclaration): boolean {
  const edges = [style.borderLeftWidth, style.paddingLeft, style.paddingRight, style.borderRightWidth]
  const room = edges.reduce((rest, edge) => rest - parseFloat(edge), box.getBoundingClientRect().width)
  const range = new Range()
  const rects = [...box.childNodes].flatMap((node) => {
    if (node instanceof Element) return isTag(node) ? [] : [...node.getClientRects()]
    range.selectNode(node)
    return [...range.getClientRects()]
  })
  const width = Math.max(...rects.map(({ right }) => right)) - Math.min(...rects.map(({ left }) => left))
  const ROUNDING = 0.02
  return width > room + ROUNDING
}
