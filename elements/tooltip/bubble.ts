import { autoUpdate, computePosition, flip, hide, inline, offset, shift, size } from "@floating-ui/dom"
import { adoptStyles } from "@lit/reactive-element"
import { takesLiveClick } from "../../bridge/protocol.js"
import { settingsOf } from "./settings.js"
import { styles } from "./styles.js"
import type { LvTooltip } from "./tooltip.js"
import { isDragging, pointer, showing } from "./triggers.js"

/** The least room between the bubble and the edge of the screen. */
const padding = 8
const SIDES = ["top", "right", "bottom", "left"]

/** What a tooltip draws, made at its first show. The popover is in the shadow root, where no patch reaches. */
export class Bubble {
  /** Set from `open` to `close`, even while there is nothing to see. */
  anchor?: Element
  readonly #host: LvTooltip
  readonly #states?: CustomStateSet
  readonly #body = document.createElement("div")
  readonly #slot = document.createElement("slot")
  readonly #arrow = document.createElement("div")
  #stop?: () => void
  /** The placement under way, which a newer one supersedes, and the scroll that measuring has reset. */
  #placing?: { scrollTop: number }

  constructor(host: LvTooltip) {
    const root = host.attachShadow({ mode: "open" })
    const body = this.#body
    this.#host = host
    // Chromium before 125 has `states` too, and throws on this name.
    if (CSS.supports("selector(:state(open))")) this.#states = host.attachInternals().states
    adoptStyles(root, [styles])
    // Keeps the text out of the anchor's name. It is read as the anchor's description.
    body.ariaHidden = "true"
    body.part = "body"
    body.popover = "manual"
    this.#arrow.part = "arrow"
    root.appendChild(body).append(this.#slot, this.#arrow)
    for (const type of ["pointerdown", "mousedown", "touchstart", "click", "dblclick"]) {
      // The anchor is an ancestor, and would take the press for its own.
      body.addEventListener(type, (event) => {
        const within = (selector: string): boolean =>
          host.contains((event.target as Element).closest(selector))
        const isLive = (node: EventTarget): boolean =>
          node instanceof Element && host.contains(node) && takesLiveClick(node)
        // LiveView listens on the window, and serves only the nearest of these.
        if (type !== "click" || !event.composedPath().some(isLive)) event.stopPropagation()
        if (type === "click" && !within("a,button,input,label")) event.preventDefault()
      })
    }
    // A bubble that is hidden for being empty has no size to observe.
    body.addEventListener("load", () => this.place(), true)
  }

  /** Opens at an anchor, or catches up with a change: a popover closes whenever its node is moved. */
  open(anchor: Element): void {
    this.#stop?.()
    this.anchor = anchor
    showing.set(this.#host, this)
    this.#body.showPopover?.()
    // Resizing the bubble from inside a ResizeObserver's callback would raise an error on the window.
    this.#stop = autoUpdate(anchor, this.#body, () => requestAnimationFrame(() => this.place()))
    void this.place()
  }

  close(): void {
    this.#stop?.()
    this.anchor = this.#stop = undefined
    showing.delete(this.#host)
    this.#body.hidePopover?.()
    this.#reveal(false)
  }

  get visible(): boolean {
    return !this.#body.style.display
  }

  async place(): Promise<void> {
    const { anchor } = this
    if (!anchor) return
    const body = this.#body
    const { style } = body
    const slot = this.#slot
    const placing = (this.#placing = { scrollTop: (this.#placing ?? slot).scrollTop })
    const { placement, distance, skidding } = settingsOf(this.#host)
    style.display = style.maxWidth = style.maxHeight = slot.style.overflow = ""
    // With no height it is empty, for now: its content may be on the way.
    if (isDragging() || !slot.offsetHeight) return this.#reveal(false)

    let target = { x: 0, y: 0, width: 0, height: 0 }
    const result = await computePosition(anchor, body, {
      strategy: "fixed",
      placement,
      middleware: [
        inline(pointer),
        offset({ mainAxis: distance, crossAxis: skidding }),
        flip({ padding, crossAxis: "alignment", fallbackAxisSideDirection: "start" }),
        shift({ padding }),
        size({
          padding,
          apply: ({ rects, availableWidth, availableHeight }) => {
            if (this.#placing !== placing) return
            target = rects.reference
            if (rects.floating.width > availableWidth) style.maxWidth = `${availableWidth}px`
            if (rects.floating.height > availableHeight) {
              style.maxHeight = `${availableHeight}px`
              slot.style.overflow = "auto"
            }
          },
        }),
        hide(),
      ],
    })
    if (this.#placing !== placing) return
    const { x, y } = result
    const side = SIDES.findIndex((name) => result.placement.startsWith(name))
    const along = (pixels: number): string => `clamp(10px, ${pixels}px, 100% - 10px)`
    const edge = side === 0 || side === 3 ? "100%" : "0"
    slot.scrollTop = placing.scrollTop
    style.left = `${Math.round(x)}px`
    style.top = `${Math.round(y)}px`
    style.setProperty("--gap", SIDES.map((_, at) => (at === (side ^ 2) ? `${-distance}px` : 0)).join(" "))
    Object.assign(this.#arrow.style, {
      display: this.#host.withoutArrow ? "none" : "",
      left: side % 2 ? edge : along(target.x + target.width / 2 - x - body.clientLeft),
      top: side % 2 ? along(target.y + target.height / 2 - y - body.clientTop) : edge,
      rotate: `${225 + 90 * side}deg`,
    })
    this.#reveal(!isDragging() && !result.middlewareData.hide?.referenceHidden)
  }

  #reveal(visible: boolean): void {
    this.#placing = undefined
    this.#body.style.display = visible ? "" : "none"
    this.#states?.[visible ? "add" : "delete"]("open")
  }
}
