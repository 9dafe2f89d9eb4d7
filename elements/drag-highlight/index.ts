import { define } from "../shared/define.js"
import { LvDragHighlight } from "./drag-highlight.js"
import type { DragMessage } from "./message.js"

export * from "./class.js"

define("lv-drag-highlight", LvDragHighlight)

declare global {
  interface HTMLElementTagNameMap {
    "lv-drag-highlight": LvDragHighlight
  }
  interface GlobalEventHandlersEventMap {
    "lv-drag": CustomEvent<DragMessage>
  }
}
