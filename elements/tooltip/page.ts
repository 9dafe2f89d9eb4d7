/** What all the tooltips of a page share. It is made when it is first needed, so that an import has no effects. */
import type { CSSResult } from "@lit/reactive-element"
import { onSignal } from "../../bridge/protocol.js"
import { rootOf } from "../shared/dom.js"
import { adoptPageStyles } from "../shared/page-styles.js"
import { anchorOf, isTooltip, tags } from "./anchors.js"
import { bubbles } from "./bubble/bubble.js"
import type { Context } from "./input/context.js"
import { Drags } from "./input/drags.js"
import { SharedEvents } from "./input/events.js"
import { Focus } from "./input/focus.js"
import { Hover } from "./input/hover.js"
import { Keys } from "./input/keys.js"
import { Presses } from "./input/presses.js"
import { Links } from "./links.js"
import { SharedTooltip } from "./shared-tooltip.js"
import { pageStyles } from "./styles.js"
import { Tips, type Tip } from "./tips.js"
import { Triggers, type Clock } from "./triggers.js"

const clock: Clock = {
  now: () => performance.now(),
  after(delay, callback) {
    const timer = setTimeout(callback, delay)
    return () => clearTimeout(timer)
  },
}

class Page implements Context {
  readonly #shared = new SharedTooltip()
  readonly events = new SharedEvents()
  readonly tips = new Tips(this.#shared)
  readonly triggers = new Triggers<Tip>(clock)
  readonly links = new Links((source) => this.#update(source))
  readonly drags = new Drags(this.events, () => {
    this.triggers.dismiss()
    this.recheck()
  })
  readonly #hover: Hover
  readonly #focus: Focus
  /** For each tag, its rules for the page and the roots that have them. */
  readonly #served = new Map<string, { styles: CSSResult; roots: WeakSet<Node> }>()
  #isRecheckQueued = false

  constructor() {
    this.#hover = new Hover(this)
    // A click closes what is open before the focus that it gave opens anything.
    new Presses(this)
    this.#focus = new Focus(this)
    new Keys(this)
    onSignal("lv-patch-end", () => this.recheck())
  }

  /** Makes tooltips with this tag work in the document or shadow root that an element is in. */
  serve(tag: string, element: Element): void {
    const root = rootOf(element)
    const served = this.#served.get(tag) ?? { styles: pageStyles(tag), roots: new WeakSet() }
    if (served.roots.has(root)) return
    served.roots.add(root)
    this.#served.set(tag, served)
    tags.add(tag)
    adoptPageStyles(element, served.styles)
    if (root instanceof ShadowRoot) this.events.listenIn(root)
    this.links.watch(root)
  }

  link(source: Element): void {
    this.links.link(source)
  }

  recheck(): void {
    if (this.#isRecheckQueued) return
    this.#isRecheckQueued = true
    queueMicrotask(() => {
      this.#isRecheckQueued = false
      if (!this.drags.active) this.triggers.refresh(this.#hover.lookAgain(), this.#focus.lookAgain())
      for (const bubble of bubbles.values()) void bubble.place()
    })
  }

  #update(source: Element): void {
    if (isTooltip(source)) return source.requestUpdate()
    if (anchorOf(source)) this.links.link(source)
    else this.links.unlink(source)
    this.#shared.update(source)
    this.recheck()
  }
}

let instance: Page | undefined

export function page(): Page {
  return (instance ??= new Page())
}
