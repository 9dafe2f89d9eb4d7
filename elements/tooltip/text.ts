import { isTag, TIP_ATTRIBUTE } from "./anchors.js"

/** What a tooltip says, as plain text. */
export function textOf(source: Element): string {
  const text = isTag(source) ? spokenContent(source) : source.getAttribute(TIP_ATTRIBUTE)
  return text?.trim() ?? ""
}

/** What a screen reader would make of an element's content. */
function spokenContent(parent: Element): string {
  return [...parent.childNodes].map(spoken).join("")
}

function spoken(node: Node): string {
  if (node instanceof Text) return node.data
  if (!(node instanceof Element) || node.matches("[hidden],[aria-hidden=true],style")) return ""
  const text = node.ariaLabel ?? node.getAttribute("alt") ?? spokenContent(node)
  return node.matches("br,div,p,li") ? ` ${text} ` : text
}
