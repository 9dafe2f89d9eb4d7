/** Gives the triggers one kind of object for both forms of tooltip, and finds those on an event's path. */
import { anchorOf, isTooltip, sourcesOf } from "./anchors.js"
import { bubbles, type Bubble } from "./bubble/bubble.js"
import { hasTrigger, settingOf, type Trigger } from "./settings.js"
import type { SharedTooltip } from "./shared-tooltip.js"
import type { LvTooltip } from "./tooltip.js"
import type { Target } from "./triggers.js"
import { isTruncated } from "./truncation.js"

export class Tip implements Target {
  readonly source: Element
  readonly #shared: SharedTooltip

  constructor(source: Element, shared: SharedTooltip) {
    this.source = source
    this.#shared = shared
  }

  get anchor(): Element | undefined {
    return anchorOf(this.source)
  }

  get showDelay(): number {
    return settingOf(this.source, "showDelay")
  }

  get hideDelay(): number {
    return settingOf(this.source, "hideDelay")
  }

  get isOpen(): boolean {
    return !!this.#tooltip?.open
  }

  get bubble(): Bubble | undefined {
    return this.#tooltip && bubbles.get(this.#tooltip)
  }

  get #tooltip(): LvTooltip | undefined {
    return isTooltip(this.source) ? this.source : this.#shared.heldBy(this.source)
  }

  has(trigger: Trigger): boolean {
    return hasTrigger(this.source, trigger)
  }

  show(): void {
    const tooltip = isTooltip(this.source) ? this.source : this.#shared.lendTo(this.source)
    tooltip?.show()
  }

  hide(): void {
    this.#tooltip?.hide()
  }
}

export class Tips {
  readonly #known = new WeakMap<Element, Tip>()
  readonly #shared: SharedTooltip

  constructor(shared: SharedTooltip) {
    this.#shared = shared
  }

  /** The tooltip that a path runs through, else that of its innermost anchor. */
  find(path: Element[], trigger: Trigger): Tip | undefined {
    const inside = path.filter(isTooltip)
    const sources = inside.length ? inside : path.flatMap(sourcesOf)
    const source = sources.find((each) => hasTrigger(each, trigger) && isWilling(each))
    if (!source) return undefined
    if (!this.#known.has(source)) this.#known.set(source, new Tip(source, this.#shared))
    return this.#known.get(source)
  }

  /** The tooltip that pressing something on this path leaves open: one that a click works, or only focus. */
  sparedOn(path: Element[]): Tip | undefined {
    const focused = this.find(path, "focus")
    return this.find(path, "click") ?? (focused?.has("hover") ? undefined : focused)
  }
}

function isWilling(source: Element): boolean {
  const anchor = anchorOf(source)
  if (!anchor || settingOf(source, "disabled")) return false
  return !settingOf(source, "whenTruncated") || isTruncated(anchor)
}
