/** Asks Floating UI where a bubble goes, and points its arrow. */
import { computePosition, flip, hide, inline, offset, shift, size } from "@floating-ui/dom"
import type { Rect, Side, VirtualElement } from "@floating-ui/dom"
import { settingOf } from "../settings.js"
import type { Point } from "./geometry.js"

/** The least room between the bubble and the edge of the screen. */
const padding = 8
/** How far the arrow is turned, in degrees, for a bubble on each side of its anchor. */
const ARROW_TURN: Record<Side, number> = { top: 225, right: 315, bottom: 45, left: 135 }
const SIDES: Side[] = ["top", "right", "bottom", "left"]

export interface Request {
  source: Element
  anchor: Element
  /** Where the pointer is on the anchor, if it is. */
  aim?: Point
  /** Limits a bubble that is larger than the room that it has. */
  shrink(limits: { width?: number; height?: number }): void
}

export interface Position extends Point {
  side: Side
  /** What it points at: the anchor, one line of it, or the pointer. */
  target: Rect
  isAnchorHidden: boolean
}

export async function position(
  body: HTMLElement,
  { source, anchor, aim, shrink }: Request,
): Promise<Position> {
  const reference = aim && settingOf(source, "followPointer") ? pointIn(anchor, aim) : anchor
  let target: Rect = { x: 0, y: 0, width: 0, height: 0 }
  const { x, y, placement, middlewareData } = await computePosition(reference, body, {
    strategy: "fixed",
    placement: settingOf(source, "placement"),
    middleware: [
      reference === anchor && inline(aim),
      offset({ mainAxis: settingOf(source, "distance"), crossAxis: settingOf(source, "skidding") }),
      flip({ padding, crossAxis: "alignment", fallbackAxisSideDirection: "start" }),
      shift({ padding }),
      size({
        padding,
        apply({ rects, availableWidth, availableHeight }) {
          target = rects.reference
          shrink({
            width: rects.floating.width > availableWidth ? availableWidth : undefined,
            height: rects.floating.height > availableHeight ? availableHeight : undefined,
          })
        },
      }),
      hide(),
    ],
  })
  const side = SIDES.find((name) => placement.startsWith(name)) ?? "top"
  return { x, y, side, target, isAnchorHidden: !!middlewareData.hide?.referenceHidden }
}

export function pointArrow(arrow: HTMLElement, body: HTMLElement, { x, y, side, target }: Position): void {
  const edge = side === "top" || side === "left" ? "100%" : "0"
  const isBeside = side === "left" || side === "right"
  const offCorners = (pixels: number): string => `clamp(10px, ${pixels}px, 100% - 10px)`
  const left = isBeside ? edge : offCorners(target.x + target.width / 2 - x - body.clientLeft)
  const top = isBeside ? offCorners(target.y + target.height / 2 - y - body.clientTop) : edge
  Object.assign(arrow.style, { left, top, rotate: `${ARROW_TURN[side]}deg` })
}

function pointIn(anchor: Element, { x, y }: Point): VirtualElement {
  return { contextElement: anchor, getBoundingClientRect: () => new DOMRect(x, y) }
}
