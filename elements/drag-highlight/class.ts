export { LvDragHighlight } from "./drag-highlight.js"
export type { DragMessage } from "./message.js"
