/** What an announcement calls a list or an item. */
import { rootOf, words } from "../../shared/dom.js"

const WORD = /[\p{L}\p{N}]/u
/** What comes before a line's first word, and the icons after its last. */
const ICONS = /^[^\p{L}\p{N}]+|(\s+[^\p{L}\p{N}\s]+)*\s*$/gu

export function labelOf(element: Element): string {
  const labels = words(element.getAttribute("aria-labelledby")).map(
    (id) => rootOf(element).getElementById(id)?.textContent,
  )
  return labels.join(" ").trim() || (element.getAttribute("aria-label") ?? "")
}

/** An item's label, else in a row of fields the first value, else its first line of text. */
export function nameOf(item: HTMLElement): string {
  const field = item.querySelector<HTMLInputElement>("input[type=text],input:not([type])")
  return labelOf(item) || field?.value || firstLine(item)
}

/** `innerText` would do, but it takes time that grows with the list that the item is in. */
function firstLine(item: Element): string {
  let line = ""
  for (const piece of piecesOf(item)) {
    if (piece !== "\n") line += piece
    else if (WORD.test(line)) break
  }
  return line.replace(/\s+/g, " ").replace(ICONS, "")
}

/** The text that an element shows, with a line break at each edge of a block. */
function* piecesOf(element: Element): Generator<string> {
  for (const child of element.childNodes) {
    if (child instanceof Text) yield child.data.replaceAll("\n", " ")
    if (!(child instanceof Element) || child.matches("lv-tooltip,select,textarea")) continue
    const { display, visibility } = getComputedStyle(child)
    if (display === "none" || visibility === "hidden") continue
    const isInline = /^(inline|contents)/.test(display) && child.localName !== "br"
    const edge = display === "table-cell" ? " " : isInline ? "" : "\n"
    yield edge
    yield* piecesOf(child)
    yield edge
  }
}
