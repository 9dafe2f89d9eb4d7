import type { SharedEvents } from "./events.js"

/** Whether something is being dragged, by a sortable list or by the browser. */
export class Drags {
  #start?: Event

  constructor(events: SharedEvents, onChange: () => void) {
    const start = (event: Event): void => {
      // A list cancels the browser's own drag of an image or a link, and that must not stand for the list's.
      if (!this.active) this.#start = event
      onChange()
    }
    const end = (): void => {
      this.#start = undefined
      onChange()
    }
    events.on("dragstart", start)
    events.on("lv-drag-start", start)
    events.on("dragend", end)
    events.on("lv-drag-end", end)
    // The pointer is silent during the browser's own drag, whose `dragend` is lost if its source is moved.
    events.on("pointerover", ({ buttons }) => {
      if (this.#start?.type === "dragstart" && !buttons) end()
    })
  }

  /** A drag whose source has left the page ends with no event that reaches the window. */
  get active(): boolean {
    const source = this.#start?.target
    return source instanceof Node && source.isConnected && !this.#start?.defaultPrevented
  }
}
