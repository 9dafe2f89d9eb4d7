/**
 * Has SortableJS tell a drag from a click or a swipe. It keeps hold of the node that it drags, and writes
 * classes, styles, clones and bubbling events around it, while a patch may replace that node at any time.
 * So it drags a stand-in that is never in the page, and the real items move through the ledger.
 */
import Sortable from "sortablejs"

export interface GestureHandlers {
  /** The press has become a drag. */
  start(): void
  move(x: number, y: number): void
  /** Always runs once, also for a press that never became a drag. */
  end(cancelled: boolean): void
}

/** Pixels that a pointer travels before a press is a drag, or before a resting finger is a swipe. */
const TOLERANCE = 5

/** Follows one press. Returns a function that calls it off. */
export function track(press: PointerEvent, touchDelay: number, handlers: GestureHandlers): () => void {
  const stage = document.createElement("div")
  const standIn = stage.appendChild(document.createElement("div"))
  const listening = new AbortController()
  const { signal } = listening
  const { clientX, clientY, pointerId, pointerType } = press
  const touch = pointerType === "touch"
  let started = false

  const sortable = new Sortable(stage, {
    forceFallback: true,
    supportPointer: true,
    sort: false,
    scroll: false,
    group: { name: "", pull: false, put: false },
    emptyInsertThreshold: 0,
    fallbackTolerance: TOLERANCE,
    touchStartThreshold: TOLERANCE,
    delay: touch ? touchDelay : 0,
    // A microtask, so that SortableJS has finished with the stand-in and the caller has its function.
    onChoose: () => touch && queueMicrotask(start),
  } as Sortable.Options)

  // SortableJS would end the drag when any other pointer lifts, so its part ends where the drag starts.
  const dismiss = (): void => {
    // It swallows the next click, however much later that comes, unless it has been dragged over.
    stage.addEventListener("dragover", sortable as unknown as EventListenerObject)
    if (Sortable.dragged === standIn) stage.dispatchEvent(new Event("dragover"))
    sortable.destroy()
  }
  const start = (): void => {
    if (started || signal.aborted) return
    started = true
    dismiss()
    handlers.start()
  }
  const end = (cancelled: boolean): void => {
    if (signal.aborted) return
    listening.abort()
    if (!started) dismiss()
    handlers.end(cancelled)
  }
  const on = (target: EventTarget, type: string, listener: (event: PointerEvent) => unknown): void =>
    target.addEventListener(type, listener as EventListener, { signal, capture: true, passive: false })

  on(window, "pointerup", (event) => event.pointerId === pointerId && end(false))
  on(window, "pointercancel", (event) => event.pointerId === pointerId && end(true))
  on(window, "contextmenu", (event) => (touch && started ? event.preventDefault() : end(true)))
  on(window, "dragstart", (event) => event.preventDefault())
  on(window, "selectstart", (event) => event.preventDefault())
  // Touch events keep going to the pressed node, and reach nothing above it once a patch has removed it.
  on(
    press.composedPath()[0]!,
    "touchmove",
    (event) => (started || !touch) && event.cancelable && event.preventDefault(),
  )
  standIn.dispatchEvent(
    new PointerEvent("pointerdown", { clientX, clientY, pointerType, bubbles: true, cancelable: true }),
  )
  const move = (event: PointerEvent): void => {
    if (event.pointerId !== pointerId) return
    if (Sortable.clone) start()
    if (started && !signal.aborted) handlers.move(event.clientX, event.clientY)
  }
  // Added after SortableJS's own listener, which makes its clone once the pointer has gone far enough.
  document.addEventListener("pointermove", move, { signal })
  return () => end(true)
}
