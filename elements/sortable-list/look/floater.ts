import * as ledger from "../../shared/ledger.js"
import type { ListModel } from "../model/list.js"
import { inertCopy } from "./copy.js"

/** What the browser's `[popover]` rule would change about the item. */
const KEPT = "color background-color border-top border-right border-bottom border-left padding overflow"

/**
 * Shows a copy of an item until `signal` aborts, and returns a function that moves it by an offset. It sits
 * beside the item, so that the page's rules style it, and in the top layer, so that no ancestor clips or
 * transforms it.
 */
export function float(
  item: HTMLElement,
  list: ListModel,
  signal: AbortSignal,
): (x: number, y: number) => void {
  const box = item.getBoundingClientRect()
  const node = inertCopy(item)
  const { style } = node
  const entry: ledger.Entry = {
    layer: ledger.DRAG,
    scope: () => [list.element],
    apply(put) {
      put(node, list.container())
      if (node.isConnected && node.popover) node.showPopover?.()
    },
  }
  // Out of its table, a row has nothing to size its cells by.
  const cells = [...((item as HTMLTableRowElement).cells ?? [])].map(
    (cell) => cell.getBoundingClientRect().width,
  )
  cells.forEach((width, index) => {
    ;(node.children[index] as HTMLElement).style.cssText += `;box-sizing:border-box;width:${width}px`
  })
  node.setAttribute("data-lv-floater", "")
  node.className += ` ${list.element.dragClass ?? "drag-item"}`
  ledger.add(entry)
  const computed = getComputedStyle(node)
  style.cssText +=
    KEPT.replace(/\S+/g, (name) => `;${name}:${computed.getPropertyValue(name)}`) +
    `;position:fixed;z-index:9999;inset:${box.y}px auto auto ${box.x}px;margin:0;box-sizing:border-box` +
    `;transition:none;width:${box.width}px;height:${box.height}px${cells.length ? ";display:table;table-layout:fixed" : ""}`
  node.popover = "manual"
  ledger.refresh(entry)
  signal.addEventListener("abort", () => ledger.remove(entry))
  return (x, y) => void (style.translate = `${x}px ${y}px`)
}
