/**
 * Keeps LiveView from breaking on a patch that moves a child into the one before it.
 *
 * morphdom notes a node's next sibling, patches the node, and goes on from that sibling. If the patch took the
 * sibling inside the node, it goes on in the wrong parent and throws. `:for` renders nothing between children, so
 * they get empty text nodes between them, which stay where they are until morphdom reaches them.
 */
export function separateChildren(parent: Element): void {
  for (const node of [...parent.childNodes])
    if (!(node instanceof Text || node.nextSibling instanceof Text)) node.after("")
}
