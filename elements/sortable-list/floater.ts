import { current } from "../shared/dom.js"
import * as ledger from "../shared/ledger.js"

/** What the browser's `[popover]` rule would change about the item. */
const KEPT = [
  "color",
  "background-color",
  "border-top",
  "border-right",
  "border-bottom",
  "border-left",
  "padding",
  "overflow",
]

/**
 * The copy of an item that follows the pointer. It sits beside the item, so that the page's rules style it,
 * and shows in the top layer, so that no ancestor clips or transforms it.
 */
export class Floater implements ledger.Entry {
  readonly layer = ledger.DRAG
  readonly #node: HTMLElement
  readonly #container: Element
  readonly #offset: { x: number; y: number }

  constructor(item: HTMLElement, classes: string[], x: number, y: number) {
    const box = item.getBoundingClientRect()
    const node = (this.#node = inertCopy(item))
    this.#container = item.parentElement!
    this.#offset = { x: box.x - x, y: box.y - y }
    node.classList.add(...classes)
    ledger.add(this)
    const style = getComputedStyle(node)
    const kept = KEPT.map((name) => [name, style.getPropertyValue(name)] as const)
    for (const [name, value] of kept) node.style.setProperty(name, value)
    node.style.cssText += `;position:fixed;inset:0 auto auto 0;margin:0;box-sizing:border-box;transition:none;pointer-events:none;width:${box.width}px;height:${box.height}px`
    node.popover = "manual"
    this.moveTo(x, y)
    ledger.refresh(this)
  }

  moveTo(x: number, y: number): void {
    this.#node.style.translate = `${x + this.#offset.x}px ${y + this.#offset.y}px`
  }

  remove(): void {
    ledger.remove(this)
  }

  scope(): Element[] {
    return [this.#container]
  }

  apply(put: ledger.Put): void {
    put(this.#node, current(this.#container))
    if (this.#node.isConnected && this.#node.popover) this.#node.showPopover?.()
  }
}

/** A deep copy that LiveView, forms and assistive technology all ignore. */
function inertCopy(item: HTMLElement): HTMLElement {
  const copy = item.cloneNode(true) as HTMLElement
  for (const element of [copy, ...copy.querySelectorAll("*")]) {
    for (const name of element.getAttributeNames()) {
      if (/^(id|name|form|data-id)$|^(data-)?(phx|lv)-/.test(name)) element.removeAttribute(name)
    }
  }
  copy.inert = true
  copy.setAttribute("data-lv-floater", "")
  return copy
}
