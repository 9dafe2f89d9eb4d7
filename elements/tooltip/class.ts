export { LvTooltip } from "./tooltip.js"
