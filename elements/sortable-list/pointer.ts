/** Drags with a mouse, a pen or a finger. */
import { words } from "../shared/dom.js"
import { listFor, placeAt } from "../shared/lists.js"
import { Drag } from "./drag.js"
import { Floater } from "./floater.js"
import { flowOf, indexAt } from "./geometry.js"
import { track } from "./gesture.js"
import type { ListModel } from "./model.js"

const TYPING = "input,textarea,select,[contenteditable]"
let pressed = false

export function press(list: ListModel, event: PointerEvent): void {
  const { disabled, handle, touchDelay, dragClass } = list.element
  if (pressed || disabled || event.button !== 0) return
  const path = event.composedPath().filter((node) => node instanceof HTMLElement)
  const item = path.find((node) => list.isItem(node))
  if (!item) return
  const inside = path.slice(0, path.indexOf(item) + 1)
  if (inside.some((node) => node.matches(TYPING)) || (handle && !inside.some((node) => node.matches(handle))))
    return

  pressed = true
  let drag: Drag | undefined
  let floater: Floater | undefined
  const callOff = track(event, touchDelay ?? 250, {
    start() {
      floater = new Floater(item, words(dragClass ?? "drag-item"), event.clientX, event.clientY)
      drag = new Drag(list, item, () => callOff())
    },
    move(x, y) {
      floater?.moveTo(x, y)
      if (drag) hover(drag, x, y)
    },
    end(cancelled) {
      pressed = false
      floater?.remove()
      if (cancelled) drag?.cancel()
      else drag?.drop()
    },
  })
}

/** Moves the held item to the pointer, in the innermost list there that takes it. */
function hover(drag: Drag, x: number, y: number): void {
  for (let node = document.elementFromPoint(x, y); node; node = node.parentElement) {
    const list = listFor(node)
    const container = list?.container()
    if (!list || !container || !list.accepts([drag.item], drag.from)) continue
    const items = list.items()
    const others = items.filter((item) => item !== drag.item)
    return drag.moveTo(placeAt(list, others, indexAt(others, x, y, flowOf(container, items))))
  }
}
