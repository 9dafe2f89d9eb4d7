import { define } from "../shared/define.js"
import { LvSortableList } from "./sortable-list.js"

export * from "./class.js"

define("lv-sortable-list", LvSortableList)

declare global {
  interface HTMLElementTagNameMap {
    "lv-sortable-list": LvSortableList
  }
}
