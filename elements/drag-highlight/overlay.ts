/** Draws other people's drags: marks on the held items, and chips and lines in the top layer. */
import { words } from "../shared/dom.js"
import { mark, unmark } from "../shared/marks.js"
import type { LvDragHighlight } from "./drag-highlight.js"
import { isDropped, type Gesture } from "./gestures.js"
import { find, landingOf, lastItem, type Landing } from "./landing.js"
import { cut } from "./message.js"

const COLOR = "--lv-drag-color"
/** Milliseconds after an announcement in which no other pick-up is announced. */
const QUIET = 3000

interface Drawing {
  chip: HTMLElement
  line: HTMLElement
  /** The marked items, each with the animation that holds its colour. */
  held: Map<Element, Animation>
  /** What the items were marked with. */
  look?: string
}

export class Overlay {
  readonly #host: LvDragHighlight
  readonly #layer: HTMLElement
  readonly #status: HTMLElement
  readonly #drawings = new Map<Gesture, Drawing>()
  /** Nothing clips the top layer, so an observer says which elements have scrolled out of sight. */
  readonly #unseen = new WeakSet<Element>()
  readonly #observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) this.#unseen[isIntersecting ? "delete" : "add"](target)
  })
  #announced = -QUIET

  constructor(host: LvDragHighlight, root: ParentNode) {
    this.#host = host
    this.#layer = append(root, { popover: "manual", ariaHidden: "true" })
    this.#status = append(root, { ariaLive: "polite" })
  }

  announce({ message: { id, label } }: Gesture): void {
    const item = find(this.#host, id)
    const name = cut((item?.ariaLabel ?? item?.innerText ?? "").trim().replace(/\s+/g, " "))
    this.#status.textContent = (this.#host.announcement ?? "{label} is moving {item}").replace(
      /{(label|item)}/g,
      (_, key) => (key === "item" ? name : label || "Someone"),
    )
    this.#announced = performance.now()
  }

  /** Writes all that can change the layout. */
  mark(gestures: Gesture[]): void {
    const host = this.#host
    const drawings = this.#drawings
    const live = new Set(gestures.filter((gesture) => !isDropped(gesture)))
    for (const gesture of new Set([...drawings.keys(), ...live])) {
      const { items, label, color } = gesture.message
      let drawing = drawings.get(gesture)
      if (!drawing) {
        const [chip, line] = ["chip", "line"].map((part) => append(this.#layer, { part, hidden: true }))
        drawings.set(gesture, (drawing = { chip: chip!, line: line!, held: new Map() }))
        if (performance.now() - this.#announced >= QUIET) this.announce(gesture)
      }
      const { chip, line, held } = drawing
      const look = [label, color, host.highlightClass].join()
      const restyled = look !== drawing.look
      const elements = new Set(live.has(gesture) ? items.flatMap((id) => find(host, id) ?? []) : [])
      for (const [item, animation] of held) {
        if (!restyled && elements.has(item as HTMLElement)) continue
        unmark(item, gesture)
        animation.cancel()
        held.delete(item)
      }
      for (const item of elements) {
        if (held.has(item)) continue
        mark(item, gesture, { "data-lv-remote-drag": "", class: words(host.highlightClass) })
        // An animation sets the property with no `style` attribute, for a patch to erase or a CSP to refuse.
        const animation = item.animate({ [COLOR]: [color, color] }, { fill: "both" })
        animation.persist()
        held.set(item, animation)
      }
      if (restyled) chip.textContent = label
      for (const node of [chip, line]) {
        if (restyled) node.style.setProperty(COLOR, color)
        if (!live.has(gesture)) node.remove()
      }
      drawing.look = look
      if (!live.has(gesture)) drawings.delete(gesture)
    }
    if (host.isConnected) this.#layer.togglePopover?.(live.size > 0)
    if (live.size) return
    this.#observer.disconnect()
    this.#status.textContent = ""
  }

  /** Puts the chips and lines at their items. It measures everything before it writes anything. */
  place(): void {
    const host = this.#host
    const chips = new Map<unknown, number>()
    const styles = [...this.#drawings].flatMap(([{ message, place }, { chip, line }]) => {
      const item = find(host, message.id)
      const box = this.#measure(item)
      const row = chips.get(item) ?? 0
      chips.set(item, row + 1)
      const lined = host.preview === "line" || (place?.copy && host.preview !== "none")
      const landing = lined && landingOf(host, place)
      return [
        [chip, box && { translate: `${Math.max(box.x, 0)}px calc(${box.y}px + ${row * 110 - 60}%)` }],
        [line, landing && this.#lineAt(landing)],
      ] as const
    })
    for (const [node, style] of styles) {
      if (node.hidden !== !style) node.hidden = !style
      Object.assign(node.style, style)
    }
  }

  #measure(element?: Element): DOMRect | undefined {
    if (!element) return
    this.#observer.observe(element)
    if (!this.#unseen.has(element)) return element.getBoundingClientRect()
  }

  /** The edge where the items would land: before `next`, after the last item, or atop an empty list. */
  #lineAt({ list, container, next }: Landing): object | undefined {
    const item = next ?? lastItem(list)
    const box = this.#measure(item ?? container)
    if (!box) return
    const after = !!item && !next
    const inRow = [item?.previousElementSibling, item?.nextElementSibling].some((sibling) => {
      const other = sibling?.getBoundingClientRect()
      return other?.width && other.top < box.bottom - 1 && box.top < other.bottom - 1
    })
    const far = inRow && after !== (getComputedStyle(container).direction === "rtl")
    return {
      translate: `${far ? box.right : box.x}px ${after && !inRow ? box.bottom : box.y}px`,
      width: `${inRow ? 0 : box.width}px`,
      height: `${inRow ? box.height : 0}px`,
    }
  }
}

function append(parent: ParentNode, properties: object): HTMLElement {
  return parent.appendChild(Object.assign(document.createElement("div"), properties))
}
