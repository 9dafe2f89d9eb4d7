import { autoUpdate, type Side } from "@floating-ui/dom"
import { report } from "../../../bridge/protocol.js"
import { sourceOf } from "../anchors.js"
import { settingOf } from "../settings.js"
import type { LvTooltip } from "../tooltip.js"
import { keepPressesIn, markControls } from "./controls.js"
import { contains, withGap, type Point } from "./geometry.js"
import { Look } from "./look.js"
import { pointArrow, position, type Request } from "./position.js"

/** The bubble of every open tooltip, whoever opened it. */
export const bubbles = new Map<LvTooltip, Bubble>()
/** Where the pointer is on an anchor. It picks the line of a wrapped one, and is what `follow-pointer` follows. */
export const aims = new WeakMap<Element, Point>()

/** What a tooltip draws, made at its first show. The popover is in the shadow root, where no patch reaches. */
export class Bubble {
  /** Set from `open` to `close`, even while there is nothing to see. */
  anchor?: Element
  readonly #host: LvTooltip
  readonly #isSuppressed: () => boolean
  readonly #states?: CustomStateSet
  readonly #look: Look
  readonly #body = document.createElement("div")
  readonly #slot = document.createElement("slot")
  readonly #arrow = document.createElement("div")
  #side: Side = "top"
  #stopFollowing?: () => void
  /** The placement under way, which a newer one supersedes, and the scroll that measuring has reset. */
  #placing?: { scrollTop: number }

  /** While `isSuppressed` holds, it stays open and out of sight. */
  constructor(host: LvTooltip, isSuppressed: () => boolean) {
    const body = this.#body
    this.#host = host
    this.#isSuppressed = isSuppressed
    this.#look = new Look(host.attachShadow({ mode: "open" }))
    // Chromium before 125 has `states` too, and throws on this name.
    if (CSS.supports("selector(:state(open))")) this.#states = host.attachInternals().states
    // Keeps the text out of the anchor's name. It is read as the anchor's description.
    this.#look.filter.ariaHidden = "true"
    body.part = "body"
    body.popover = "manual"
    this.#arrow.part = "arrow"
    body.append(this.#slot, this.#arrow)
    this.#look.filter.append(body)
    keepPressesIn(body)
    // A bubble that is hidden for being empty has no size to observe.
    body.addEventListener("load", () => this.place(), true)
  }

  get visible(): boolean {
    return this.#body.style.display !== "none"
  }

  /** Opens at an anchor, or catches up with a change: a popover closes whenever its node is moved. */
  open(anchor: Element): void {
    this.#stopFollowing?.()
    this.anchor = anchor
    bubbles.set(this.#host, this)
    this.#look.update()
    markControls(this.#host)
    this.#body.showPopover?.()
    // Resizing the bubble from inside a ResizeObserver's callback would raise an error on the window.
    this.#stopFollowing = autoUpdate(anchor, this.#body, () => requestAnimationFrame(() => this.place()))
    void this.place()
  }

  close(): void {
    this.#stopFollowing?.()
    this.#stopFollowing = undefined
    if (this.anchor) aims.delete(this.anchor)
    this.anchor = undefined
    bubbles.delete(this.#host)
    this.#body.hidePopover?.()
    this.#reveal(false)
  }

  /** Whether a point is on the bubble, or in the gap between it and its anchor. */
  covers(point: Point): boolean {
    const gap = settingOf(sourceOf(this.#host), "distance")
    // The position is rounded, which may widen the gap.
    return this.visible && contains(withGap(this.#body.getBoundingClientRect(), this.#side, gap + 1), point)
  }

  async place(): Promise<void> {
    const { anchor } = this
    if (!anchor) return
    const source = sourceOf(this.#host)
    const placing = { scrollTop: (this.#placing ?? this.#slot).scrollTop }
    this.#placing = placing
    this.#unfold()
    if (this.#isSuppressed() || !this.#hasContent(anchor)) return this.#reveal(false)

    const shrink: Request["shrink"] = (limits) => {
      if (this.#placing === placing) this.#shrink(limits)
    }
    const found = await position(this.#body, { source, anchor, aim: aims.get(anchor), shrink })
    if (this.#placing !== placing) return
    this.#side = found.side
    this.#slot.scrollTop = placing.scrollTop
    this.#body.style.left = `${Math.round(found.x)}px`
    this.#body.style.top = `${Math.round(found.y)}px`
    this.#arrow.style.display = settingOf(source, "withoutArrow") ? "none" : ""
    pointArrow(this.#arrow, this.#body, found)
    this.#reveal(!this.#isSuppressed() && !found.isAnchorHidden)
  }

  /** Gives it its natural size, to be measured. */
  #unfold(): void {
    Object.assign(this.#body.style, { display: "", maxWidth: "", maxHeight: "" })
    this.#slot.classList.remove("scrolls")
  }

  #shrink({ width, height }: { width?: number; height?: number }): void {
    if (width !== undefined) this.#body.style.maxWidth = `${width}px`
    if (height === undefined) return
    this.#body.style.maxHeight = `${height}px`
    this.#slot.classList.add("scrolls")
  }

  /** With no height it is empty, for now: its content may be on the way. */
  #hasContent(anchor: Element): boolean {
    if (this.#slot.offsetHeight) return true
    if (this.#host.isConnected && anchor.checkVisibility?.() && !this.#body.checkVisibility()) {
      report(
        this.#host,
        "is in an element that does not draw it. Put it outside, and use for, or use data-lv-tip.",
      )
    }
    return false
  }

  #reveal(visible: boolean): void {
    this.#placing = undefined
    this.#body.style.display = visible ? "" : "none"
    if (visible) this.#states?.add("open")
    else this.#states?.delete("open")
  }
}
