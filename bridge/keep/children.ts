/** `lv-keep="children"`: which of an element's children the server rendered. The rest are the element's. */
import { hasRenderKey } from "../internals/attributes.js"
import { isCustomElement } from "./scope.js"

/** An element's children, even if it overrides `childNodes`. */
export function actualChildren(element: Element): ChildNode[] {
  return [...Reflect.get(Node.prototype, "childNodes", element)]
}

/** An element that imitates slots without a shadow root lists, as its `childNodes`, those that it has slotted. */
function slottedChildren({ childNodes }: Element): ChildNode[] | undefined {
  const isImitation = Array.isArray(childNodes)
  return isImitation && childNodes.length ? childNodes : undefined
}

function isBlank(node: Node): boolean {
  return node instanceof Text && !node.data.trim()
}

/** An element's children as they were before these changes to them. */
export function childrenBefore(element: Element, changes: MutationRecord[]): ChildNode[] {
  let children: Node[] = actualChildren(element)
  for (const { addedNodes, removedNodes, nextSibling } of changes.toReversed()) {
    const added = new Set(addedNodes)
    children = children.filter((child) => !added.has(child))
    const index = nextSibling ? children.indexOf(nextSibling) : -1
    children.splice(index < 0 ? children.length : index, 0, ...removedNodes)
  }
  return children.filter(isChildNode)
}

function isChildNode(node: Node): node is ChildNode {
  return "remove" in node
}

export class RenderedChildren {
  readonly #element: Element
  /** Unknown until the first patch, if the element drew before anyone watched. */
  #nodes?: ChildNode[]

  constructor(element: Element, nodes?: ChildNode[]) {
    this.#element = element
    this.#nodes = nodes
  }

  /** The server's nodes, whether or not they are still in the element. */
  get nodes(): ChildNode[] {
    return slottedChildren(this.#element) ?? this.#nodes ?? actualChildren(this.#element)
  }

  /**
   * The server's nodes that a patch is to update. An element that took them all away, as an editor does with
   * its first text, has none, and gets none back.
   */
  toPatch(to: Element): ChildNode[] | undefined {
    const slotted = slottedChildren(this.#element)
    if (slotted) {
      // With no default slot the element does not list white space, which each patch would add again.
      if (!slotted.some(isBlank)) [...to.childNodes].filter(isBlank).forEach((blank) => blank.remove())
      return slotted
    }
    const wasKnown = !!this.#nodes
    this.#nodes ??= pairChildren(this.#element, to)
    const inside = this.#nodes.filter((node) => this.#element.contains(node))
    if (inside.length || !isCustomElement(this.#element) || !actualChildren(this.#element).length)
      return inside
    const tookThemAway = wasKnown ? this.#nodes.some(wasConsumed) : to.hasChildNodes()
    if (!tookThemAway) return inside
    if (!wasKnown) this.#nodes = [...to.childNodes]
    return undefined
  }

  /** Takes stock after a patch. `isFromServer` knows the nodes that the patch brought. */
  patched(isFromServer: (node: Node) => boolean): void {
    const remaining = this.nodes.filter((node) => this.#element.contains(node))
    const brought = actualChildren(this.#element).filter(
      (node) => isFromServer(node) || (node instanceof Element && hasRenderKey(node)),
    )
    this.#nodes = [...new Set([...remaining, ...brought])].sort((one, other) =>
      one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
    )
  }
}

/** A patch too can take a node away: to another parent, or after its `phx-remove`. */
function wasConsumed(node: Node): boolean {
  return !node.isConnected && !(node instanceof Element && node.hasAttribute("phx-remove"))
}

/** The live children that look like the server's, in order. */
function pairChildren(element: Element, to: Element): ChildNode[] {
  const live = actualChildren(element)
  const paired: ChildNode[] = []
  for (const rendered of to.childNodes) {
    const index = live.findIndex((node) => looksLike(node, rendered))
    if (index >= 0) paired.push(live.splice(0, index + 1).pop()!)
  }
  return paired
}

function looksLike(node: Node, rendered: Node): boolean {
  if (node.nodeName !== rendered.nodeName) return false
  if (!(node instanceof Element && rendered instanceof Element)) return true
  return ["id", "name"].every(
    (name) => !rendered.hasAttribute(name) || rendered.getAttribute(name) === node.getAttribute(name),
  )
}
