/** Decides whether a press may become a drag. */
import type { ItemEvent } from "./listen.js"

/** What has a use of its own for a press and a sweep. */
const CONTROLS =
  "input,textarea,select,[contenteditable]:not([contenteditable=false]),audio[controls],video[controls]"

const TEXT_FIELDS =
  "textarea,[contenteditable],input:is(:not([type]),[type=text],[type=search],[type=email],[type=url],[type=tel],[type=number])"

export function mayDrag({ event, item, list, inside }: ItemEvent<PointerEvent>): boolean {
  if (!event.isPrimary || event.button || onScrollbar(event, inside[0]!)) return false
  const refuses = (node: Element): boolean =>
    list.matches(node, "filter") ||
    (node.matches(CONTROLS) && !(list.element.dragFields && isIdleField(node)))
  const hasGrip = !list.selector("handle") || inside.some((node) => list.matches(node, "handle"))
  return hasGrip && !list.isLocked(item) && !inside.some(refuses)
}

/** A text field that does not have the focus. */
export function isIdleField(node: Element): boolean {
  return node.matches(TEXT_FIELDS) && !node.matches(":focus-within")
}

function onScrollbar({ offsetX, offsetY, target: hit }: PointerEvent, target: Element): boolean {
  const { clientWidth, clientHeight, scrollWidth, scrollHeight } = target
  if (!clientWidth || hit !== target) return false
  const beside = scrollHeight > clientHeight && (offsetX > clientWidth || offsetX < 0)
  return beside || (scrollWidth > clientWidth && offsetY > clientHeight)
}
