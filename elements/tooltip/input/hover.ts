/** Tells the triggers what a mouse or a pen is over. A bubble takes no pointer events, so that goes by geometry. */
import { isTooltip } from "../anchors.js"
import { aims } from "../bubble/bubble.js"
import type { Point } from "../bubble/geometry.js"
import { settingOf } from "../settings.js"
import type { Tip } from "../tips.js"
import type { Context } from "./context.js"
import { pathOf } from "./events.js"
import { elementAt, pathAt, untouchablesIn } from "./hit.js"
import { Trail } from "./trail.js"

export class Hover {
  readonly #context: Context
  readonly #trail: Trail
  #point: Point = { x: NaN, y: NaN }
  /** What the trail holds, looked up once for all the moves within one element. */
  #found: { tip?: Tip; untouchables: Element[] } = { untouchables: [] }

  constructor(context: Context) {
    this.#context = context
    this.#trail = new Trail(() => context.recheck())
    context.events.on("pointerover", (event) => this.#move(event))
    context.events.on("pointermove", (event) => this.#move(event))
    context.events.on("pointerout", (event) => this.#leaveWindow(event))
  }

  /** The hovered tooltip, after the page has changed. */
  lookAgain(): Tip | undefined {
    const { path } = this.#trail
    if (path[0]?.isConnected === false) {
      // The browser tells of the node that took its place only later, after a frame with no tooltip.
      this.#enter(pathAt(this.#point))
      this.#context.triggers.hover(this.#hovered(), false)
    } else {
      this.#enter(path)
    }
    return this.#hovered()
  }

  #move(event: PointerEvent): void {
    if (event.pointerType === "touch") return
    // The browser sends the same events, at the same point, when the page moves under a pointer that is still.
    const byUser = event.x !== this.#point.x || event.y !== this.#point.y
    this.#point = { x: event.x, y: event.y }
    // With a button down the user is clicking, dragging or selecting. The press has closed what it should.
    if (event.buttons || this.#context.drags.active) return
    const path = pathOf(event)
    const isElsewhere = path[0] !== this.#trail.path[0]
    if (isElsewhere) this.#enter(path)
    if (byUser || isElsewhere) this.#context.triggers.hover(this.#hovered(), byUser)
  }

  #leaveWindow(event: PointerEvent): void {
    if (event.pointerType === "touch" || event.relatedTarget) return
    this.#enter([])
    this.#context.triggers.hover(undefined, false)
  }

  #enter(path: Element[]): void {
    this.#trail.path = path
    this.#found = { tip: this.#context.tips.find(path, "hover"), untouchables: untouchablesIn(path[0]) }
  }

  #hovered(): Tip | undefined {
    const { tips, triggers } = this.#context
    const { path } = this.#trail
    const untouchable = elementAt(this.#point, this.#found.untouchables)
    const tip = untouchable ? tips.find([untouchable, ...path], "hover") : this.#found.tip
    const current = triggers.state.tip
    if (current && tip !== current && this.#isOnBubble(current)) {
      return current.has("hover") ? current : undefined
    }
    if (tip && !path.some(isTooltip)) this.#aim(tip)
    return tip
  }

  /** In an iframe the pointer is silent, so it would never be seen to leave the bubble. */
  #isOnBubble({ bubble }: Tip): boolean {
    const [target] = this.#trail.path
    return !!target && !(target instanceof HTMLIFrameElement) && !!bubble?.covers(this.#point)
  }

  #aim(tip: Tip): void {
    const { anchor, bubble, source } = tip
    if (!anchor || (bubble && !settingOf(source, "followPointer"))) return
    aims.set(anchor, this.#point)
    void bubble?.place()
  }
}
