/** Moves an item with two clicks or taps: one on its `pick` control, and one on its new place. */
import { mark, unmark } from "../../shared/marks.js"
import { restingRect } from "../../shared/slide.js"
import { phrase } from "../a11y/announce.js"
import { Aim } from "../drag/aim.js"
import { openLists } from "../drag/branches.js"
import { lift, type Drag } from "../drag/drag.js"
import type { Spot } from "../drag/placement.js"
import { isOnMiddle, kindOfTarget } from "../drag/target.js"
import { centerOf, type Point } from "../layout/boxes.js"
import { along, flowOf } from "../layout/flow.js"
import type { ListModel } from "../model/list.js"
import { cancelOnEscape, steerByKey } from "./keyboard.js"
import { locate, pathOf, type ItemEvent } from "./listen.js"
import { restoreLostClicks } from "./lost-clicks.js"

/** A tap within this share of an item's length from its middle is on neither half. A screen reader's is. */
const DEAD_CENTER = 0.1

/** Lifts the item if the click is on its control. Returns whether it was. */
export function pickUp(found: ItemEvent<MouseEvent>): boolean {
  if (!isOnControl(found)) return false
  swallow(found.event)
  lift(found.item, { name: "pick", hold })
  return true
}

function hold(drag: Drag, signal: AbortSignal): void {
  const options = { signal, capture: true }
  cancelOnEscape(drag, signal)
  addEventListener("click", (event) => choose(drag, event), options)
  restoreLostClicks(signal)
  // Elsewhere the keys are for getting to the new place, and for clicking there.
  addEventListener(
    "keydown",
    (event) => pathOf(event).includes(drag.item) && steerByKey(drag, event),
    options,
  )
  for (const list of openLists(drag))
    if (list !== drag.from && !list.items().length) offerPlace(drag, list, signal)
}

/** An empty list has nothing to tap, and nothing that a screen reader could stop at. */
function offerPlace(drag: Drag, list: ListModel, signal: AbortSignal): void {
  const { element } = list
  const button = document.createElement("button")
  button.type = "button"
  button.part.add("place")
  button.textContent = phrase(list, "place", { items: drag.items })
  element.shadowRoot?.append(button)
  // A list may hold only list items.
  if (element.getAttribute("role") === "list") mark(element, button, { role: "group" })
  signal.addEventListener("abort", () => {
    button.remove()
    unmark(element, button)
  })
}

/** Drops the items where the second click is. One that is nowhere near a list puts them back, and does its own work. */
function choose(drag: Drag, event: MouseEvent): void {
  const path = pathOf(event)
  const found = locate(event, path)
  // A click that no pointer made has no place but its target's.
  const point = event.detail ? { x: event.clientX, y: event.clientY } : centerOf(restingRect(path[0]!))
  const offered = openLists(drag).find(({ element }) => path[0]!.parentNode === element.shadowRoot)
  if (offered) drag.moveTo({ list: offered, index: 0 })
  else if (!drag.items.some((item) => path.includes(item))) {
    if (!found || !chooseItem(drag, found, point)) new Aim(drag).follow(point)
    if (drag.outside) return drag.cancel()
  }
  swallow(event)
  drag.drop()
}

/** Returns whether the clicked item says where the drop goes. A list inside it may lie between. */
function chooseItem(drag: Drag, found: ItemEvent<MouseEvent>, point: Point): boolean {
  const { item, list, inside } = found
  if (openLists(drag, item).some(({ element }) => inside.includes(element))) return false
  const byControl = isOnControl(found)
  const kind = kindOfTarget(item, list, drag)
  const takesDrop =
    kind === "swap" || (kind && !byControl && (isOnMiddle(item, list, point) || !drag.sortsIn(list)))
  if (takesDrop) drag.aimAt(item)
  else if (drag.sortsIn(list)) drag.moveTo(spotBy(drag, found, byControl ? undefined : point))
  else return false
  return true
}

/** On the side of the item that the point is. With no side, the held items take the item's place. */
function spotBy(drag: Drag, { item, list }: ItemEvent<MouseEvent>, point?: Point): Spot {
  const flow = flowOf(list)
  const [start, end] = along(restingRect(item), flow)
  const offCenter = point ? (point[flow.axis] * flow.sign - start) / (end - start) - 0.5 : 0
  const others = drag.others(list)
  const before = others.countBefore(item)
  const passes = list === drag.spot.list && before >= drag.spot.index
  const after = Math.abs(offCenter) < DEAD_CENTER ? passes : offCenter > 0
  return { list, index: after ? others.countBefore(item.nextElementSibling) : before, early: after }
}

function isOnControl({ list, inside }: ItemEvent<MouseEvent>): boolean {
  return inside.some((node) => list.matches(node, "pick"))
}

function swallow(event: Event): void {
  event.preventDefault()
  event.stopPropagation()
}
