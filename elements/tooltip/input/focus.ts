/** Tells the triggers where the focus is, and whether the user moved it there. */
import { sourcesOf } from "../anchors.js"
import { aims } from "../bubble/bubble.js"
import { focusChain, isTextField } from "../focusable.js"
import type { Tip } from "../tips.js"
import type { Context } from "./context.js"
import { pathOf } from "./events.js"
import { Trail } from "./trail.js"

const MOVING_KEY = /^(Tab|Arrow.+|Home|End|Page.+|F6)$/
/** A toolbar or a menu may move the focus a little after the key, once it has rendered. */
const LATE_MOVE = 250

export class Focus {
  readonly #context: Context
  readonly #trail: Trail
  /** The last key that moves the focus, until it has done so or is too old to. */
  #key?: { hasMoved: boolean; expires: number }
  /** What had the focus when the window lost it, and so gets it back unasked. */
  #parked?: Element

  constructor(context: Context) {
    this.#context = context
    this.#trail = new Trail(() => context.recheck())
    const { events } = context
    events.on("keydown", (event) => this.#keyDown(event))
    events.on("keyup", (event) => this.#keyUp(event))
    events.on("pointerdown", () => (this.#key = undefined))
    events.on("focusin", (event) => this.#focusIn(event))
    events.on("focusout", () => this.#focusOut())
    events.on("blur", (event) => this.#leaveWindow(event))
    events.on("click", (event) => this.#click(event))
  }

  /** The focused tooltip, after the page has changed. */
  lookAgain(): Tip | undefined {
    // A control that is removed or disabled loses the focus with no event.
    if (this.#trail.path[0]?.matches(":focus:not(:disabled)") === false) this.#trail.path = []
    this.#describe()
    return this.#focused()
  }

  #keyDown({ key, ctrlKey, metaKey }: KeyboardEvent): void {
    const moves = MOVING_KEY.test(key) && !(key === "Tab" && (ctrlKey || metaKey))
    this.#key = moves ? { hasMoved: false, expires: Infinity } : undefined
  }

  #keyUp(event: KeyboardEvent): void {
    // A Tab from the address bar or from an iframe goes down there, and only comes up here.
    const entered = event.key === "Tab" && !this.#key && !event.ctrlKey && !event.altKey && !event.metaKey
    if (entered && this.#trail.path[0] !== this.#parked) this.#arrive(true)
    if (this.#key?.hasMoved) this.#key = undefined
    if (this.#key) this.#key.expires = Math.min(this.#key.expires, event.timeStamp + LATE_MOVE)
  }

  #focusIn(event: FocusEvent): void {
    this.#trail.path = pathOf(event)
    for (const node of event.composedPath()) {
      if (node instanceof ShadowRoot) this.#context.events.listenIn(node)
    }
    const key = this.#key && event.timeStamp <= this.#key.expires ? this.#key : undefined
    if (key) key.hasMoved = true
    if (key && key.expires < Infinity) this.#key = undefined
    this.#describe()
    this.#arrive(!!key)
  }

  #focusOut(): void {
    this.#trail.path = []
    this.#context.triggers.focus(undefined, false)
  }

  #leaveWindow(event: FocusEvent): void {
    if (event.target !== window) return
    this.#key = undefined
    this.#parked = focusChain(document).at(-1)
    this.#context.triggers.dismiss()
  }

  /** A hint that only focus opens is also for those who click into its text field. */
  #click(event: MouseEvent): void {
    const [field] = this.#trail.path
    const isInField = event.isTrusted && field === pathOf(event)[0] && isTextField(field)
    const tip = isInField ? this.#focused() : undefined
    if (tip && !tip.has("hover") && !tip.has("click")) this.#context.triggers.focus(tip, true)
  }

  #arrive(byKey: boolean): void {
    const { triggers, drags } = this.#context
    const byUser = byKey && !drags.active
    const tip = this.#focused()
    if (byUser && this.#hasLeftPinned()) triggers.dismiss()
    if (byUser && tip?.anchor) aims.delete(tip.anchor)
    triggers.focus(tip, byUser)
  }

  #hasLeftPinned(): boolean {
    const { cause, tip } = this.#context.triggers.state
    if (cause !== "click") return false
    return !this.#trail.path.some((element) => element === tip.anchor || element === tip.source)
  }

  #describe(): void {
    for (const source of this.#trail.path.flatMap(sourcesOf)) this.#context.link(source)
  }

  #focused(): Tip | undefined {
    return this.#context.tips.find(this.#trail.path, "focus")
  }
}
