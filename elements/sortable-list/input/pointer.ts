/** Drags with a mouse, a pen or a finger. */
import { rootOf } from "../../shared/dom.js"
import { lift, type Drag } from "../drag/drag.js"
import { float } from "../look/floater.js"
import { flowOf, indexAt } from "../layout/geometry.js"
import { track } from "./gesture.js"
import { itemAround, modelFor, type ListModel } from "../model/list.js"
import { scrollNear } from "./scroll.js"
import { Tracked } from "../model/tracked.js"

const TYPING = "input,textarea,select,[contenteditable]:not([contenteditable=false])"

/** Calls off the press in progress. */
let callOff: (() => void) | undefined
/** The last press became a drag, so the click that ends it is not one. */
let dragged = false

export function press(event: PointerEvent): void {
  if (!event.isPrimary) return
  const path = event.composedPath().filter((node) => node instanceof Element)
  const [item, list] = path.map(itemAround).find(([found]) => found) ?? []
  if (!item || !list || list.element.disabled || event.button) return
  const inside = path.slice(0, path.indexOf(item) + 1)
  const handle = list.selector("handle")
  const { clientWidth, clientHeight, scrollHeight } = path[0]!
  const scrollbar = scrollHeight > clientHeight && clientWidth > 0 && event.offsetX > clientWidth
  if (scrollbar || inside.some((node) => node.matches(TYPING))) return
  if (handle && !inside.some((node) => node.matches(handle))) return

  // A patch between the press and the lift can replace the item.
  const pressed = new Tracked(item, list.kin())
  const root = rootOf(item)
  let { clientX: x, clientY: y } = event
  let drag: Drag | undefined
  let follow: ((scrolled?: boolean) => void) | undefined
  const hold = (held: Drag, signal: AbortSignal): void => {
    const moveBy = float(held.item, held.from, signal)
    let over: Element | null = null
    let under: ListModel | undefined
    let frame = 0
    const tick = (last: number): void => {
      frame = requestAnimationFrame((now) => {
        // A patch may have replaced what the resting pointer is over.
        if (over && !over.isConnected) over = root.elementFromPoint(x, y)
        scrollNear(over, x, y, now - last)
        tick(now)
      })
    }
    follow = (scrolled) => {
      moveBy(x - event.clientX, y - event.clientY)
      // Past the edge of the window, the page still scrolls.
      over = root.elementFromPoint(x, y) ?? document.documentElement
      const was = under
      under = listAround(held, over)
      // One frame's scroll can take the list's last places past the pointer, and the list with them.
      const target = under ?? (scrolled && was?.element.isConnected && listAround(held, was.element))
      if (target) hover(held, target, x, y)
    }
    tick(performance.now())
    addEventListener("scroll", () => over && follow!(true), { signal, capture: true })
    signal.addEventListener("abort", () => (cancelAnimationFrame(frame), callOff?.()))
  }
  callOff?.()
  callOff = track(event, list.number("touchDelay"), {
    start() {
      dragged = true
      drag = pressed.find() && lift(pressed.node, hold)
    },
    move(toX, toY) {
      ;[x, y] = [toX, toY]
      follow?.()
    },
    end(cancelled) {
      callOff = undefined
      if (cancelled) drag?.cancel()
      else drag?.drop()
    },
  })
}

/** Swallows the click that ends a drag. It hears every press too, since each one starts afresh. */
export function swallowClick(event: MouseEvent): void {
  if (dragged && event.type === "click" && event.detail) {
    event.preventDefault()
    event.stopImmediatePropagation()
  }
  if (!callOff) dragged = false
}

/** The innermost list around a node that takes the held items. */
function listAround(drag: Drag, node: Element | null): ListModel | undefined {
  for (; node; node = node.parentElement) {
    const list = modelFor(node)
    if (list?.container() && drag.admits(list)) return list
  }
}

/** Moves the held items to the place in a list that a point picks. */
function hover(drag: Drag, list: ListModel, x: number, y: number): void {
  const others = list.others(drag.items)
  drag.moveTo(list, others, indexAt(others, x, y, flowOf(list)))
}
