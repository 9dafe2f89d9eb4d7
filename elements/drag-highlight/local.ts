/** Follows a drag in this page: a list's, or the browser's own of a `draggable` element. */
import { onSignal, report } from "../../bridge/protocol.js"
import { current, rootOf } from "../shared/dom.js"
import { movedBy, PREVIEW } from "../shared/ledger.js"
import { dropOutcomes, listFor, listOf, type DragDetail } from "../shared/lists.js"
import { mark, unmark } from "../shared/marks.js"
import { lastItem, seek } from "./landing.js"
import { MAX_ITEMS, type Step } from "./message.js"
import type { Reporter } from "./reporter.js"

export const DRAGGABLE = "[draggable=true]"

/**
 * Follows the drag that `start` begins, until `life` is aborted, which it does itself at the drop.
 * With no `reporterFor` the drag is not `host`'s to report, and only its end matters.
 */
export function follow(
  host: Element,
  start: Event,
  life: AbortController,
  reporterFor?: (first: Step) => Reporter,
): void {
  const source = start.target as HTMLElement
  const detail = start instanceof CustomEvent ? (start.detail as DragDetail) : undefined
  const item = detail?.item ?? source
  let step: Step = detail ? stepOf(detail, "start") : { phase: "start", id: item.id, list: null, next: null }
  let reporter = item.id ? reporterFor?.(step) : undefined
  let over: Element | null | undefined

  const on = <Type>(target: EventTarget, type: string, listener: (event: Type) => unknown): void =>
    target.addEventListener(type, listener as EventListener, { signal: life.signal, capture: true })
  const hover = (target?: Element | null): void => {
    if (target === over) return
    if (over) unmark(over, life)
    if ((over = target)) mark(over, life, { "data-lv-drag-over": "" })
  }
  const end = async (dropped?: boolean | Promise<boolean>): Promise<void> => {
    const ending = start.defaultPrevented ? undefined : reporter
    reporter = undefined
    life.abort()
    hover()
    unmark(item, life)
    // A move that reached the others after the server's render would undo it on their screens.
    ending?.move()
    ending?.finish({ ...step, phase: (await dropped) ? "end" : "cancel" })
  }
  life.signal.addEventListener("abort", () => end())

  // By then every listener has had its chance to forbid the drag, and the browser has taken its picture.
  setTimeout(() => {
    if (start.defaultPrevented) life.abort()
    if (life.signal.aborted || !reporterFor) return
    if (!item.id) report(item, "is draggable but has no id. Give it one, so that others can see its drag.")
    if (!detail) mark(item, life, { "data-lv-drag-source": "" })
    reporter?.start()
  })

  const root = rootOf(host)
  if (detail) {
    let latest = detail
    const move = (to: DragDetail): void => reporter?.move((step = stepOf(to, "move")))
    on(root, "lv-drag-move", (event: CustomEvent<DragDetail>) => move((latest = event.detail)))
    // A patch can take away the item that the place is named by. The ledger has redone its moves by the microtask.
    const locate = (): void => {
      const held = current(item)
      const list = held && listOf(held)?.element
      if (list && step.phase === "move" && !step.copy)
        move({ ...latest, items: detail.items.flatMap((node) => current(node) ?? []), list, next: held })
    }
    onSignal("lv-patch-end", () => queueMicrotask(locate), life.signal)
    // A patch may replace the list, or take it out of the page, before the drag ends.
    for (const target of [root, source]) {
      on(target, "lv-drag-end", ({ detail }: CustomEvent<DragDetail>) =>
        end(!detail.cancelled && (dropOutcomes.get(detail) ?? true)),
      )
    }
    return
  }
  const enter = (event: DragEvent): unknown => {
    if (!current(item)) return end()
    if (!reporter) return
    const target = event.target as Element
    const next = target.closest?.(DRAGGABLE)
    const zone = next ?? target.closest?.("[id]")
    hover(zone && zone !== item && host.contains(zone.parentNode) ? zone : undefined)
    const id = over?.id || null
    reporter.move((step = { ...step, phase: "move", list: next ? null : id, next: next ? id : null }))
  }
  on(root, "dragenter", enter)
  on(root, "dragover", enter)
  on(root, "drop", () => end(true))
  on(source, "dragend", (event: DragEvent) => end(event.dataTransfer?.dropEffect !== "none"))
  // No `dragend` comes for an element that a patch removed. The pointer is silent until the drag is over.
  on(root, "pointermove", (event: PointerEvent) => event.buttons || end())
}

function stepOf(
  { item, items, list: element, next: shownNext, copy, onto }: DragDetail,
  phase: Step["phase"],
): Step {
  const list = listFor(element)
  // An item that someone else is moving is no landmark: it may be anywhere on the others' screens. Nor is a
  // locked one, which others pass.
  const stays = (node: Element): boolean =>
    (copy || !items.includes(node as HTMLElement)) && !movedBy(PREVIEW, node) && !list?.isLocked(node)
  const next = seek(shownNext, "nextElementSibling", (node) => list?.isItem(node) && stays(node))
  const prev = list && !next && lastItem(list, stays)
  return {
    phase,
    id: item.id,
    list: element.id || null,
    next: next?.id ?? null,
    ...(prev && { prev: prev.id }),
    ...(onto && { onto: onto.id }),
    ...(items.length > 1 && { items: items.slice(0, MAX_ITEMS).map(({ id }) => id) }),
    ...(copy && { copy }),
  }
}
