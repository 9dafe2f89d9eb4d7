/** In a tree, the end of a branch is at several depths at once. Moving the pointer sideways picks one. */
import { restingRect } from "../../shared/slide.js"
import { beyond, spanOf, type Point } from "../layout/boxes.js"
import { flowOf } from "../layout/flow.js"
import { itemAround } from "../model/list.js"
import { intoBranch, outOfBranch } from "./branches.js"
import type { Drag } from "./drag.js"
import type { Spot } from "./placement.js"

/** Pixels of sideways travel for one level. */
const LEVEL = 24

export class Depth {
  /** Where the pointer was when the items got their present depth. */
  #anchor?: number
  /** The depth was picked sideways, and holds wherever the pointer is in the items' row. */
  #picked = false

  constructor(readonly drag: Drag) {}

  /** The items have moved for another reason. */
  reset({ x }: Point): void {
    this.#anchor = x
    this.#picked = false
  }

  /** Changes the depth as the point asks. Returns whether the items' place is settled by that. */
  follow(point: Point): boolean {
    const { drag } = this
    if (this.#anchor === undefined || !this.#inRow(point)) {
      this.reset(point)
      return false
    }
    for (let travel; Math.abs((travel = point.x - this.#anchor)) >= LEVEL;) {
      const spot = this.#spotToward(travel, point)
      // With no level to go to, the travel is forgotten, so that the way back is no longer than one level.
      this.#anchor = spot ? this.#anchor + Math.sign(travel) * LEVEL : point.x
      if (!spot) break
      drag.moveTo(spot)
      this.#picked = true
    }
    return this.#picked && this.#inTree(point)
  }

  #spotToward(travel: number, point: Point): Spot | undefined {
    const { drag } = this
    const { list, index } = drag.spot
    if (drag.target || !this.#inTree(point) || flowOf(list).axis === "x") return
    const inwards = travel > 0 !== (getComputedStyle(list.element).direction === "rtl")
    if (inwards) return intoBranch(drag)
    return index === drag.others(list).items.length ? outOfBranch(drag) : undefined
  }

  #inRow({ y }: Point): boolean {
    return this.drag.ghosts.some((ghost) => !beyond(y, spanOf(restingRect(ghost), "y")))
  }

  #inTree({ x }: Point): boolean {
    let root = this.drag.spot.list
    for (let outer; (outer = itemAround(root.element)[1]) && this.drag.admits(outer);) root = outer
    return beyond(x, spanOf(restingRect(root.element), "x")) <= LEVEL
  }
}
