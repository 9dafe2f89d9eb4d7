/** Hears the events of items, whatever the ancestors of their list do with them. */
import { itemAround, type ListModel } from "../model/list.js"

/** An event in an item. */
export interface ItemEvent<Type extends Event> {
  event: Type
  item: HTMLElement
  list: ListModel
  /** The elements from the event's target up to the item. */
  inside: Element[]
}

/** What an item renders as a layer of its own. It is in the item only as far as the markup goes. */
const LAYER = "dialog,[popover],[role=dialog],[role=alertdialog],[aria-modal=true]"

/** The innermost item on a path of elements that starts at the deepest. */
export function locate<Type extends Event>(event: Type, path: Element[]): ItemEvent<Type> | undefined {
  const [item, list] = path.map(itemAround).find(([found]) => found) ?? []
  if (!item || !list || list.element.disabled) return
  const inside = path.slice(0, path.indexOf(item) + 1)
  const isLayer = (node: Element): boolean =>
    node.matches(LAYER) || getComputedStyle(node).position === "fixed"
  return inside.slice(0, -1).some(isLayer) ? undefined : { event, item, list, inside }
}

export function pathOf(event: Event): Element[] {
  return event.composedPath().filter((node) => node instanceof Element)
}

/**
 * Calls `listener` when an event has bubbled out of an item, or when an ancestor stops it on its way down. So what
 * is in an item can keep an event to itself, and what is around the list cannot.
 */
export function onItems<Name extends "pointerdown" | "click" | "keydown" | "keyup">(
  type: Name,
  listener: (found: ItemEvent<WindowEventMap[Name]>) => void,
  signal: AbortSignal,
): void {
  const follow = (event: WindowEventMap[Name]): void => {
    const path = pathOf(event)
    const found = locate(event, path)
    if (!found || event.cancelBubble) return
    const passing = new AbortController()
    const deliver = (other: Event): void => {
      if (other !== event) return
      passing.abort()
      listener(found)
    }
    const options = { signal: passing.signal, capture: true }
    for (const ancestor of [...path.slice(found.inside.length), document])
      ancestor.addEventListener(type, (other) => other.cancelBubble && deliver(other), options)
    found.item.parentNode!.addEventListener(type, deliver, { signal: passing.signal })
    setTimeout(() => passing.abort())
  }
  addEventListener(type, follow, { signal, capture: true })
}
