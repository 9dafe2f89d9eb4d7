/** Copies of an item that load, play, run and send nothing. */
import { freeze, type PseudoRules } from "./freeze.js"

/** Attributes that would identify a copy, put it in a form, or make it do or fetch something. */
const ACTIVE =
  /^(id|name|form?|required|data-id|autofocus|popover|is|slot|style|src|srcset|poster|data)$|^on|^(data-)?(phx|lv)-/
const UNDRAWN = "script,style,link,template,noscript,source,track,lv-tooltip,dialog,[popover]"
const STILLS = "img,canvas,video"
const EMBEDS = "iframe,object,embed,audio"
/** The longest side of a still, in pixels. */
const LARGEST_STILL = 1024

/** A copy for another list, whose rules style it. LiveView, forms, the pointer and screen readers all ignore it. */
export function inertCopy(item: HTMLElement): HTMLElement {
  return seal(new Copier().copy(item, false))
}

/** A copy that looks as the item does now, wherever it is put. Its pseudo-elements need the rules. */
export function picture(item: HTMLElement): { node: HTMLElement; rules: PseudoRules } {
  const copier = new Copier()
  const node = copier.copy(item, true)
  queueMicrotask(() => copier.scrolled.forEach((offsets, copy) => copy.scrollTo(offsets)))
  return { node: seal(node), rules: copier.rules }
}

function seal(copy: Element): HTMLElement {
  copy.toggleAttribute("inert", true)
  copy.toggleAttribute("data-lv-copy", true)
  return copy as HTMLElement
}

class Copier {
  readonly rules: PseudoRules = []
  readonly scrolled = new Map<Element, ScrollToOptions>()
  /** Where the item begins, which is the first element to be copied. */
  #top?: number

  copy(source: Element, frozen: boolean): Element {
    // Another instance of a custom element would run its code, so what it draws is copied as plain elements.
    const isCustom = source.localName.includes("-") && source instanceof HTMLElement
    const copy = isCustom ? document.createElement("div") : bodyFor(source)
    const isReplica = !isCustom && copy.localName === source.localName
    for (const attribute of source.attributes)
      if (!ACTIVE.test(attribute.name)) copy.setAttributeNode(attribute.cloneNode() as Attr)
    const { style } = copy as HTMLElement
    if (style) style.cssText = source.getAttribute("style") ?? ""
    if (style && (frozen || !isReplica) && !source.matches("option,optgroup"))
      freeze(source, copy, this.rules)
    if (isReplica || isCustom) this.#copyChildren(source, copy, frozen || isCustom)
    if (isReplica) copyState(source, copy)
    if (source.scrollTop || source.scrollLeft)
      this.scrolled.set(copy, { top: source.scrollTop, left: source.scrollLeft, behavior: "instant" })
    return copy
  }

  #copyChildren(source: Element, copy: Element, frozen: boolean): void {
    const { top, bottom } = source.getBoundingClientRect()
    this.#top ??= top
    // What is far outside the window need not be drawn, however large the item is.
    if (frozen && (top > 2 * innerHeight || bottom < -innerHeight)) return
    for (const child of drawnChildren(source)) {
      if (child instanceof Text) copy.append(child.data)
      else if (child instanceof Element && !child.matches(UNDRAWN)) {
        const childCopy = this.copy(child, frozen || !!source.shadowRoot)
        if (frozen) dropOuterMargin(child, childCopy, this.#top)
        copy.append(childCopy)
      }
    }
  }
}

/** A first child's margin can lie outside the item. In a picture, which stands alone, it would lie inside. */
function dropOuterMargin(source: Element, copy: Element, itemTop: number): void {
  const { style } = copy as HTMLElement
  if (!parseFloat(style?.marginTop) || /absolute|fixed/.test(style.position)) return
  if (Math.abs(source.getBoundingClientRect().top - itemTop) < 0.01) style.marginTop = "0"
}

function drawnChildren(element: Element): Iterable<Node> {
  const assigned = element instanceof HTMLSlotElement ? element.assignedNodes() : []
  return assigned.length ? assigned : (element.shadowRoot ?? element).childNodes
}

/** An empty element that can stand in for this one. */
function bodyFor(source: Element): Element {
  if (source.matches(STILLS))
    return stillOf(source as HTMLImageElement | HTMLCanvasElement | HTMLVideoElement)
  if (source.matches(EMBEDS)) return document.createElement("canvas")
  return document.createElementNS(source.namespaceURI, source.localName)
}

function stillOf(source: HTMLImageElement | HTMLCanvasElement | HTMLVideoElement): HTMLCanvasElement {
  const [width, height] = naturalSize(source)
  const scale = Math.min(1, LARGEST_STILL / Math.max(width, height))
  const still = document.createElement("canvas")
  if (!width || !height) return still
  // The source's own `width` and `height` attributes would clear the canvas.
  queueMicrotask(() => {
    Object.assign(still, { width: width * scale, height: height * scale })
    still.getContext("2d")?.drawImage(source, 0, 0, still.width, still.height)
  })
  return still
}

function naturalSize(source: HTMLImageElement | HTMLCanvasElement | HTMLVideoElement): [number, number] {
  if (source instanceof HTMLVideoElement) return [source.videoWidth, source.videoHeight]
  if (source instanceof HTMLCanvasElement) return [source.width, source.height]
  return [source.naturalWidth * devicePixelRatio, source.naturalHeight * devicePixelRatio]
}

/** What the user has typed or chosen is not in the attributes. */
function copyState(source: Element, copy: Element): void {
  if (source instanceof HTMLOptionElement) Object.assign(copy, { selected: source.selected })
  if (source instanceof HTMLSelectElement && !source.multiple)
    Object.assign(copy, { selectedIndex: source.selectedIndex })
  if (source instanceof HTMLTextAreaElement) Object.assign(copy, { value: source.value })
  if (source instanceof HTMLInputElement && source.type !== "file") {
    const { value, checked, indeterminate } = source
    Object.assign(copy, { value, checked, indeterminate })
  }
}
