export { LvSortableList } from "./sortable-list.js"
export type { ReorderDetail } from "./payload.js"
export type { DragDetail } from "../shared/lists.js"
