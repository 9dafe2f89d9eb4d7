/**
 * The picture of a held item that follows the pointer. It is outside the page's markup, where no rule for the
 * list's children and no patch counts it, and in the top layer, where nothing clips it.
 */
import { prefersReducedMotion, words } from "../../shared/dom.js"
import { mark, unmark } from "../../shared/marks.js"
import { awaitArrival, restingRect, scaleOf } from "../../shared/slide.js"
import { centerOf, flatParent, type Point } from "../layout/boxes.js"
import type { ListModel } from "../model/list.js"
import { picture } from "./copy.js"
import { adoptListStyles, RAISED, UNSET_BACKGROUND } from "./styles.js"

/** Pixels that a shrunken picture keeps below and beside the pointer. */
const ASIDE = 20

export class Floater {
  readonly node: HTMLElement
  /** The picture, and for several items, their count. */
  readonly #parts: HTMLElement[]
  readonly #sheet?: CSSStyleSheet
  readonly #classes: string[]
  /** Where the pointer and the item's middle were at the lift. */
  readonly #origin: Point
  readonly #center: Point
  /** The window's pixels in one of the picture's. */
  readonly #zoom: number
  #shrunk?: Animation

  constructor(item: HTMLElement, list: ListModel, count: number, origin: Point) {
    const box = item.getBoundingClientRect()
    const size = { width: item.offsetWidth, height: item.offsetHeight }
    this.#origin = origin
    this.#center = centerOf(box)
    this.#zoom = scaleOf(item.parentElement!).x
    this.#classes = words(list.element.dragClass ?? "drag-item")
    // An item that is not transformed has a more exact size in its box.
    if (Math.abs(box.width / this.#zoom - size.width) < 1)
      Object.assign(size, { width: box.width / this.#zoom, height: box.height / this.#zoom })

    const { node, rules } = liftedPicture(item, this.#classes)
    this.node = node
    this.#parts = count > 1 ? [node, badge(count)] : [node]
    node.toggleAttribute("data-lv-floater", true)
    const [x, y] = [
      this.#center.x / this.#zoom - size.width / 2,
      this.#center.y / this.#zoom - size.height / 2,
    ]
    node.style.cssText +=
      `;position:fixed;z-index:9999;inset:${y}px auto auto ${x}px;margin:0;box-sizing:border-box;float:none` +
      `;width:${size.width}px;height:${size.height}px;min-width:0;min-height:0;max-width:none;max-height:none`
    standAlone(item, node)
    this.#parts[1]?.style.setProperty("inset", `${y}px auto auto ${x + size.width}px`)

    if (rules.length) {
      this.#sheet = new CSSStyleSheet()
      this.#sheet.replaceSync(rules.join(""))
      document.adoptedStyleSheets = [...document.adoptedStyleSheets, this.#sheet]
    }
    const { documentElement } = document
    adoptListStyles(documentElement)
    const zoom = this.#zoom / (documentElement.currentCSSZoom ?? 1)
    for (const part of this.#parts) {
      part.style.cssText += `;zoom:${zoom};translate:0 0;will-change:translate`
      part.popover = "manual"
      documentElement.append(part)
      part.showPopover?.()
    }
  }

  moveTo({ x, y }: Point): void {
    const translate = this.#offset(x - this.#origin.x, y - this.#origin.y)
    for (const { style } of this.#parts) style.translate = translate
  }

  /** Shrinks towards the pointer, so that the item which it is aimed at shows around it. */
  makeWay(aimed: boolean): void {
    if (aimed === !!this.#shrunk) return
    this.#shrunk?.cancel()
    const grab = { x: this.#origin.x - this.#center.x, y: this.#origin.y - this.#center.y }
    const transform = `translate(${this.#offset(grab.x / 2 + ASIDE, grab.y / 2 + ASIDE).replace(" ", ",")}) scale(0.5)`
    const timing = { duration: prefersReducedMotion() ? 0 : 100, fill: "forwards" } as const
    this.#shrunk = aimed ? this.node.animate({ transform }, timing) : undefined
  }

  /** Glides onto the item that it is a picture of, which shows again when it gets there. */
  land(item: Element | undefined, duration: number): void {
    const { node } = this
    const box = item?.isConnected && duration && !prefersReducedMotion() && restingRect(item)
    this.#parts[1]?.remove()
    this.makeWay(false)
    if (!box || !box.width) return this.#remove()
    node.removeAttribute("data-lv-floater")
    node.classList.remove(...this.#classes)
    const { x, y } = centerOf(box)
    const rest = { translate: this.#offset(x - this.#center.x, y - this.#center.y), rotate: "0deg", scale: 1 }
    node.animate(rest, { duration, easing: "ease-out", fill: "forwards" })
    void awaitArrival(item, duration).then(() => this.#remove())
  }

  #offset(x: number, y: number): string {
    return `${x / this.#zoom}px ${y / this.#zoom}px`
  }

  #remove(): void {
    this.node.remove()
    if (this.#sheet)
      document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== this.#sheet)
  }
}

/** The item wears the copy's classes for a moment, so that every rule for them applies as if the copy were there. */
function liftedPicture(item: HTMLElement, classes: string[]): ReturnType<typeof picture> {
  const computed = getComputedStyle(item)
  const wear = (worn?: string[]): void => {
    if (worn) mark(item, classes, { "data-lv-lifted": "", class: worn })
    else unmark(item, classes)
    for (const animation of item.getAnimations({ subtree: true }))
      if (animation instanceof CSSTransition) animation.finish()
  }
  wear([])
  const { backgroundColor: own, boxShadow, outline, animationName } = computed
  wear(classes)
  const { backgroundColor, backgroundImage, animation } = computed
  const taken = picture(item)
  const { style } = taken.node
  if (computed.animationName !== animationName) style.animation = animation
  // An item's own shadow hides the default, and is not one of being lifted.
  if (computed.boxShadow === boxShadow) style.boxShadow = RAISED
  if (computed.outline === outline && item.matches(":focus-visible")) style.outline = "none"
  wear()
  if (backgroundColor !== own) return taken
  // What shows through the item in the page is painted behind it, so that no text prints over text.
  const tints = [own === UNSET_BACKGROUND ? "transparent" : own, ...backdropOf(item)]
  const layers = tints.map((color) => `linear-gradient(${color},${color})`)
  const opaque = tints.find(isOpaque)
  style.backgroundColor = opaque ?? "Canvas"
  const above = layers
    .slice(0, opaque ? tints.indexOf(opaque) : undefined)
    .filter((layer) => !layer.includes("transparent"))
  if (backgroundImage === "none" && above.length) style.backgroundImage = above.join()
  return taken
}

/** The background colours behind an element, the nearest first. */
function backdropOf(element: Element): string[] {
  const colors: string[] = []
  for (let node = flatParent(element); node; node = flatParent(node))
    colors.push(getComputedStyle(node).backgroundColor)
  return colors.filter((color) => color !== "rgba(0, 0, 0, 0)")
}

function isOpaque(color: string): boolean {
  return !/^transparent$|^rgba|\//.test(color)
}

/** Gives the picture what the item has from its parent's layout. */
function standAlone(item: HTMLElement, copy: HTMLElement): void {
  const { style } = copy
  const parent = getComputedStyle(item.parentElement!)
  if (style.gridTemplateColumns.startsWith("subgrid"))
    Object.assign(style, { gridTemplateColumns: parent.gridTemplateColumns, columnGap: parent.columnGap })
  if (style.display === "table-cell") Object.assign(style, { display: "block", alignContent: "center" })
  if (style.display === "table-row") {
    // A table has spacing at its sides too, which a row's box leaves out.
    const spacing = style.borderCollapse === "collapse" ? 0 : parseFloat(parent.borderSpacing)
    Object.assign(style, { display: "table", borderSpacing: `${spacing}px 0`, marginLeft: `${-spacing}px` })
    Object.assign(style, { tableLayout: "fixed", width: `${parseFloat(style.width) + 2 * spacing}px` })
  }
  const { parentElement: list } = item
  if (list instanceof HTMLOListElement && !item.hasAttribute("value") && !list.reversed)
    copy.setAttribute("value", `${list.start + [...list.children].indexOf(item)}`)
}

function badge(count: number): HTMLElement {
  const node = Object.assign(document.createElement("div"), { textContent: `${count}`, inert: true })
  node.toggleAttribute("data-lv-count", true)
  return node
}
