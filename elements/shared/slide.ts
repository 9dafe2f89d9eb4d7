/** Slides items from where they were to where a move put them. It writes no attribute for a patch to undo. */
import { prefersReducedMotion } from "./dom.js"

const sliding = new WeakMap<Element, { animation: Animation; x: number; y: number }>()

/** Runs `move`, and animates the visible siblings of `anchors`. The cost does not grow with a list's length. */
export function slide(anchors: (Element | null | undefined)[], duration: number, move: () => void): void {
  if (!(duration > 0) || prefersReducedMotion()) return move()
  const before = new Map<Element, DOMRect>()
  for (const anchor of anchors) {
    for (const step of ["previousElementSibling", "nextElementSibling"] as const) {
      for (let node = anchor; node; node = node[step]) {
        const rect = before.get(node) ?? node.getBoundingClientRect()
        if (rect.bottom < 0 || rect.right < 0 || rect.top > innerHeight || rect.left > innerWidth) break
        if (rect.width) before.set(node, rect)
      }
    }
  }
  const resting = new Map([...before.keys()].map((node) => [node, restingRect(node)]))
  move()
  const moved = [...before].flatMap(([node, from]) => {
    const to = restingRect(node)
    const was = resting.get(node)!
    return to.width && (Math.abs(to.x - was.x) > 0.5 || Math.abs(to.y - was.y) > 0.5)
      ? [{ node, x: from.x - to.x, y: from.y - to.y }]
      : []
  })
  for (const { node, x, y } of moved) {
    sliding.get(node)?.animation.cancel()
    const animation = node.animate({ translate: [`${x}px ${y}px`, "0 0"] }, { duration, easing: "ease-out" })
    sliding.set(node, { animation, x, y })
  }
}

/** Where an element will be when it, and whatever it is in, has stopped sliding. */
export function restingRect(element: Element): DOMRect {
  const rect = element.getBoundingClientRect()
  for (let node: Element | null = element; node; node = node.parentElement) {
    const state = sliding.get(node)
    if (!state) continue
    const left = 1 - (state.animation.effect?.getComputedTiming().progress ?? 1)
    rect.x -= state.x * left
    rect.y -= state.y * left
  }
  return rect
}
