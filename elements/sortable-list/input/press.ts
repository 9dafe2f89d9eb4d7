/** Decides whether a press may become a drag, and of what. */
import { rootOf } from "../../shared/dom.js"
import { finishSlides } from "../../shared/slide.js"
import { flatParent } from "../layout/boxes.js"
import { locate, type ItemEvent } from "./listen.js"

/** What has a use of its own for a press and a sweep. */
const CONTROLS =
  "input,textarea,select,[contenteditable]:not([contenteditable=false]),audio[controls],video[controls]"

const TEXT_FIELDS =
  "textarea,[contenteditable],input:is(:not([type]),[type=text],[type=search],[type=email],[type=url],[type=tel],[type=number])"

/** The item that a press takes hold of, if any. */
export function pressed(found: ItemEvent<PointerEvent>): ItemEvent<PointerEvent> | undefined {
  const { event } = found
  if (!event.isPrimary || event.button || onScrollbar(event, found.inside[0]!)) return
  const meant = finishSlides() ? atRest(found) : found
  if (!meant) return
  const { item, list, inside } = meant
  const refuses = (node: Element): boolean =>
    list.matches(node, "filter") ||
    (node.matches(CONTROLS) && !(list.element.dragFields && isIdleField(node)))
  const hasGrip = !list.selector("handle") || inside.some((node) => list.matches(node, "handle"))
  return hasGrip && !list.isLocked(item) && !inside.some(refuses) ? meant : undefined
}

/** A text field that does not have the focus. */
export function isIdleField(node: Element): boolean {
  return node.matches(TEXT_FIELDS) && !node.matches(":focus-within")
}

/** An item that slides across another must not take the press that is meant for it. */
function atRest({ event, item }: ItemEvent<PointerEvent>): ItemEvent<PointerEvent> | undefined {
  let target = rootOf(item).elementFromPoint(event.clientX, event.clientY)
  for (
    let inner;
    (inner = target?.shadowRoot?.elementFromPoint(event.clientX, event.clientY)) && inner !== target;
  )
    target = inner
  const path: Element[] = []
  for (let node = target; node; node = flatParent(node)) path.push(node)
  return locate(event, path)
}

function onScrollbar({ offsetX, offsetY }: PointerEvent, target: Element): boolean {
  const { clientWidth, clientHeight, scrollWidth, scrollHeight } = target
  if (!clientWidth) return false
  const beside = scrollHeight > clientHeight && (offsetX > clientWidth || offsetX < 0)
  return beside || (scrollWidth > clientWidth && offsetY > clientHeight)
}
