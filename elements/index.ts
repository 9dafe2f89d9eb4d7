export * from "../bridge/index.js"
export * from "./tooltip/index.js"
export * from "./sortable-list/index.js"
export * from "./drag-highlight/index.js"
