/** Drags with a mouse, a pen or a finger. */
import { onSignal } from "../../../bridge/protocol.js"
import { finishSlides } from "../../shared/slide.js"
import { Aim } from "../drag/aim.js"
import { lift, type Drag } from "../drag/drag.js"
import type { Point } from "../layout/boxes.js"
import { Floater } from "../look/floater.js"
import { active } from "../model/active.js"
import { Tracked } from "../model/tracked.js"
import { Gesture } from "./gesture.js"
import { cancelOnEscape } from "./keyboard.js"
import type { ItemEvent } from "./listen.js"
import { isIdleField, mayDrag } from "./press.js"
import { AutoScroll } from "./scroll.js"
import { showTrueEnds } from "./viewport.js"

/** Pixels that a hand may shake by after a move, with no other. */
const TREMOR = 3

/** The press in progress. */
let gesture: Gesture | undefined

export function pointerDown(found: ItemEvent<PointerEvent>): void {
  if (active.drag || !mayDrag(found)) return
  const { event, item, list, inside } = found
  const field = inside.find((node): node is HTMLElement => isIdleField(node))
  // A patch between the press and the lift can replace the item.
  const tracked = new Tracked(item, list.kin())
  let carrier: Carrier | undefined
  const hold = (drag: Drag, signal: AbortSignal): void => {
    carrier = new Carrier(drag, own, signal)
  }
  gesture?.callOff()
  const own = (gesture = new Gesture(
    event,
    list.number("touchDelay"),
    {
      start() {
        const node = tracked.node.isConnected ? tracked.node : tracked.find()
        if (node) lift(node, { name: "pointer", hold })
      },
      move: (point) => carrier?.moveTo(point),
      end(cancelled) {
        gesture = undefined
        if (cancelled) carrier?.drag.cancel()
        else carrier?.drop()
      },
    },
    field,
  ))
}

/** Carries held items with the pointer: their picture, their place, and the scrolling near an edge. */
class Carrier {
  readonly #floater: Floater
  readonly #aim: Aim
  readonly #scroll: AutoScroll
  #point?: Point
  /** Where the pointer was when the items last moved. */
  #movedAt?: Point

  constructor(
    readonly drag: Drag,
    gesture: Gesture,
    signal: AbortSignal,
  ) {
    const { origin } = gesture
    const box = drag.item.getBoundingClientRect()
    this.#aim = new Aim(drag, { x: (origin.x - box.x) / box.width, y: (origin.y - box.y) / box.height })
    this.#floater = new Floater(drag.item, drag.from, drag.items.length, origin)
    this.#scroll = new AutoScroll(() => this.#follow(), signal)
    gesture.capture(this.#floater.node)
    cancelOnEscape(drag, signal)
    showTrueEnds(drag, signal)
    addEventListener("scroll", () => this.#follow(), { signal, capture: true })
    // A patch may have made more room to scroll into.
    onSignal("lv-patch-end", () => queueMicrotask(() => signal.aborted || this.#scrollNear()), signal)
    signal.addEventListener("abort", () => {
      gesture.callOff()
      this.#floater.land(drag.landing, drag.from.animation)
    })
  }

  moveTo(point: Point): void {
    const last = this.#movedAt
    this.#point = point
    if (!last || Math.hypot(point.x - last.x, point.y - last.y) >= TREMOR) this.#follow()
    this.#floater.moveTo(point)
  }

  /** What is sent is then what the screen shows, with nothing still on its way there. */
  drop(): void {
    finishSlides()
    this.drag.drop()
  }

  #follow(): void {
    const point = this.#point
    if (!point) return
    this.#movedAt = this.#aim.follow(point) ? point : undefined
    this.#floater.makeWay(!!this.drag.target)
    this.#scrollNear()
  }

  #scrollNear(): void {
    if (this.#point) this.#scroll.near(this.#point, [this.#aim.under, this.drag.ghosts[0]])
  }
}
