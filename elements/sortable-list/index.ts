import type { RequestEvent } from "../../bridge/protocol.js"
import { define } from "../shared/define.js"
import { LvSortableList, type DragDetail, type DropDetail, type ReorderDetail } from "./class.js"

export * from "./class.js"

define("lv-sortable-list", LvSortableList)

declare global {
  interface HTMLElementTagNameMap {
    "lv-sortable-list": LvSortableList
  }
  interface GlobalEventHandlersEventMap {
    "lv-reorder": RequestEvent<ReorderDetail>
    "lv-reorder-rejected": CustomEvent<ReorderDetail & { reason: unknown }>
    "lv-drop": RequestEvent<DropDetail>
    "lv-drop-rejected": CustomEvent<DropDetail & { reason: unknown }>
    "lv-drag-rest": CustomEvent<{ id: string }>
    "lv-drag-start": CustomEvent<DragDetail>
    "lv-drag-move": CustomEvent<DragDetail>
    "lv-drag-end": CustomEvent<DragDetail>
    "lv-select": CustomEvent<{ ids: string[] }>
  }
}
