/** Where a node is among LiveView's views and portals. */

/** Whether a `<.portal>` put this node here, outside the markup that renders it. */
export function isTeleported(node: Node): boolean {
  return !!(node instanceof Element ? node : node.parentElement)?.closest("[data-phx-teleported]")
}

/** An element's parent as its view rendered it: out of a shadow root, back through a portal, and no further than the view. */
export function parentInView(element: Element): Element | null | undefined {
  if (element.hasAttribute("data-phx-session")) return null
  const portal = element.getAttribute("data-phx-teleported-src")
  if (portal) return document.getElementById(portal)
  return element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host
}

/** The nearest element with this attribute, at or above an element, and back through a portal. */
export function closestWith(element: Element, attribute: string): Element | null {
  const found = element.closest(`[${attribute}],[data-phx-teleported-src]`)
  if (!found || found.hasAttribute(attribute)) return found
  const portal = parentInView(found)
  return portal ? closestWith(portal, attribute) : null
}

/** The container of the LiveView whose markup an element is in. */
export function viewContainerOf(element: Element): Element | null | undefined {
  return element.parentElement?.closest("[data-phx-session]")
}

/** The elements with an id that a patch of this container can reach. */
export function elementsWithIds(container: Element): Element[] {
  const roots = [container, ...document.querySelectorAll("[data-phx-teleported]")]
  return roots.flatMap((root) => [root, ...root.querySelectorAll("[id]")])
}
