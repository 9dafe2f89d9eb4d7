/** Walks a list, selects, and drags with the keyboard. */
import { active } from "../model/active.js"
import { lift, type Drag } from "../drag/drag.js"
import { focusItem } from "../a11y/focus.js"
import { flowOf, stepFor } from "../layout/geometry.js"
import { idOf, itemAround, lists, type ListModel } from "../model/list.js"
import { select, toggle } from "./selection.js"

export function keyDown(event: KeyboardEvent): void {
  const target = event.composedPath()[0] as Element
  const [item, list] = itemAround(target)
  if (active.drag || !item || list.element.disabled || event.defaultPrevented || list.grip(item) !== target)
    return
  const { key, shiftKey, altKey } = event
  const command = event.ctrlKey || event.metaKey
  const { multiple } = list.element
  if (key === " ") {
    if (multiple && (shiftKey || command)) toggle(list, item)
    else if (!event.repeat) lift(item, hold)
  } else if (key === "Escape" && list.selection.size) {
    event.stopPropagation()
    select(list, [])
  } else if (key === "a" && command && multiple) {
    select(list, list.items().map(idOf))
  } else {
    const items = list.items().filter((other) => shows(other) && list.grip(other))
    const next = items[indexFor(key, list, items.indexOf(item), items.length - 1)]
    if (!next || altKey || command) return
    focusItem(next)
    if (multiple && shiftKey) select(list, [...list.selection, idOf(item), idOf(next)])
  }
  event.preventDefault()
}

/** A handle that is a button would click when Space comes up. */
export function keyUp(event: KeyboardEvent): void {
  const target = event.composedPath()[0] as Element
  const [item, list] = itemAround(target)
  if (event.key === " " && item && !list.element.disabled && list.grip(item) === target)
    event.preventDefault()
}

/** Takes the keys while an item is held, and lets go when the user turns to something else. */
function hold(drag: Drag, signal: AbortSignal): void {
  const options = { signal, capture: true }
  const keyDown = (event: KeyboardEvent): void => {
    const { key } = event
    if (key === "Tab") return drag.cancel()
    if (!/^( |Enter|Escape|Home|End|Arrow.+)$/.test(key)) return
    event.preventDefault()
    event.stopPropagation()
    if (key === " " || key === "Enter") return void (event.repeat || drag.drop())
    const [list, others, index] = drag.position
    const to = indexFor(key, list, index, others.length)
    if (key === "Escape") drag.cancel()
    else if (to >= 0) drag.moveTo(list, others, to)
    else changeList(drag, key)
    // The browser would scroll to where the item slides from, or not at all under `relocate`'s scroll margin.
    for (const animation of drag.ghost.getAnimations())
      if (animation.constructor === Animation) animation.finish()
    drag.ghost.scrollIntoView({ block: "nearest", inline: "nearest" })
  }
  addEventListener("keydown", keyDown, options)
  addEventListener("pointerdown", () => drag.cancel(), options)
  addEventListener("focusin", (event) => event.composedPath().includes(drag.item) || drag.cancel(), options)
}

/** The index that a key leads to, or -1 when it leads out of the list. */
function indexFor(key: string, list: ListModel, index: number, last: number): number {
  if (key === "Home" || key === "End") return key === "End" ? last : 0
  const step = key.startsWith("Arrow") ? stepFor(key, flowOf(list)) : 0
  const to = index + step
  if (Math.abs(step) === 1) return Math.max(0, Math.min(to, last))
  return step && to <= last ? Math.max(to, -1) : -1
}

/** In a tree, goes into the item above or out to the parent. Otherwise, to the next list that takes the item. */
function changeList(drag: Drag, key: string): void {
  const [list, others, index] = drag.position
  const back = getComputedStyle(list.element).direction === "rtl" ? "ArrowRight" : "ArrowLeft"
  const step = key === "ArrowUp" || key === back ? -1 : 1
  const open = [...lists]
    .filter((other) => other === list || (shows(other.element) && other.container() && drag.admits(other)))
    .sort((a, b) =>
      a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
    )
  const [parent, outer] = itemAround(list.element)
  const inner = step > 0 && open.find(({ element }) => others[index - 1]?.contains(element))
  const out = step < 0 && open.includes(outer!) && outer
  const to = inner || out || open[open.indexOf(list) + step]
  if (!to) return
  const items = to.others(drag.items)
  drag.moveTo(to, items, inner ? items.length : out ? items.indexOf(parent!) + 1 : index)
}

function shows(element: Element): boolean {
  return element.getClientRects().length > 0
}
