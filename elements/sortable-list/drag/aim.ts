/** Takes held items to where a point leads. */
import { rootOf } from "../../shared/dom.js"
import { pinsOf } from "../../shared/pins.js"
import { restingRect } from "../../shared/slide.js"
import { beyond, boxInView, boxOf, distance, type Point, type Span } from "../layout/boxes.js"
import { along, flowOf, type Flow } from "../layout/flow.js"
import { indexInLine, indexUnderCopy } from "../layout/line.js"
import { columnAt, elementAt, listUnder } from "../layout/lists-at.js"
import { nearestItem, type Found } from "../layout/nearest.js"
import { itemAround, lists, modelFor, type ListModel } from "../model/list.js"
import { Depth } from "./depth.js"
import type { Drag } from "./drag.js"
import type { Spot } from "./placement.js"
import { isOnMiddle, kindOfTarget, takesTargets } from "./target.js"

/** A move shifts the page, so the point is read again after it, at most this often. */
const ROUNDS = 6
/** Pixels by which a place in a wrapping list must be nearer to the pointer than the one that the items have. */
const MARGIN = 3

/** Among more lists than this, a hit test is cheaper than their boxes. */
const FEW_LISTS = 12

type Show = (spot?: Spot) => void

/** One step towards the point: a spot or home, a target, or in a wrapping list, spots to try. */
interface Step {
  spot?: Spot
  target?: HTMLElement
  trials?: Spot[]
}

export class Aim {
  /** The element that the point was last over. */
  under?: Element
  readonly #depth: Depth
  #room?: Animation

  /** `grab` is where the item is held, as shares of its width and height. */
  constructor(
    readonly drag: Drag,
    readonly grab: Point = { x: 0.5, y: 0.5 },
  ) {
    this.#depth = new Depth(drag)
    drag.signal.addEventListener("abort", () => this.#room?.cancel())
  }

  /** Moves the items until the point asks for nothing more. Returns whether it asked for anything. */
  follow(point: Point): boolean {
    const { drag } = this
    if (this.#depth.follow(point)) return false
    let step = this.#stepFor(point)
    const moves = !!step && !step.target
    if (moves) {
      this.#keepRoom(step!.spot?.list)
      drag.steer(step!.spot, (show) => {
        for (let round = 1; step && round <= ROUNDS; round++) {
          if (!step.trials) show(step.spot)
          else if (!showNearest(drag, step.trials, point, show)) return
          const { list } = drag.spot
          step = this.#stepFor(point)
          // The list that the pointer entered keeps the items, though their leaving may have shifted it away.
          if (step && step.spot?.list !== list) step = undefined
        }
      })
      this.#depth.reset(point)
    }
    drag.aimAt(step?.target)
    const [item, list] = itemAround(this.under ?? null)
    const isOther = list && this.#isRelated(list) && !drag.items.some((held) => held.contains(item))
    drag.rest.on(isOther ? item : undefined, list)
    return moves
  }

  /** A list that shrank as the items left it would pull the one below it out from under the pointer. */
  #keepRoom(to?: ListModel): void {
    const { element } = this.drag.from
    if (this.#room || !to || to === this.drag.from || itemAround(element)[1]?.isOpenTo(this.drag.from)) return
    if (restingRect(to.element).top < restingRect(element).bottom - 1) return
    const { height } = getComputedStyle(element)
    this.#room = element.animate({ minHeight: [height, height] }, { fill: "both" })
  }

  #stepFor(point: Point): Step | undefined {
    const { drag } = this
    const list = this.#listAt(point)
    const target = list && takesTargets(list, drag.from) && this.#targetIn(list, point)
    if (target) return { target }
    if (list && drag.sortsIn(list)) return this.#stepIn(list, point)
    drag.outside ||= !drag.admits(list!)
    const goesHome =
      list === drag.from || drag.spot.list !== drag.from || drag.from.element.spill === "cancel"
    return drag.hasMoved && goesHome ? {} : undefined
  }

  /** The list under the point if it takes the items, else the one whose column the point is in. */
  #listAt(point: Point): ListModel | undefined {
    const { drag } = this
    const { from } = drag
    if (this.#staysInList(point)) return drag.spot.list
    const under = (this.under = elementAt(rootOf(from.element), point))
    const direct = listUnder(under, point, (list) => drag.admits(list) || takesTargets(list, from))
    drag.outside = false
    if (direct) return direct
    const column = columnAt(
      under,
      point,
      [...lists].filter((list) => list.container() && this.#isRelated(list)),
    )
    drag.outside = !column || column.remote || !drag.admits(column.list)
    // However far past the end of its own list an item is carried, it goes to that end.
    const ownEnd = column?.list === from && from.element.spill !== "cancel" && drag.sortsIn(from)
    return !drag.outside || ownEnd ? column!.list : undefined
  }

  /** Most moves are within one list, which its box tells. A hit test takes time that grows with the list. */
  #staysInList(point: Point): boolean {
    const { drag } = this
    const { list } = drag.spot
    if (lists.size > FEW_LISTS || !drag.admits(list) || distance(point, boxInView(list.element))) return false
    const covers = (other: ListModel): boolean =>
      other !== list && !distance(point, restingRect(other.element))
    const flow = flowOf(list)
    if (flow.wraps || [...lists].some(covers)) return false
    const nearest = nearestItem(drag.others(list).items, point, flow)
    const items = [nearest?.item, ...pinsOf(list).keys(), ...drag.ghosts]
    this.under = items.find((item) => item && !distance(point, restingRect(item))) ?? list.element
    drag.outside = false
    return true
  }

  #isRelated(list: ListModel): boolean {
    return list === this.drag.from || list.isOpenTo(this.drag.from)
  }

