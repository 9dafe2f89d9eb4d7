/**
 * What happened in the browser to the elements under `lv-keep`, since the server rendered them. It is learnt
 * from mutation records: their old values tell what the markup was even for an element that rewrites itself
 * as it is inserted, and an element that writes nothing costs nothing.
 */
import { readAttribute, WrittenAttributes } from "./attributes.js"
import { actualChildren, childrenBefore, RenderedChildren } from "./children.js"
import { inertDocument } from "./merge.js"
import { isCustomElement, isKeepable, isKept, isStateful, KEEPS_CHILDREN, keepSettingOf } from "./scope.js"

export class ClientRecord {
  readonly #attributes = new WeakMap<Element, WrittenAttributes>()
  readonly #children = new WeakMap<Element, RenderedChildren>()

  attributesOf(element: Element): WrittenAttributes | undefined {
    return this.#attributes.get(element)
  }

  /** The server's last render of an attribute. */
  rendered(element: Element, name: string): string | null {
    const attributes = this.#attributes.get(element)
    return attributes ? attributes.rendered(name) : readAttribute(element, name)
  }

  childrenOf(element: Element): RenderedChildren {
    const children = this.#children.get(element) ?? new RenderedChildren(element, actualChildren(element))
    this.#children.set(element, children)
    return children
  }

  /** Starts on a page whose elements may have been upgraded already. */
  noteUnwatched(): void {
    for (const element of document.querySelectorAll("[lv-keep]:defined,[lv-keep] :defined")) {
      if (!isCustomElement(element) || !isKept(element)) continue
      this.#attributes.set(element, WrittenAttributes.unwatched(element, element.getAttributeNames()))
      for (const slotted of element.querySelectorAll("[slot][id]")) {
        if (!isStateful(slotted)) this.#attributes.set(slotted, WrittenAttributes.unwatched(slotted, ["id"]))
      }
      // An element may draw beside itself too.
      for (const drawnIn of [element, element.parentElement?.closest(KEEPS_CHILDREN)]) {
        if (drawnIn?.matches(KEEPS_CHILDREN)) this.#children.set(drawnIn, new RenderedChildren(drawnIn))
      }
    }
  }

  /** Forgets which children are the server's, until the next patch shows it. */
  doubtChildren(): void {
    for (const element of document.querySelectorAll(KEEPS_CHILDREN)) {
      this.#children.set(element, new RenderedChildren(element))
    }
  }

  /** Takes these changes for the browser's. */
  note(changes: MutationRecord[]): void {
    const redrawn = new Set<Element>()
    for (const { target, attributeName, oldValue } of changes) {
      if (!(target instanceof Element)) continue
      if (attributeName) this.noteAttribute(target, attributeName, oldValue)
      else if (!this.#children.has(target) && target.matches(KEEPS_CHILDREN)) redrawn.add(target)
    }
    for (const element of redrawn) {
      const own = changes.filter(({ target, type }) => target === element && type === "childList")
      this.#children.set(element, new RenderedChildren(element, childrenBefore(element, own)))
    }
  }

  noteAttribute(element: Element, name: string, rendered: string | null): void {
    if (!isKeepable(element, name)) return
    let attributes = this.#attributes.get(element)
    if (!attributes) {
      if (!keepSettingOf(element)) return
      attributes = new WrittenAttributes(element)
      this.#attributes.set(element, attributes)
    }
    attributes.note(name, rendered)
  }

  forgetAttributes(element: Element): void {
    this.#attributes.delete(element)
  }

  forgetChildren(element: Element): void {
    this.#children.delete(element)
  }

  /** A deep copy as the server rendered it. It is inert, so that no element in it writes on itself again. */
  copyAsRendered(node: Node): Node {
    if (!(node instanceof Element) || node instanceof HTMLTemplateElement) {
      return inertDocument().importNode(node, true)
    }
    const copy = inertDocument().importNode(node, false)
    this.#attributes.get(node)?.resetOn(copy)
    const children = this.#children.get(node)?.nodes ?? node.childNodes
    for (const child of children) copy.appendChild(this.copyAsRendered(child))
    return copy
  }
}
