/**
 * The sources that describe or name their anchors, kept up to date. Most are linked only once they are met,
 * so that a page of closed tooltips costs no work for each.
 */
import { rootOf } from "../shared/dom.js"
import { anchorOf, isTag, isTooltip, TIP_ATTRIBUTE } from "./anchors.js"
import { Link } from "./link.js"
import { settingOf } from "./settings.js"

const LABEL_ATTRIBUTE = `${TIP_ATTRIBUTE}-as-label`
const LABEL = `[${LABEL_ATTRIBUTE}]`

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
    const changed = new Set([...this.#changedBy(records), ...this.#newLabelsIn(records)])
    changed.forEach(this.#onChange)
  }

  #changedBy(records: MutationRecord[]): Element[] {
    if (!this.#links.size) return []
    const touched = new Set<Node>()
    for (const { target, attributeName } of records) {
      const tag = tagAround(target)
      if (tag) touched.add(tag)
      if (attributeName) touched.add(target)
    }
    return [...this.#links]
      .filter(
        ([source, { anchor }]) =>
          touched.has(source) || (anchor && touched.has(anchor)) || hasLeft(source, anchor),
      )
      .map(([source]) => source)
  }

  #newLabelsIn(records: MutationRecord[]): Element[] {
    const parents = new Set<Node>()
    for (const { target, type, attributeName } of records) {
      if (type === "childList" || attributeName === LABEL_ATTRIBUTE) parents.add(target)
    }
    return [...parents].flatMap(labelsIn).filter((label) => !this.#links.has(label))
  }
}

function labelsIn(parent: Node): Element[] {
  if (!(parent instanceof Element || parent instanceof Document || parent instanceof ShadowRoot)) return []
  const labels = [...parent.querySelectorAll(LABEL)]
  return parent instanceof Element && parent.matches(LABEL) ? [parent, ...labels] : labels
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
