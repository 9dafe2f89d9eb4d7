/** Draws other people's drags: marks on the held items, and chips and lines in the top layer. */
import { words } from "../shared/dom.js"
import { mark, unmark } from "../shared/marks.js"
import type { LvDragHighlight } from "./drag-highlight.js"
import type { Gesture } from "./gestures.js"
import { find, landingOf, lastItem, type Landing } from "./landing.js"
import { colorOf, cut, type Checked } from "./message.js"

const COLOR = "--lv-drag-color"
/** Milliseconds after an announcement in which no other pick-up is announced. */
const QUIET = 3000
/** Pixels from one chip down to the next, when several people hold one item. */
const CHIP_PITCH = 20

interface Drawing {
  chip: HTMLElement
  line: HTMLElement
  /** What it was drawn from. When any of that changes, it is drawn anew. */
  sources: unknown[]
  erase(): void
}

export class Overlay {
  readonly #host: LvDragHighlight
  readonly #layer: HTMLElement
  readonly #status: HTMLElement
  #drawings = new Map<Gesture, Drawing>()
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
      (_, key) => (key === "item" ? name : cut(label) || "Someone"),
    )
    this.#announced = performance.now()
  }

  /** Draws these gestures and erases all others. It measures everything before it places anything. */
  draw(gestures: Gesture[]): void {
    const host = this.#host
    const was = this.#drawings
    const drawings = (this.#drawings = new Map<Gesture, Drawing>())
    for (const gesture of gestures) {
      const { message } = gesture
      const items = message.items.flatMap((id) => find(host, id) ?? [])
      const onto = find(host, message.onto)
      const sources = [items.length, onto, message.label, message.color, host.highlightClass, ...items]
      const drawing = was.get(gesture)
      const kept = drawing?.sources.every((source, index) => source === sources[index])
      if (kept) was.delete(gesture)
      drawings.set(gesture, kept ? drawing! : this.#create(message, items, onto, sources))
      if (!drawing && performance.now() - this.#announced >= QUIET) this.announce(gesture)
    }
    for (const { erase } of was.values()) erase()
    if (host.isConnected) this.#layer.togglePopover?.(drawings.size > 0)
    if (!drawings.size) {
      this.#observer.disconnect()
      this.#status.textContent = ""
    }

    const { preview } = host
    const rows = new Map<string, number>()
    const styles = [...drawings].flatMap(([{ message, place }, { chip, line }]) => {
      const box = this.#measure(find(host, message.id))
      const row = rows.get(message.id) ?? 0
      const landing =
        !message.onto && (preview === "line" || (place?.copy && preview !== "none")) && landingOf(host, place)
      rows.set(message.id, row + 1)
      return [
        [chip, box && at(Math.max(box.x, 0), box.y + row * CHIP_PITCH)],
        [line, landing && this.#lineAt(landing)],
      ] as const
    })
    for (const [node, style] of styles) {
      if (node.hidden !== !style) node.hidden = !style
      Object.assign(node.style, style)
    }
  }

  #create(message: Checked, items: Element[], onto: Element | undefined, sources: unknown[]): Drawing {
    const color = colorOf(message)
    const chip = append(this.#layer, { part: "chip", textContent: cut(message.label) })
    const line = append(this.#layer, { part: "line" })
    for (const { style } of [chip, line]) style.setProperty(COLOR, color)
    // An animation sets the property with no `style` attribute, for a patch to erase or a CSP to refuse.
    const marked = onto ? [...items, onto] : items
    const tints = marked.map((node) => node.animate({ [COLOR]: [color, color] }, { fill: "both" }))
    for (const tint of tints) tint.persist()
    for (const item of items)
      mark(item, chip, { "data-lv-remote-drag": "", class: words(this.#host.highlightClass) })
    if (onto) mark(onto, chip, { "data-lv-remote-target": "" })
    const erase = (): void => {
      for (const tint of tints) tint.cancel()
      for (const item of marked) unmark(item, chip)
      chip.remove()
      line.remove()
    }
    return { chip, line, sources, erase }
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
      ...at(far ? box.right : box.x, after && !inRow ? box.bottom : box.y),
      width: `${inRow ? 0 : box.width}px`,
      height: `${inRow ? box.height : 0}px`,
    }
  }
}

function at(x: number, y: number): object {
  return { transform: `translate(${x}px,${y}px)` }
}

function append(parent: ParentNode, properties: object): HTMLElement {
  return parent.appendChild(Object.assign(document.createElement("div"), properties))
}
