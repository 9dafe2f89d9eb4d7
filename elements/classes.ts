/** The elements' classes, with no tag defined. */
export * from "./tooltip/class.js"
export * from "./sortable-list/class.js"
export * from "./drag-highlight/class.js"
