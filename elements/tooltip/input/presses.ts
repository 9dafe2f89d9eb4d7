/** Tells the triggers of presses, clicks and long presses. */
import { isTooltip } from "../anchors.js"
import { aims } from "../bubble/bubble.js"
import { isTextField } from "../focusable.js"
import type { Context } from "./context.js"
import { pathOf, swallow } from "./events.js"
import { elementAt, untouchablesIn } from "./hit.js"

export class Presses {
  readonly #context: Context
  /** The control to which a label is about to pass the click that it got. */
  #labelled?: Element
  /** The disabled control that is being pressed, which will get no click. */
  #disabled?: Element

  constructor(context: Context) {
    this.#context = context
    context.events.on("pointerdown", (event) => this.#down(event))
    context.events.on("pointerup", (event) => this.#up(event))
    context.events.on("pointercancel", () => context.triggers.touchEnd())
    context.events.on("contextmenu", (event) => this.#contextMenu(event))
    context.events.on("click", (event) => this.#click(event))
  }

  #down(event: PointerEvent): void {
    const path = aimedPath(event)
    this.#labelled = undefined
    this.#disabled = event.button === 0 ? disabledOn(event) : undefined
    if (path.some(isTooltip)) return
    const { tips, triggers, drags } = this.#context
    const tip = tips.find(path, "hover")
    triggers.activate(tip?.anchor, tips.sparedOn(withLabelled(path)))
    if (event.pointerType !== "touch" || !tip?.anchor || drags.active) return
    aims.set(tip.anchor, { x: event.x, y: event.y })
    triggers.touchStart(tip)
  }

  #up(event: PointerEvent): void {
    this.#context.triggers.touchEnd()
    const isClick = this.#disabled && this.#disabled === disabledOn(event)
    if (isClick && !this.#isLongPress()) this.#activate(pathOf(event))
  }

  #contextMenu(event: Event): void {
    this.#context.triggers.longPress()
    // In a text field that menu is the way to paste.
    if (this.#isLongPress() && !isTextField(pathOf(event)[0])) event.preventDefault()
  }

  #click(event: MouseEvent): void {
    const path = aimedPath(event)
    const isPassedOn = !!this.#labelled && path.includes(this.#labelled)
    this.#labelled = undefined
    if (isPassedOn || path.some(isTooltip) || disabledOn(event)) return
    if (event.detail && this.#isLongPress()) return swallow(event)
    this.#labelled = labelledBy(path)
    if (this.#labelled) setTimeout(() => (this.#labelled = undefined))
    // A script's click works a tooltip that is made for clicks, and is no reason to close any other.
    if (event.isTrusted || this.#context.tips.find(path, "click")) this.#activate(withLabelled(path))
  }

  #activate(path: Element[]): void {
    const { tips, triggers, drags } = this.#context
    const tip = tips.find(path, "click")
    if (tip && !drags.active) triggers.toggle(tip)
    else triggers.activate(undefined, tips.sparedOn(path))
  }

  #isLongPress(): boolean {
    const { cause, tip } = this.#context.triggers.state
    return cause === "press" && tip.isOpen
  }
}

/** An event's path, with the anchor under the pointer even if that takes no pointer events. */
function aimedPath(event: MouseEvent): Element[] {
  const path = pathOf(event)
  const untouchable = elementAt(event, untouchablesIn(path[0]))
  return untouchable ? [untouchable, ...path] : path
}

function disabledOn(event: Event): Element | undefined {
  return pathOf(event).find((element) => element.matches(":disabled:not(fieldset)"))
}

/** The control of a label on the path, unless that is on the path too. */
function labelledBy(path: Element[]): Element | undefined {
  const control = path.find((element) => element instanceof HTMLLabelElement)?.control
  return control && !path.includes(control) ? control : undefined
}

/** A click on a label is one on its control too. */
function withLabelled(path: Element[]): Element[] {
  const control = labelledBy(path)
  if (!control) return path
  const afterLabel = path.findIndex((element) => element instanceof HTMLLabelElement) + 1
  return [...path.slice(0, afterLabel), control, ...path.slice(afterLabel)]
}
