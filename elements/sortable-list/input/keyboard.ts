/** Walks a list, selects, and drags with the keyboard. */
import { restingRect } from "../../shared/slide.js"
import { focusItem } from "../a11y/focus.js"
import { lift, type Drag } from "../drag/drag.js"
import { step, WAYS } from "../drag/steps.js"
import { boxOf } from "../layout/boxes.js"
import { flowOf } from "../layout/flow.js"
import { itemToward } from "../layout/nearest.js"
import { active } from "../model/active.js"
import { idOf, type ListModel } from "../model/list.js"
import type { ItemEvent } from "./listen.js"
import { select, toggle } from "./selection.js"

export function keyDown({ event, item, list, inside }: ItemEvent<KeyboardEvent>): void {
  if (active.drag || event.defaultPrevented || list.grip(item) !== inside[0]) return
  const { key, shiftKey, altKey } = event
  const command = event.ctrlKey || event.metaKey
  const { multiple } = list.element
  if (key === " ") {
    if (multiple && (shiftKey || command)) toggle(list, item)
    else if (!event.repeat) lift(item, { name: "keyboard", hold })
  } else if (key === "Escape" && list.selection.size) {
    event.stopPropagation()
    select(list, [])
  } else if (key === "a" && command && multiple) {
    select(list, list.items().map(idOf))
  } else {
    const next = neighbour(list, item, key)
    if (!next || altKey || command) return
    focusItem(next)
    if (multiple && shiftKey) select(list, [...list.selection, idOf(item), idOf(next)])
  }
  event.preventDefault()
}

/** A handle that is a button would click when Space comes up. */
export function keyUp({ event, item, list, inside }: ItemEvent<KeyboardEvent>): void {
  if (event.key === " " && list.grip(item) === inside[0]) event.preventDefault()
}

/** A modal around the list must not close on the same key. */
export function cancelOnEscape(drag: Drag, signal: AbortSignal): void {
  const escape = (event: KeyboardEvent): void => {
    if (event.key !== "Escape") return
    event.preventDefault()
    event.stopPropagation()
    drag.cancel()
    if (drag.item.contains(document.activeElement) && drag.device !== "pointer") bringIntoView(drag.item)
  }
  addEventListener("keydown", escape, { signal, capture: true })
}

/** Takes the keys while an item is held, and lets go when the user turns to something else. */
function hold(drag: Drag, signal: AbortSignal): void {
  const options = { signal, capture: true }
  const cancel = (): void => drag.cancel()
  cancelOnEscape(drag, signal)
  addEventListener("keydown", (event) => (event.key === "Tab" ? cancel() : steerByKey(drag, event)), options)
  addEventListener("pointerdown", cancel, options)
  addEventListener("focusin", (event) => event.composedPath().includes(drag.item) || cancel(), options)
}

export function steerByKey(drag: Drag, event: KeyboardEvent): void {
  const { key } = event
  const drops = key === " " || key === "Enter"
  if (!drops && !WAYS[key] && key !== "Home" && key !== "End") return
  event.preventDefault()
  event.stopPropagation()
  if (!drops) {
    step(drag, key)
    bringIntoView(drag.target?.item ?? drag.ghosts[0])
  } else if (!event.repeat) drag.drop()
}

/** The browser would scroll to where the item slides from, or not at all under `relocate`'s scroll margin. */
function bringIntoView(item: Element): void {
  for (const animation of item.getAnimations()) if (animation.constructor === Animation) animation.finish()
  item.scrollIntoView({ block: "nearest", inline: "nearest" })
}

/** The item that a key leads to from one at rest. At an end that is the item itself. */
function neighbour(list: ListModel, item: HTMLElement, key: string): HTMLElement | undefined {
  const way = WAYS[key]
  if (!way && key !== "Home" && key !== "End") return
  const items = list.items().filter((other) => boxOf(other) && list.grip(other))
  if (!way) return items.at(key === "End" ? -1 : 0)
  const flow = flowOf(list)
  const index = items.indexOf(item)
  if (way.axis === flow.axis) return items[index + way.sign * flow.sign] ?? item
  return flow.wraps ? itemToward(items, restingRect(item), way, index)?.item : undefined
}
