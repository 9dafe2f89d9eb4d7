/** Takes held items to where a point leads. */
import { rootOf } from "../../shared/dom.js"
import { restingRect } from "../../shared/slide.js"
import { beyond, boxOf, distance, type Point, type Span } from "../layout/boxes.js"
import { along, flowOf, type Flow } from "../layout/flow.js"
import { indexInLine, indexUnderCopy } from "../layout/line.js"
import { columnAt, elementAt, listUnder } from "../layout/lists-at.js"
import { nearestItem } from "../layout/nearest.js"
import { lists, type ListModel } from "../model/list.js"
import type { Drag, Spot } from "./drag.js"

/** A move shifts the page, so the point is read again after it, at most this often. */
const ROUNDS = 6
/** Pixels by which a place in a wrapping list must be nearer to the pointer than the one that the items have. */
const MARGIN = 3

type Show = (spot?: Spot) => void

/** One step towards the point: a spot or home, or in a wrapping list, spots to try. */
interface Step {
  spot?: Spot
  trials?: Spot[]
}

export class Aim {
  /** The element that the point was last over. */
  under?: Element

  /** `grab` is where the item is held, as shares of its width and height. */
  constructor(
    readonly drag: Drag,
    readonly grab: Point = { x: 0.5, y: 0.5 },
  ) {}

  /** Moves the items until the point asks for nothing more. Returns whether it asked for anything. */
  follow(point: Point): boolean {
    const first = this.#stepFor(point)
    if (!first) return false
    this.drag.steer(first.spot, (show) => {
      let step: Step | undefined = first
      for (let round = 1; step && round <= ROUNDS; round++) {
        if (step.trials) {
          if (!showNearest(this.drag, step.trials, point, show)) return
        } else show(step.spot)
        step = this.#stepFor(point)
      }
    })
    return true
  }

  #stepFor(point: Point): Step | undefined {
    const { drag } = this
    const list = this.#listAt(point)
    if (list) return this.#stepIn(list, point)
    const away = drag.spot.list !== drag.from
    return drag.hasMoved && (away || drag.from.element.spill === "cancel") ? {} : undefined
  }

  /** The list under the point if it takes the items, else the one whose column the point is in. */
  #listAt(point: Point): ListModel | undefined {
    const { drag } = this
    const { from } = drag
    const under = (this.under = elementAt(rootOf(from.element), point))
    const direct = listUnder(under, point, (list) => drag.admits(list))
    drag.outside = false
    if (direct) return direct
    const related = [...lists].filter((list) => list.container() && (list === from || list.isOpenTo(from)))
    const column = columnAt(under, point, related)
    drag.outside = !column || column.remote || !drag.admits(column.list)
    // However far past the end of its own list an item is carried, it goes to that end.
    const ownEnd = column?.list === from && from.element.spill !== "cancel"
    return !drag.outside || ownEnd ? column!.list : undefined
  }

  #stepIn(list: ListModel, point: Point): Step | undefined {
    const { drag } = this
    const now = drag.spot
    // The original of a copy does not move, so in its own list there is only home.
    if (list === drag.from && list.pull === "copy") return now.list === list ? undefined : {}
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
    const further = indexUnderCopy(items, index, ghost, { point, grab, way: flow })
    if (further !== index) return { list, index: further, early: further > index }
    const early = prev < next
    const beside = early ? drag.ghosts[0].previousElementSibling : drag.ghosts.at(-1)!.nextElementSibling
    const crossesHeading =
      beside !== items[early ? index - 1 : index] && Math.min(prev, next) < beyond(at, ghost)
    return crossesHeading && drag.hasMoved ? { list, index, early } : now
  }

  /** Where a list wraps, no rule says where a place is on screen. The places around the nearest item are tried. */
  #stepInGrid(list: ListModel, point: Point, flow: Flow): Step | undefined {
    const { drag } = this
    const now = drag.spot
    const others = drag.others(list)
    const here = list === now.list
    const offBy = here ? distanceOfGhosts(drag, point) : Infinity
    if (offBy <= MARGIN) return drag.isGathered ? undefined : { spot: now }
    let hint: number | undefined
    for (let node = this.under ?? null; node && hint === undefined; node = node.parentElement)
      hint = others.indexOf(node)
    const nearest = nearestItem(others.items, point, flow, hint)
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
