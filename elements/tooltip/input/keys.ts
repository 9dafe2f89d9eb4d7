/** Tells the triggers of the keys that close or toggle a tooltip. */
import { isTooltip } from "../anchors.js"
import { bubbles } from "../bubble/bubble.js"
import { isTextField } from "../focusable.js"
import type { Tip } from "../tips.js"
import type { Context } from "./context.js"
import { pathOf, swallow } from "./events.js"

export class Keys {
  readonly #context: Context
  /** Whether the Escape that is down has closed a tooltip, and so is no one else's. */
  #ownsEscape = false
  /** The tooltip with `trigger="click"` on whose anchor Enter is down, until the browser makes that a click. */
  #unclicked?: Tip

  constructor(context: Context) {
    this.#context = context
    context.events.on("keydown", (event) => this.#down(event))
    context.events.on("keyup", (event) => this.#up(event))
    context.events.on("click", () => (this.#unclicked = undefined))
  }

  #down(event: KeyboardEvent): void {
    if (event.isComposing) return
    if (event.key === "Escape") this.#escape(event)
    if (event.key === "Enter" || event.key === " ") this.#activate(event)
  }

  #up(event: KeyboardEvent): void {
    const { triggers, drags } = this.#context
    if (this.#ownsEscape && event.key === "Escape") swallow(event)
    if (this.#unclicked && event.key === "Enter" && !drags.active) triggers.toggle(this.#unclicked)
    this.#ownsEscape = false
    this.#unclicked = undefined
  }

  #escape(event: KeyboardEvent): void {
    const seen = [...bubbles].filter(([, bubble]) => bubble.visible)
    this.#context.triggers.dismiss()
    for (const [tooltip] of seen) tooltip.hide()
    this.#ownsEscape = seen.length > 0
    if (this.#ownsEscape) swallow(event)
  }

  /** A menu button may open its menu on the key, and cancel the click. */
  #activate(event: KeyboardEvent): void {
    const { tips, triggers } = this.#context
    const path = pathOf(event)
    if (isTextField(path[0]) || path.some(isTooltip)) return
    triggers.activate(undefined, tips.sparedOn(path))
    const tip = tips.find(path, "click")
    this.#unclicked = event.key === "Enter" && tip?.anchor === path[0] ? tip : undefined
  }
}
