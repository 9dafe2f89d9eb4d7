/** Moves a node and keeps the focus in it, with no scroll. */
import { rootOf } from "./dom.js"

/** The focused elements that have moved in this frame. */
const unscrolled = new WeakSet<Element>()

/** With no parent, takes the node out. */
export function relocate(node: Element, parent: Element | null, before: Node | null): void {
  if (!parent) return node.remove()
  if (node.contains(parent)) return
  const { moveBefore } = parent as { moveBefore?: Element["insertBefore"] }
  const { activeElement } = rootOf(node)
  const focused = node.contains(activeElement) ? (activeElement as HTMLElement) : undefined
  if (moveBefore && node.isConnected && parent.isConnected) {
    const { parentElement: source } = node
    moveBefore.call(parent, node, before)
    for (const list of new Set([source, parent])) if (list instanceof HTMLOListElement) renumber(list)
    if (focused) preventScroll(focused)
  } else {
    parent.insertBefore(node, before)
    // LiveView reads the focused element after the undo, and `insertBefore` drops the focus.
    focused?.focus({ preventScroll: true })
  }
}

/** Chromium keeps the old numbers of items that `moveBefore` has moved, until the list's direction changes. */
function renumber(list: HTMLOListElement): void {
  list.reversed = !list.reversed
  list.reversed = !list.reversed
}

/**
 * At its next layout, Chromium scrolls to a focused element that `moveBefore` has moved. With a huge scroll margin
 * until then, it counts as in view. An animation sets that with no `style` attribute for a patch to erase.
 */
function preventScroll(element: Element): void {
  if (unscrolled.has(element)) return
  unscrolled.add(element)
  const margin = element.animate({ scrollMargin: ["1e6px", "1e6px"] }, 1e9)
  requestAnimationFrame(() => {
    element.getBoundingClientRect()
    margin.cancel()
    unscrolled.delete(element)
  })
}
