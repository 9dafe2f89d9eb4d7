import { autoUpdate, computePosition, flip, offset, shift, type Placement } from "@floating-ui/dom"
import { css, ReactiveElement } from "@lit/reactive-element"
import { emit } from "../shared/dom.js"
import { adoptPageStyles } from "../shared/page-styles.js"
import { watchTriggers } from "./triggers.js"

const pageStyles = css`
  lv-tooltip {
    display: contents;
  }
`

/**
 * Describes its parent on hover and focus.
 *
 * @tag lv-tooltip
 * @slot - The content.
 * @event lv-show - It is about to show. Cancelable.
 * @event lv-hide - It has hidden.
 * @csspart body - The bubble.
 */
export class LvTooltip extends ReactiveElement {
  static override styles = css`
    [part="body"] {
      inset: 0 auto auto 0;
      margin: 0;
      border: 0;
      border-radius: 6px;
      padding: 0.4em 0.6em;
      max-width: 20rem;
      font-size: 0.8125rem;
      color: light-dark(#fff, #18181b);
      background: light-dark(#18181b, #f4f4f5);
    }
  `

  static override properties = { placement: {} }

  /** The side of the anchor that it prefers. `top` by default. */
  declare placement: Placement | null

  #body?: HTMLElement
  #stopFollowing?: () => void

  override connectedCallback(): void {
    super.connectedCallback()
    adoptPageStyles(this, pageStyles)
    watchTriggers()
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    this.hide()
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot()
    const body = (this.#body = root.appendChild(document.createElement("div")))
    body.part.add("body")
    body.popover = "manual"
    body.append(document.createElement("slot"))
    return root
  }

  /** Shows it now. */
  show(): void {
    const anchor = this.parentElement
    const body = this.#body
    if (this.#stopFollowing || !anchor || !body || !emit(this, "lv-show", null, true)) return
    body.showPopover()
    this.#stopFollowing = autoUpdate(anchor, body, async () => {
      const { x, y } = await computePosition(anchor, body, {
        strategy: "fixed",
        placement: this.placement ?? "top",
        middleware: [offset(8), flip(), shift({ padding: 8 })],
      })
      body.style.translate = `${x}px ${y}px`
    })
  }

  /** Hides it now. */
  hide(): void {
    if (!this.#stopFollowing) return
    this.#stopFollowing()
    this.#stopFollowing = undefined
    this.#body?.hidePopover()
    emit(this, "lv-hide", null)
  }
}
