import type { Placement } from "@floating-ui/dom"
import { ReactiveElement, type PropertyDeclaration, type PropertyValues } from "@lit/reactive-element"
import { emit } from "../shared/dom.js"
import { anchorOf, checkFor, named, sourceOf } from "./anchors.js"
import { Bubble } from "./bubble/bubble.js"
import { page } from "./page.js"
import { isSetting, parseSetting, settingOf } from "./settings.js"

/**
 * Describes its parent, or the element named by `for`, on hover, keyboard focus and long press.
 *
 * @tag lv-tooltip
 * @slot - The content: any phrasing markup. It stays live while the tooltip is open.
 * @event {CustomEvent<null>} lv-show - It is about to open. Cancelable. An empty tooltip sends it too, and appears when its content arrives.
 * @event {CustomEvent<null>} lv-hide - It has closed.
 * @csspart body - The bubble.
 * @csspart arrow - The arrow, which takes the bubble's background and border.
 * @cssproperty [--lv-tooltip-background=light-dark(#18181b, #f4f4f5)] - The bubble's background. On a page with daisyUI, and neither colour set, it is `--color-neutral`.
 * @cssproperty [--lv-tooltip-color=light-dark(#fff, #18181b)] - The text's colour. On a page with daisyUI, and neither colour set, it is `--color-neutral-content`.
 * @cssproperty [--lv-tooltip-font=0.8125rem/1.4 system-ui, sans-serif] - The text's `font`.
 * @cssproperty [--lv-tooltip-padding=0.4em 0.65em] - The bubble's padding.
 * @cssproperty [--lv-tooltip-radius=6px] - The radius of the bubble's corners. On a page with daisyUI it is `--radius-field`.
 * @cssproperty [--lv-tooltip-max-width=20rem] - The width at which the text wraps.
 * @cssproperty [--lv-tooltip-arrow-size=8px] - The side of the square that the arrow is half of.
 * @cssproperty [--lv-tooltip-duration=0.1s] - How long it takes to fade in.
 * @cssstate open - The bubble is on screen.
 */
export class LvTooltip extends ReactiveElement {
  static override properties = {
    for: {},
    placement: {},
    distance: {},
    skidding: {},
    showDelay: { attribute: "show-delay" },
    hideDelay: { attribute: "hide-delay" },
    trigger: {},
    open: { type: Boolean, noAccessor: true },
    disabled: { type: Boolean },
    withoutArrow: { attribute: "without-arrow", type: Boolean },
    asLabel: { attribute: "as-label", type: Boolean },
    whenTruncated: { attribute: "when-truncated", type: Boolean },
    followPointer: { attribute: "follow-pointer", type: Boolean },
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
  /**
   * The user's input opens it only while text in its anchor is cut off.
   * @default false
   */
  declare whenTruncated?: boolean
  /**
   * It points at the pointer, and moves with it over the anchor.
   * @default false
   */
  declare followPointer?: boolean

  #bubble?: Bubble
  /** What `open` was last set to, until that has been carried out. */
  #wanted?: boolean

  /** A tag with no options has nothing to update, and Lit's first update would be half of what it costs. */
  constructor() {
    super()
    if (new.target !== LvTooltip || hasEarlyProperties(this)) this.requestUpdate()
  }

  /**
   * Adding the attribute opens it, and removing the attribute closes it. The property tells whether it is on screen.
   * @default false
   */
  get open(): boolean {
    if (this.disabled) return false
    return this.#wanted ?? !!this.#bubble?.visible
  }

  set open(open: boolean) {
    this.#wanted = !!open
    this.requestUpdate()
  }

  /** Opens it now, unless it is disabled or a listener cancels `lv-show`. */
  show(): void {
    const source = sourceOf(this)
    const anchor = anchorOf(source)
    if (!anchor || settingOf(source, "disabled")) return
    this.#wanted = undefined
    if (this.#bubble?.anchor) return
    const isAllowed = emit(source, "lv-show", null, true)
    // A listener may have removed it.
    if (!isAllowed || !this.isConnected) return
    page().link(source)
    this.#bubble ??= new Bubble(this, () => page().drags.active)
    this.#bubble.open(anchor)
  }

  /** Closes it now. */
  hide(): void {
    this.#wanted = undefined
    if (!this.#bubble?.anchor) return
    this.#bubble.close()
    emit(sourceOf(this), "lv-hide", null)
  }

  override requestUpdate(...request: Parameters<ReactiveElement["requestUpdate"]>): void {
    // Lit's constructor asks for the first update before this class has its fields. Ours decides instead.
    if (#wanted in this) super.requestUpdate(...request)
  }

  override connectedCallback(): void {
    super.connectedCallback()
    page().serve(this.localName, this)
    if (this.hasUpdated) this.requestUpdate()
    page().recheck()
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    // The update comes after the patch, which may only be moving it.
    if (this.#bubble || named.has(this) || page().links.has(this)) this.requestUpdate()
  }

  /** An option's property keeps what it was given, and reads as what is in force: the default, if need be. */
  protected static override getPropertyDescriptor(
    name: PropertyKey,
    key: string | symbol,
    options: PropertyDeclaration,
  ): PropertyDescriptor | undefined {
    if (!isSetting(name)) return super.getPropertyDescriptor(name, key, options)
    const given = new WeakMap<LvTooltip, unknown>()
    return {
      configurable: true,
      enumerable: true,
      get(this: LvTooltip) {
        return parseSetting(this, name, given.get(this))
      },
      set(this: LvTooltip, value: unknown) {
        const old = given.get(this)
        given.set(this, value)
        // Lit must not read it back now: that would report a bad value again for each copy that LiveView makes.
        this.requestUpdate(name, old, options, true, value)
      },
    }
  }

  /** The shadow root waits for the first show. */
  protected override createRenderRoot(): HTMLElement {
    return this
  }

  protected override updated(changed: PropertyValues): void {
    for (const key of changed.keys()) {
      // Reading an option reports it if it is bad.
      if (isSetting(key)) settingOf(this, key)
    }
    if (changed.has("for")) checkFor(this)
    if (changed.has("disabled") && this.hasAttribute("open")) this.#wanted ??= true
    this.#updateLink()
    this.#updateBubble()
    page().recheck()
  }

  #updateLink(): void {
    const { links } = page()
    if (this.isConnected && this.for) named.add(this)
    else named.delete(this)
    if (!this.isConnected) links.unlink(this)
    else if (this.asLabel || this.#wanted || links.has(this)) links.link(this)
  }

  #updateBubble(): void {
    if (this.#bubble?.anchor) {
      const source = sourceOf(this)
      const anchor = this.isConnected && anchorOf(source)
      if (anchor && !settingOf(source, "disabled")) this.#bubble.open(anchor)
      else this.hide()
    }
    if (this.#wanted) this.show()
    else if (this.#wanted === false) this.hide()
  }
}

/** Lit moves the properties that were set before an upgrade into a map, and only an update gives them back. */
function hasEarlyProperties(element: ReactiveElement): boolean {
  return Object.values(element).some((field) => field instanceof Map && field.size > 0)
}
