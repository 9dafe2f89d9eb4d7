export { LvSortableList } from "./sortable-list.js"
export type { ListMessages } from "./a11y/announce.js"
export type { DropDetail, ReorderDetail } from "./drop/payload.js"
export type { DragDetail } from "../shared/lists.js"
