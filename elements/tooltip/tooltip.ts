import type { Placement } from "@floating-ui/dom"
import { ReactiveElement, type CSSResult, type PropertyValues } from "@lit/reactive-element"
import { emit, rootOf } from "../shared/dom.js"
import { adoptPageStyles } from "../shared/page-styles.js"
import { anchorOf, checkFor, named, tags } from "./anchors.js"
import { Bubble } from "./bubble.js"
import { link, links, unlink } from "./links.js"
import { settingsOf } from "./settings.js"
import { pageStyles } from "./styles.js"
import { recheck, watchTriggers } from "./triggers.js"

const sheets: Record<string, CSSResult> = {}
const served = new WeakMap<Node, string>()

/** Keeps text that is no number as it is, so that it can be reported. */
const converter = (text: string | null): unknown => (text?.trim() && !isNaN(+text) ? +text : text)

/**
 * Describes its parent, or the element named by `for`, on hover, keyboard focus and long press.
 *
 * @tag lv-tooltip
 * @slot - The content: any phrasing markup. It stays live while the tooltip is open.
 * @event {CustomEvent<null>} lv-show - It is about to open. Cancelable. An empty tooltip sends it too, and appears when its content arrives.
 * @event {CustomEvent<null>} lv-hide - It has closed.
 * @csspart body - The bubble.
 * @csspart arrow - The arrow, which takes the bubble's background and border.
 * @cssproperty [--lv-tooltip-background=light-dark(#18181b, #f4f4f5)] - The bubble's background.
 * @cssproperty [--lv-tooltip-color=light-dark(#fff, #18181b)] - The text's colour.
 * @cssproperty [--lv-tooltip-font=0.8125rem/1.4 system-ui, sans-serif] - The text's `font`.
 * @cssproperty [--lv-tooltip-padding=0.4em 0.65em] - The bubble's padding.
 * @cssproperty [--lv-tooltip-radius=6px] - The radius of the bubble's corners.
 * @cssproperty [--lv-tooltip-max-width=20rem] - The width at which the text wraps.
 * @cssproperty [--lv-tooltip-arrow-size=8px] - The side of the square that the arrow is half of.
 * @cssproperty [--lv-tooltip-duration=0.1s] - How long it takes to fade in.
 * @cssstate open - The bubble is on screen.
 */
export class LvTooltip extends ReactiveElement {
  static override properties = {
    for: {},
    placement: {},
    distance: { converter },
    skidding: { converter },
    showDelay: { attribute: "show-delay", converter },
    hideDelay: { attribute: "hide-delay", converter },
    trigger: {},
    open: { type: Boolean, noAccessor: true },
    disabled: { type: Boolean },
    withoutArrow: { attribute: "without-arrow", type: Boolean },
    asLabel: { attribute: "as-label", type: Boolean },
  }

  /** The id of its anchor, in the same document or shadow root. Without it, the anchor is the parent. */
  declare for?: string | null
  /**
   * The side that it prefers: `top`, `right`, `bottom` or `left`, alone or with `-start` or `-end`.
   * @default top
   */
  declare placement?: Placement | null
  /**
   * The gap to the anchor, in pixels.
   * @default 8
   */
  declare distance?: number | null
  /**
   * How far it is moved along its anchor, in pixels. It may be negative.
   * @default 0
   */
  declare skidding?: number | null
  /**
   * How long the pointer rests on the anchor before it opens, in milliseconds.
   * @default 150
   */
  declare showDelay?: number | null
  /**
   * How long it stays after the pointer has left, in milliseconds.
   * @default 100
   */
  declare hideDelay?: number | null
  /**
   * What opens it: any of `hover`, `focus` and `click`, or `manual` for none of them.
   * @default hover focus
   */
  declare trigger?: string | null
  /**
   * It neither opens nor describes its anchor.
   * @default false
   */
  declare disabled?: boolean
  /**
   * Leaves the arrow out.
   * @default false
   */
  declare withoutArrow?: boolean
  /**
   * It names its anchor instead of describing it: for a button that shows only an icon.
   * @default false
   */
  declare asLabel?: boolean

  #bubble?: Bubble
  /** What `open` was last set to, until that has been carried out. */
  #wanted?: boolean

  /**
   * Adding the attribute opens it, and removing the attribute closes it. The property tells whether it is on screen.
   * @default false
   */
  get open(): boolean {
    return this.#wanted ?? !!this.#bubble?.visible
  }

  set open(open: boolean) {
    this.#wanted = !!open
    this.requestUpdate()
  }

  /** Opens it now, unless it is disabled or a listener cancels `lv-show`. */
  show(): void {
    const anchor = anchorOf(this)
    if (!anchor || this.disabled) return
    this.#wanted = undefined
    if (this.#bubble?.anchor || !emit(this, "lv-show", null, true) || !this.isConnected) return
    link(this)
    ;(this.#bubble ??= new Bubble(this)).open(anchor)
  }

  /** Closes it now. */
  hide(): void {
    this.#wanted = undefined
    if (!this.#bubble?.anchor) return
    this.#bubble.close()
    emit(this, "lv-hide", null)
  }

  override connectedCallback(): void {
    super.connectedCallback()
    const root = rootOf(this)
    const tag = this.localName
    if (served.get(root) !== tag) {
      served.set(root, tag)
      tags.add(tag)
      adoptPageStyles(this, (sheets[tag] ??= pageStyles(tag)))
      watchTriggers(root)
    }
    if (this.hasUpdated) this.requestUpdate()
    recheck()
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    // The update comes after the patch, which may only be moving it.
    if (links.has(this) || named.has(this)) this.requestUpdate()
  }

  /** The shadow root waits for the first show. */
  protected override createRenderRoot(): HTMLElement {
    return this
  }

  protected override updated(changed: PropertyValues): void {
    const { isConnected } = this
    // Lit counts `open` as changed in every first update, and it has no value to check.
    if (changed.size > +changed.has("open")) settingsOf(this)
    if (changed.has("for")) checkFor(this)
    named[isConnected && this.for ? "add" : "delete"](this)
    if (!isConnected) unlink(this)
    else if (this.asLabel || this.#wanted || links.has(this)) link(this)

    if (this.#bubble?.anchor) {
      const anchor = anchorOf(this)
      if (anchor && !this.disabled) this.#bubble.open(anchor)
      else this.hide()
    }
    if (changed.has("disabled") && this.hasAttribute("open")) this.#wanted ??= true
    if (this.#wanted) this.show()
    else if (this.#wanted === false) this.hide()
    recheck()
  }
}
