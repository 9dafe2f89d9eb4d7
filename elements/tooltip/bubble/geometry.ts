import type { Coords, Side } from "@floating-ui/dom"

export type Point = Coords

export interface Edges {
  top: number
  right: number
  bottom: number
  left: number
}

export function contains({ top, right, bottom, left }: Edges, { x, y }: Point): boolean {
  return x >= left && x <= right && y >= top && y <= bottom
}

/** A bubble together with the gap to its anchor, which the pointer has to cross. */
export function withGap({ top, right, bottom, left }: Edges, side: Side, gap: number): Edges {
  return {
    top: side === "bottom" ? top - gap : top,
    right: side === "left" ? right + gap : right,
    bottom: side === "top" ? bottom + gap : bottom,
    left: side === "right" ? left - gap : left,
  }
}
