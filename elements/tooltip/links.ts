/**
 * The sources that describe or name their anchors, kept up to date. Most are linked only once they are met,
 * so that a page of closed tooltips costs no work for each.
 */
import { rootOf } from "../shared/dom.js"
import { anchorOf, isTag, isTooltip, TIP_ATTRIBUTE } from "./anchors.js"
import { Link } from "./link.js"
import { settingOf } from "./settings.js"

const LABEL_ATTRIBUTE = `${TIP_ATTRIBUTE}-as-label`

export class Links {
  readonly #links = new Map<Element, Link>()
  readonly #observer = new MutationObserver((records) => this.#follow(records))
  readonly #onChange: (source: Element) => void
  /** The custom elements whose first render has been waited for. */
  readonly #awaited = new WeakSet<Element>()

  /** `onChange` hears of a source whose content, options or anchor may have changed, and of a new label. */
  constructor(onChange: (source: Element) => void) {
    this.#onChange = onChange
  }

  has(source: Element): boolean {
    return this.#links.has(source)
  }

  /** Makes the link, or brings it up to date. */
  link(source: Element): void {
    const link = this.#links.get(source) ?? new Link(source)
    this.#links.set(source, link)
    link.update()
    if (isTag(source)) {
      this.#observer.observe(source, {
        subtree: true,
        childList: true,
        characterData: true,
        attributes: true,
      })
    }
    if (!link.anchor) return
    this.#observer.observe(link.anchor, { attributes: true })
    this.#observe(rootOf(link.anchor))
    if (settingOf(source, "asLabel")) void this.#awaitRender(link.anchor, source)
  }

  unlink(source: Element): void {
    this.#links.get(source)?.remove()
    this.#links.delete(source)
  }

  /** A label is needed before anyone meets its anchor, and an attribute has no callback to say that it is there. */
  watch(root: Document | ShadowRoot): void {
    this.#observe(root)
    labelsIn(root).forEach(this.#onChange)
  }

  #observe(root: Document | ShadowRoot): void {
    this.#observer.observe(root, { subtree: true, childList: true, attributeFilter: [LABEL_ATTRIBUTE] })
  }

  /** A custom element has no control to name until it is defined and has rendered. */
  async #awaitRender(anchor: Element, source: Element): Promise<void> {
    if (!anchor.localName.includes("-") || this.#awaited.has(anchor)) return
    this.#awaited.add(anchor)
    await customElements.whenDefined(anchor.localName)
    // Lit says when it has rendered. Others are given a frame.
    await ("updateComplete" in anchor ? anchor.updateComplete : new Promise(requestAnimationFrame))
    this.#onChange(source)
  }

  #follow(records: MutationRecord[]): void {
    const touched = new Set<Node | undefined>()
    const changed = new Set<Element>()
    for (const { target, attributeName, addedNodes } of records) {
      if (attributeName) touched.add(target)
      if (attributeName === LABEL_ATTRIBUTE && target instanceof Element) changed.add(target)
      if (this.#links.size) touched.add(tagAround(target))
      for (const node of addedNodes) {
        if (node instanceof Element) labelsIn(node).forEach((label) => changed.add(label))
      }
    }
    touched.delete(undefined)
    for (const [source, { anchor }] of this.#links) {
      if (touched.has(source) || touched.has(anchor) || hasLeft(source, anchor)) changed.add(source)
    }
    changed.forEach(this.#onChange)
  }
}

function labelsIn(parent: ParentNode): Element[] {
  const labels = [...parent.querySelectorAll(`[${LABEL_ATTRIBUTE}]`)]
  return parent instanceof Element && parent.hasAttribute(LABEL_ATTRIBUTE) ? [parent, ...labels] : labels
}

function tagAround(node: Node | null): Element | undefined {
  if (!node) return undefined
  return node instanceof Element && isTag(node) ? node : tagAround(node.parentNode)
}

/** A tag with no `for` hears for itself that it has moved. */
function hasLeft(source: Element, anchor?: Element): boolean {
  if (!isTooltip(source)) return !source.isConnected
  return !!source.for && anchorOf(source) !== anchor
}
