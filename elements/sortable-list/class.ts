export { LvSortableList } from "./sortable-list.js"
export type { ListMessages } from "./announce.js"
export type { ReorderDetail } from "./payload.js"
export type { DragDetail } from "../shared/lists.js"