  /** The item that the point is on, if the held ones can trade places with it, or it takes them on its middle. */
  #targetIn(list: ListModel, point: Point): HTMLElement | undefined {
    const { drag } = this
    const nearest = this.#nearest(list, point, flowOf(list))
    const locked = [...pinsOf(list).keys()].find((item) => !distance(point, restingRect(item)))
    const item = locked ?? nearest?.item
    const kind = item && kindOfTarget(item, list, drag)
    if (kind === "swap")
      return list !== drag.from || nearest!.distance < distanceOfGhosts(drag, point) ? item : undefined
    if (!kind || distance(point, restingRect(item))) return
    // With no place to go before or after it, all of it takes the drop.
    return !drag.sortsIn(list) || isOnMiddle(item, list, point) ? item : undefined
  }

  #nearest(list: ListModel, point: Point, flow: Flow): Found | undefined {
    const others = this.drag.others(list)
    let hint: number | undefined
    for (let node = this.under ?? null; node && hint === undefined; node = node.parentElement)
      hint = others.indexOf(node)
    return nearestItem(others.items, point, flow, hint)
  }

  #stepIn(list: ListModel, point: Point): Step | undefined {
    const { drag } = this
    const now = drag.spot
    const flow = flowOf(list)
    if (flow.wraps) return this.#stepInGrid(list, point, flow)
    const spot = this.#spotInLine(list, point, flow)
    const same = list === now.list && spot.index === now.index && spot.early === now.early
    return same && drag.isGathered ? undefined : { spot }
  }

  #spotInLine(list: ListModel, point: Point, flow: Flow): Spot {
    const { drag, grab } = this
    const now = drag.spot
    const { items } = drag.others(list)
    const index = indexInLine(items, point, flow)
    const at = point[flow.axis] * flow.sign
    const offBy = (item?: Element): number => {
      const box = boxOf(item)
      return box ? beyond(at, along(box, flow)) : Infinity
    }
    const [prev, next] = [offBy(items[index - 1]), offBy(items[index])]
    if (list !== now.list || index !== now.index) return { list, index, early: prev < next }
    const ghost = spanAround(drag.ghosts, flow)
    const further = this.#followsCopy()
      ? indexUnderCopy(items, index, ghost, { point, grab, way: flow })
      : index
    if (further !== index) return { list, index: further, early: further > index }
    const early = prev < next
    const beside = early ? drag.ghosts[0].previousElementSibling : drag.ghosts.at(-1)!.nextElementSibling
    const crossesHeading =
      beside !== items[early ? index - 1 : index] && Math.min(prev, next) < beyond(at, ghost)
    return crossesHeading && drag.hasMoved ? { list, index, early } : now
  }

  /** One item follows its copy. A branch that is carried onto its own children does not: it only cannot go there. */
  #followsCopy(): boolean {
    const [ghost, another] = this.drag.ghosts
    for (let node = this.under ?? null; node && ghost.contains(node); node = node.parentElement)
      if (modelFor(node)?.isOpenTo(this.drag.from)) return false
    return !another
  }

  /** Where a list wraps, no rule says where a place is on screen. The places around the nearest item are tried. */
  #stepInGrid(list: ListModel, point: Point, flow: Flow): Step | undefined {
    const { drag } = this
    const now = drag.spot
    const others = drag.others(list)
    const here = list === now.list
    const offBy = here ? distanceOfGhosts(drag, point) : Infinity
    if (offBy <= MARGIN) return drag.isGathered ? undefined : { spot: now }
    const nearest = this.#nearest(list, point, flow)
    // The last place may fill a hole that is near no item.
    const spots = [...spotsAround(drag, list, nearest?.index ?? 0), { list, index: others.items.length }]
    const trials = spots.filter(({ index }, at) => at === spots.findIndex((spot) => spot.index === index))
    return { spot: trials[0], trials }
  }
}

/** The spots that may put the items where the item at `index` is, the likeliest first. */
export function spotsAround(drag: Drag, list: ListModel, index: number): Spot[] {
  const now = drag.spot
  const passes = list === now.list && index >= now.index
  const count = drag.others(list).items.length
  return (passes ? [1, 0, 2, -1] : [0, 1, -1, 2])
    .map((offset) => ({ list, index: index + offset, early: offset > 0 }))
    .filter((spot) => spot.index >= 0 && spot.index <= count)
}

/**
 * Shows the items at whichever spot puts them nearest to a point. Returns whether that is a new one. They move only
 * to get nearer, so no layout can make them flicker.
 */
export function showNearest(drag: Drag, spots: Spot[], point: Point, show: Show): boolean {
  const start = drag.spot
  const stays = start.list === spots[0]!.list
  let best = { spot: start, offBy: stays ? distanceOfGhosts(drag, point) - MARGIN : Infinity }
  for (const spot of spots) {
    show(spot)
    const offBy = distanceOfGhosts(drag, point)
    if (!offBy && best.offBy > 0) return true
    if (offBy < best.offBy) best = { spot, offBy }
  }
  show(best.spot)
  return best.spot !== start
}

function distanceOfGhosts({ ghosts }: Drag, point: Point): number {
  return Math.min(...ghosts.map((ghost) => distance(point, restingRect(ghost))))
}

function spanAround(nodes: Element[], flow: Flow): Span {
  return [along(restingRect(nodes[0]!), flow)[0], along(restingRect(nodes.at(-1)!), flow)[1]]
}
