/** The listeners that all tooltips share. They capture, so that nothing in the page can hide an event. */
import { parentOf } from "../anchors.js"

type Handler<Type extends keyof WindowEventMap> = (event: WindowEventMap[Type]) => void

export class SharedEvents implements EventListenerObject {
  readonly #handlers = new Map<string, ((event: Event) => void)[]>()
  readonly #handled = new WeakSet<Event>()
  readonly #closedHosts = new WeakSet<EventTarget>()

  /** The handlers of one type run in the order that they were added. */
  on<Type extends keyof WindowEventMap>(type: Type, handler: Handler<Type>): void
  on(type: string, handler: (event: Event) => void): void
  on(type: string, handler: (event: Event) => void): void {
    this.#handlers.set(type, [...(this.#handlers.get(type) ?? []), handler])
    addEventListener(type, this, true)
  }

  /** A shadow root needs the listeners too: a move from one of its elements to another never leaves it. */
  listenIn(root: ShadowRoot): void {
    for (const type of this.#handlers.keys()) {
      root.addEventListener(type, this, true)
      if (root.mode === "closed") root.host.addEventListener(type, this)
    }
    if (root.mode === "closed") this.#closedHosts.add(root.host)
  }

  handleEvent(event: Event): void {
    if (this.#handled.has(event)) return
    // From outside a closed root, the path ends at its host. The root will hear the event, or else the host.
    const [target] = event.composedPath()
    if (target && target !== event.currentTarget && this.#closedHosts.has(target)) return
    this.#handled.add(event)
    for (const handler of this.#handlers.get(event.type) ?? []) handler(event)
  }
}

/** The elements around an event's target, innermost first. */
export function pathOf(event: Event): Element[] {
  const path = event.composedPath().filter((node) => node instanceof Element)
  // The path of a move within a shadow root ends at that root.
  return [...path.slice(0, -1), ...pathFrom(path.at(-1))]
}

export function pathFrom(element: Element | undefined): Element[] {
  return element ? [element, ...pathFrom(element.assignedSlot ?? parentOf(element))] : []
}

export function swallow(event: Event): void {
  event.preventDefault()
  event.stopImmediatePropagation()
}
