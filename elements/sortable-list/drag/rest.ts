/** Tells an item that a drag has come to rest on it, so that a folder can open. */
import { current, emit } from "../../shared/dom.js"
import { mark, unmark } from "../../shared/marks.js"
import { announce } from "../a11y/announce.js"
import { idOf, itemAround, lists, modelOf, type ListModel } from "../model/list.js"

export class Rest {
  readonly #opened: Element[] = []
  #id?: string
  #timer?: number

  constructor(signal: AbortSignal) {
    signal.addEventListener("abort", () => {
      clearTimeout(this.#timer)
      // From here on each is as if the user had opened it.
      for (const details of this.#opened) {
        unmark(details, this)
        details.toggleAttribute("open", true)
      }
    })
  }

  /** Says which item the drag is on, if any. The wait starts anew when that changes. */
  on(item: HTMLElement | undefined, list?: ListModel): void {
    if (item?.id === this.#id) return
    clearTimeout(this.#timer)
    this.#id = item?.id
    const delay = list?.number("restDelay")
    if (item && delay !== undefined && delay < Infinity)
      this.#timer = window.setTimeout(() => this.#tell(item), delay)
  }

  #tell(rested: HTMLElement): void {
    const item = current(rested)
    const list = item && modelOf(item)
    if (!list || !emit(item, "lv-drag-rest", { id: idOf(item) }, true)) return
    const closed = [item, ...item.querySelectorAll("details")].find(
      (node) => node.matches("details:not([open])") && itemAround(node)[0] === item,
    )
    if (!closed || !isFolder(closed, item, list)) return
    // A patch would close it again.
    mark(closed, this, { open: "" })
    this.#opened.push(closed)
    announce(list, "opened", { target: item })
  }
}

/** A card's own notes stay shut, unless the list asks for rests by name. */
function isFolder(details: Element, item: HTMLElement, list: ListModel): boolean {
  const asked = typeof list.element.restDelay === "number" || list.matches(item, "dropOn")
  return asked || [...lists].some(({ element }) => details.contains(element))
}
