/** Slides items from where they were to where a move put them. It writes no attribute for a patch to undo. */
import { prefersReducedMotion } from "./dom.js"

/** Pixels that an item must move by to slide. */
const THRESHOLD = 0.5

const sliding = new Map<Element, Animation>()
/** What hides each item while its picture glides onto it. */
const arriving = new Map<Element, Animation>()

/** Runs `move`, and animates the visible siblings of `anchors`. The cost does not grow with a list's length. */
export function slide(anchors: (Element | null | undefined)[], duration: number, move: () => void): void {
  if (!(duration > 0) || prefersReducedMotion()) return move()
  const before = [...visibleSiblings(anchors)].map(([node, shown]) => ({
    node,
    shown,
    resting: restingRect(node),
  }))
  move()
  // All is measured before anything is animated, so that the browser lays the page out once.
  const slides = before.flatMap(({ node, shown, resting }) => {
    const to = restingRect(node)
    const moved = Math.abs(to.x - resting.x) > THRESHOLD || Math.abs(to.y - resting.y) > THRESHOLD
    if (!to.width || !moved) return []
    const scale = scaleOf(node, to)
    return { node, offset: `${(shown.x - to.x) / scale.x}px ${(shown.y - to.y) / scale.y}px` }
  })
  for (const { node, offset } of slides) {
    sliding.get(node)?.cancel()
    arriving.get(node)?.finish()
    remember(sliding, node, node.animate({ translate: [offset, "0 0"] }, { duration, easing: "ease-out" }))
  }
}

/** Hides an item for a while. Its next slide, or a press, shows it early. */
export function awaitArrival(item: Element, duration: number): Promise<void> {
  return remember(arriving, item, item.animate({ opacity: [0, 0] }, { duration }))
}

/** Brings every item to rest at once. Returns whether any was sliding. */
export function finishSlides(): boolean {
  const any = sliding.size > 0
  for (const animation of [...sliding.values(), ...arriving.values()]) animation.finish()
  sliding.clear()
  return any
}

export function slidingNodes(): Iterable<Element> {
  return sliding.keys()
}

/** Whether an element slides, by itself or with what it is in. */
export function isSliding(element: Element): boolean {
  for (let node: Element | null = element; node; node = node.parentElement) if (sliding.has(node)) return true
  return false
}

async function remember(
  running: Map<Element, Animation>,
  node: Element,
  animation: Animation,
): Promise<void> {
  running.set(node, animation)
  // It rejects when the animation is cancelled.
  await animation.finished.catch(() => {})
  if (running.get(node) === animation) running.delete(node)
}

/** Where an element will be when it, and whatever it is in, has stopped sliding. */
export function restingRect(element: Element): DOMRect {
  const rect = element.getBoundingClientRect()
  for (let node: Element | null = element; node && sliding.size; node = node.parentElement) {
    if (!sliding.has(node)) continue
    // The computed style is of the same moment as the box. An animation's progress may be a frame ahead.
    const [x = 0, y = 0] = getComputedStyle(node)
      .translate.split(" ")
      .map((length) => parseFloat(length) || 0)
    const scale = scaleOf(node)
    rect.x -= x * scale.x
    rect.y -= y * scale.y
  }
  return rect
}

/** How many of the window's pixels one of an element's own takes, under any `zoom` and scaling. */
export function scaleOf(element: Element, box = element.getBoundingClientRect()): { x: number; y: number } {
  const { offsetWidth = 0, offsetHeight = 0 } = element instanceof HTMLElement ? element : {}
  // The offsets are rounded, so a difference under a pixel is no scale.
  const ratio = (shown: number, own: number): number => (own && Math.abs(shown - own) >= 1 ? shown / own : 1)
  return { x: ratio(box.width, offsetWidth), y: ratio(box.height, offsetHeight) }
}

/** The boxes of the anchors and of their siblings, as far as the edges of the window. */
function visibleSiblings(anchors: (Element | null | undefined)[]): Map<Element, DOMRect> {
  const boxes = new Map<Element, DOMRect>()
  for (const anchor of anchors) {
    for (const step of ["previousElementSibling", "nextElementSibling"] as const) {
      for (let node = anchor; node; node = node[step]) {
        const box = boxes.get(node) ?? node.getBoundingClientRect()
        if (box.bottom < 0 || box.right < 0 || box.top > innerHeight || box.left > innerWidth) break
        if (box.width) boxes.set(node, box)
      }
    }
  }
  return boxes
}
