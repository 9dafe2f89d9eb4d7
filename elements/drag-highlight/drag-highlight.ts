import { css, ReactiveElement } from "@lit/reactive-element"
import { emit, words } from "../shared/dom.js"
import type { DragDetail } from "../shared/lists.js"
import { mark, unmark } from "../shared/marks.js"
import type { DragMessage } from "./message.js"

/**
 * Reports the drags inside it, and shows other people's.
 *
 * @tag lv-drag-highlight
 * @slot - Sortable lists.
 * @event lv-drag - A step of a local drag, for the server to relay.
 */
export class LvDragHighlight extends ReactiveElement {
  static override styles = css`
    :host {
      display: block;
    }
  `

  static override properties = { highlightClass: { attribute: "highlight-class" }, expire: { type: Number } }

  /** Classes for an item that someone else holds. */
  declare highlightClass: string | null
  /** Milliseconds of silence after which a remote drag clears. 5000 by default. */
  declare expire: number | null

  #local = { drag: "", seq: 0 }
  readonly #remote = new Map<string, () => void>()

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot()
    root.append(document.createElement("slot"))
    for (const phase of ["start", "move", "end"] as const) {
      this.addEventListener(`lv-drag-${phase}`, (event) => this.#report(phase, (event as CustomEvent).detail))
    }
    return root
  }

  /** Draws a step of someone else's drag. */
  show({ drag, phase, id }: DragMessage): void {
    this.#remote.get(drag)?.()
    const item = document.getElementById(id)
    if (drag === this.#local.drag || phase === "end" || phase === "cancel" || !item || !this.contains(item))
      return
    const clear = (): void => {
      clearTimeout(timer)
      unmark(item, clear)
      this.#remote.delete(drag)
    }
    const timer = setTimeout(clear, this.expire ?? 5000)
    mark(item, clear, { "data-lv-remote-drag": "", class: words(this.highlightClass) })
    this.#remote.set(drag, clear)
  }

  #report(phase: DragMessage["phase"], { item, list, next, cancelled }: DragDetail): void {
    if (phase === "start")
      this.#local = { drag: crypto.getRandomValues(new Uint32Array(2)).join("-"), seq: 0 }
    emit<DragMessage>(this, "lv-drag", {
      drag: this.#local.drag,
      seq: this.#local.seq++,
      phase: cancelled ? "cancel" : phase,
      id: item.id,
      list: list.id,
      next: next?.id ?? null,
    })
  }
}
