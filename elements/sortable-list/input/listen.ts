/** Hears the events of items, whatever the ancestors of their list do with them. */
import { finishSlides } from "../../shared/slide.js"
import { flatParent } from "../layout/boxes.js"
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

/** For a press that came during a slide, and for its click: what is at its point now that all is at rest. */
const restingPaths = new WeakMap<Event, Element[]>()

export function pathOf(event: Event): Element[] {
  return restingPaths.get(event) ?? event.composedPath().filter((node) => node instanceof Element)
}

/** An item that slides across another must not take the press that is meant for it. Call it before `onItems`. */
export function pressAtRest(signal: AbortSignal): void {
  let redirected = false
  const press = (event: PointerEvent): void => {
    const path = finishSlides() ? pathAt(event) : []
    redirected = path.length > 0 && path[0] !== event.composedPath()[0]
    if (redirected) restingPaths.set(event, path)
  }
  const click = (event: MouseEvent): void => {
    if (redirected && event.detail) restingPaths.set(event, pathAt(event))
  }
  addEventListener("pointerdown", press, { signal, capture: true })
  addEventListener("click", click, { signal, capture: true })
}

function pathAt({ clientX, clientY }: MouseEvent): Element[] {
  let target = document.elementFromPoint(clientX, clientY)
  for (let inner; (inner = target?.shadowRoot?.elementFromPoint(clientX, clientY)) && inner !== target;)
    target = inner
  const path: Element[] = []
  for (let node = target; node; node = flatParent(node)) path.push(node)
  return path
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
    if (restingPaths.has(event)) return listener(found)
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
