/** How a list's items follow one another on screen. */
import type { ListModel } from "../model/list.js"
import { across, boxOf, flatParent, overlaps, spanOf, type Span, type Way } from "./boxes.js"

/** The way from one item to the next. */
export interface Flow extends Way {
  /** Whether the items take several rows or columns, where a move can shift every other item. */
  wraps: boolean
}

const ORIENTATIONS: Record<string, Way["axis"] | undefined> = { horizontal: "x", vertical: "y" }

/** Reads the container's style, and the boxes of the first and the last item. */
export function flowOf(list: ListModel): Flow {
  const container = list.container()!
  const first = seek(list, container.firstElementChild, "nextElementSibling")
  const last = seek(list, container.lastElementChild, "previousElementSibling")
  const styled = styledFlow(container, first)
  const forced = ORIENTATIONS[list.element.orientation ?? ""]
  const [a, z] = [boxOf(first), boxOf(last)]
  if (!a || !z || first === last) return { ...styled, axis: forced ?? styled.axis, wraps: false }
  // Uneven cells can leave the first and the last side by side, so only a common start shows a single line.
  const side = across(styled.axis)
  if (styled.wraps && Math.abs(a[side] - z[side]) > 1) return { ...styled, axis: forced ?? styled.axis }
  const level = overlaps(spanOf(a, "y"), spanOf(z, "y")) && Math.abs(a.x - z.x) > 1
  const axis = forced ?? (level ? "x" : "y")
  return { axis, sign: z[axis] < a[axis] - 1 ? -1 : 1, wraps: styled.wraps && styled.axis === "y" && level }
}

/** A box's extent along a way, in coordinates that rise in that way. */
export function along(box: DOMRect, { axis, sign }: Way): Span {
  const [start, end] = spanOf(box, axis)
  return sign > 0 ? [start, end] : [-end, -start]
}

function styledFlow(container: Element, item?: Element): Flow {
  let style = getComputedStyle(container)
  for (let node = flatParent(container); node && style.display === "contents"; node = flatParent(node))
    style = getComputedStyle(node)
  const { display, flexDirection } = style
  const row = (wraps: boolean, reversed = false): Flow => ({
    axis: "x",
    sign: (style.direction === "rtl") === reversed ? 1 : -1,
    wraps,
  })
  const column = (wraps: boolean, reversed = false): Flow => ({ axis: "y", sign: reversed ? -1 : 1, wraps })
  if (display.includes("flex")) {
    const line = flexDirection.includes("row") ? row : column
    return line(style.flexWrap !== "nowrap", flexDirection.includes("reverse"))
  }
  if (display.includes("grid")) {
    if (style.gridAutoFlow.includes("column"))
      return tracks(style.gridTemplateRows) > 1 ? column(true) : row(false)
    return tracks(style.gridTemplateColumns) > 1 ? row(true) : column(false)
  }
  if (display === "table-row") return row(false)
  if (style.columnCount !== "auto" || style.columnWidth !== "auto") return column(true)
  const own = item && getComputedStyle(item)
  return own && (own.display.startsWith("inline") || own.float !== "none") ? row(true) : column(false)
}

function tracks(template: string): number {
  return template.replace(/\[.*?]/g, "").match(/\S+/g)?.length ?? 0
}

/** The first item from `node` on that has a box. The copy that stands in for one counts. */
function seek(
  list: ListModel,
  node: Element | null,
  step: "nextElementSibling" | "previousElementSibling",
): Element | undefined {
  while (node && !((list.isItem(node) || node.hasAttribute("data-lv-copy")) && boxOf(node))) node = node[step]
  return node ?? undefined
}
