/**
 * Runs a pointer gesture on SortableJS: the long press, the tolerance, the lock on touch scrolling and text
 * selection, and auto-scroll. SortableJS keeps hold of the node that it drags, and writes classes, styles,
 * clones and bubbling events around it, while a patch may replace that node at any time. So it drags a
 * stand-in that is never in the page, and the real items move through the ledger.
 */
import Sortable from "sortablejs"

export interface GestureHandlers {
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
  const touch = press.pointerType === "touch"
  let last = press
  let started = false

  const start = (): void => {
    if (started || signal.aborted) return
    started = true
    handlers.start()
    if (!signal.aborted && last !== press) handlers.move(last.clientX, last.clientY)
  }
  const sortable = new Sortable(stage, {
    forceFallback: true,
    supportPointer: true,
    sort: false,
    group: { name: "", pull: false, put: false },
    emptyInsertThreshold: 0,
    fallbackTolerance: TOLERANCE,
    touchStartThreshold: TOLERANCE,
    delay: touch ? touchDelay : 0,
    scrollSensitivity: 48,
    scrollSpeed: 14,
    onChoose: () => touch && start(),
  } as Sortable.Options)

  const end = (cancelled: boolean): void => {
    if (signal.aborted) return
    listening.abort()
    // SortableJS swallows the next click, however much later it comes, unless it has been dragged over.
    stage.addEventListener("dragover", sortable as unknown as EventListenerObject)
    if (Sortable.dragged === standIn) stage.dispatchEvent(new Event("dragover"))
    sortable.destroy()
    handlers.end(cancelled)
  }
  const on = <Type extends keyof DocumentEventMap>(
    type: Type,
    listener: (event: DocumentEventMap[Type]) => void,
  ): void => document.addEventListener(type, listener, { signal, capture: true })

  on("pointerup", (event) => event.pointerId === press.pointerId && end(false))
  on("pointercancel", (event) => event.pointerId === press.pointerId && end(true))
  on("dragstart", (event) => event.preventDefault())
  on("selectstart", (event) => event.preventDefault())
  on("scroll", () => started && handlers.move(last.clientX, last.clientY))
  standIn.dispatchEvent(
    new PointerEvent("pointerdown", { ...positionOf(press), bubbles: true, cancelable: true }),
  )
  // Added after SortableJS's own listener, which makes its clone once the pointer has gone far enough.
  document.addEventListener(
    "pointermove",
    (event) => {
      if (event.pointerId !== press.pointerId) return
      last = event
      if (started) handlers.move(event.clientX, event.clientY)
      else if (Sortable.clone) start()
    },
    { signal },
  )
  return () => end(true)
}

function positionOf({ clientX, clientY, pointerId, pointerType }: PointerEvent): PointerEventInit {
  return { clientX, clientY, pointerId, pointerType }
}
