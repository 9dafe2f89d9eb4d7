/**
 * Has SortableJS tell a drag from a click or a swipe, and then follows the pointer to the end, wherever it goes.
 * SortableJS keeps hold of the node that it drags, and writes classes, styles, clones and bubbling events around
 * it, while a patch may replace that node at any time. So it drags a stand-in that is never in the page.
 */
import Sortable from "sortablejs"
import type { Point } from "../layout/boxes.js"

export interface GestureHandlers {
  /** The press has become a drag. */
  start(): void
  move(point: Point): void
  /** Always runs once, also for a press that never became a drag. */
  end(cancelled: boolean): void
}

/** Pixels that a pointer travels before a press is a drag, or before a resting finger is a swipe. */
const TOLERANCE = 5

/** One press. */
export class Gesture {
  readonly origin: Point
  readonly #press: PointerEvent
  readonly #handlers: GestureHandlers
  readonly #life = new AbortController()
  readonly #sortable: Sortable
  readonly #isTouch: boolean
  #started = false
  /** The press is the second or third of a series, which selects a word or a line. */
  #selectsText = false
  /** The text field that was pressed, where a click must still place the caret. */
  readonly #field?: HTMLElement

  constructor(press: PointerEvent, touchDelay: number, handlers: GestureHandlers, field?: HTMLElement) {
    this.#field = field
    this.origin = { x: press.clientX, y: press.clientY }
    this.#press = press
    this.#handlers = handlers
    this.#isTouch = press.pointerType === "touch"
    this.#listen()
    this.#sortable = this.#askSortable(touchDelay)
    // Added after SortableJS's own listener, which makes its clone once the pointer has gone far enough.
    document.addEventListener(
      "pointermove",
      (event) => this.#started || (Sortable.clone && this.#move(event, true)),
      {
        signal: this.#life.signal,
      },
    )
    // A frame would take the pointer's events for itself.
    for (const frame of document.querySelectorAll("iframe,embed,object")) {
      const deafness = frame.animate({ pointerEvents: ["none", "none"] }, { fill: "both" })
      this.#life.signal.addEventListener("abort", () => deafness.cancel())
    }
  }

  /** Sends the pointer's events to this element from now on, also from outside the window. */
  capture(element: Element): void {
    // Touch events are captured already, but in Firefox by a part of a field that does not outlive a move.
    // A scripted pointer cannot be.
    if ((!this.#isTouch || this.#field) && this.#press.isTrusted)
      element.setPointerCapture(this.#press.pointerId)
  }

  callOff(): void {
    this.#end(true)
  }

  #askSortable(touchDelay: number): Sortable {
    const stage = document.createElement("div")
    const standIn = stage.appendChild(document.createElement("div"))
    const options: Sortable.Options & { supportPointer: boolean } = {
      forceFallback: true,
      supportPointer: true,
      sort: false,
      scroll: false,
      group: { name: "", pull: false, put: false },
      emptyInsertThreshold: 0,
      fallbackTolerance: TOLERANCE,
      touchStartThreshold: TOLERANCE,
      delay: this.#isTouch ? touchDelay : 0,
      // A microtask, so that SortableJS has finished with the stand-in.
      onChoose: () => this.#isTouch && queueMicrotask(() => this.#start()),
    }
    const sortable = new Sortable(stage, options)
    const { clientX, clientY, pointerType } = this.#press
    standIn.dispatchEvent(
      new PointerEvent("pointerdown", { clientX, clientY, pointerType, bubbles: true, cancelable: true }),
    )
    return sortable
  }

  /** SortableJS would end the drag when any other pointer lifts, so its part ends where the drag starts. */
  #dismissSortable(): void {
    const { el: stage } = this.#sortable
    // It swallows the next click, however much later that comes, unless it has been dragged over.
    stage.addEventListener("dragover", this.#sortable as unknown as EventListenerObject)
    if (stage.contains(Sortable.dragged)) stage.dispatchEvent(new Event("dragover"))
    this.#sortable.destroy()
  }

  #listen(): void {
    const options = { signal: this.#life.signal, capture: true, passive: false }
    const on = <Name extends keyof WindowEventMap>(
      type: Name,
      listener: (event: WindowEventMap[Name]) => void,
    ): void => addEventListener(type, listener, options)
    const isOurs = ({ pointerId }: PointerEvent): boolean => pointerId === this.#press.pointerId
    on("pointermove", (event) => this.#move(event, this.#isFar(event)))
    on("pointerup", (event) => isOurs(event) && this.#end(false))
    on("pointercancel", (event) => isOurs(event) && this.#end(true))
    // A second press means that the first one's release was lost.
    on("pointerdown", (event) => isOurs(event) && this.#end(true))
    on("contextmenu", (event) => (this.#isTouch && this.#started ? event.preventDefault() : this.#end(true)))
    on("dragstart", (event) => event.preventDefault())
    on("mousedown", ({ detail }) => (this.#selectsText = detail > 1 || !!this.#field))
    on("selectstart", (event) => (this.#started || !this.#selectsText) && event.preventDefault())
    // Touch events keep going to the pressed node, and reach nothing above it once a patch has removed it.
    const holdPageStill = (event: Event): void => {
      if ((this.#started || !this.#isTouch) && event.cancelable) event.preventDefault()
    }
    this.#press.composedPath()[0]!.addEventListener("touchmove", holdPageStill, options)
  }

  /** SortableJS listens on the document, and hears no move that an ancestor of the list stops. */
  #isFar({ clientX, clientY }: PointerEvent): boolean {
    return !this.#isTouch && Math.hypot(clientX - this.origin.x, clientY - this.origin.y) > 2 * TOLERANCE
  }

  #move(event: PointerEvent, starts: boolean): void {
    if (event.pointerId !== this.#press.pointerId) return
    // The button came up where no event told of it.
    if (event.isTrusted && !event.buttons) return this.#end(true)
    if (starts) this.#start()
    if (this.#started && !this.#life.signal.aborted)
      this.#handlers.move({ x: event.clientX, y: event.clientY })
  }

  #start(): void {
    if (this.#started || this.#life.signal.aborted) return
    this.#started = true
    this.#dismissSortable()
    this.#field?.blur()
    if (this.#selectsText) getSelection()?.removeAllRanges()
    swallowNextClick()
    this.#handlers.start()
  }

  #end(cancelled: boolean): void {
    if (this.#life.signal.aborted) return
    this.#life.abort()
    if (!this.#started) this.#dismissSortable()
    this.#handlers.end(cancelled)
  }
}

/** The click that ends a drag is not one. The next press starts afresh. */
function swallowNextClick(): void {
  const waiting = new AbortController()
  const options = { signal: waiting.signal, capture: true }
  const swallow = (event: MouseEvent): void => {
    if (!event.detail) return
    event.preventDefault()
    event.stopImmediatePropagation()
    waiting.abort()
  }
  addEventListener("click", swallow, options)
  addEventListener("pointerdown", ({ isPrimary }) => isPrimary && waiting.abort(), options)
}
