/** Moves a list's tab stop with the focus, and keeps the focus on an item through patches. */
import type { Patch } from "../../../bridge/protocol.js"
import { announce, liveRegion } from "./announce.js"
import { active } from "../model/active.js"
import { itemAround, modelOf } from "../model/list.js"
import { describe, moveTabStop } from "./semantics.js"
import { Tracked } from "../model/tracked.js"

export function focusItem(item: HTMLElement | undefined, preventScroll = false): void {
  const list = item && modelOf(item)
  if (!list) return
  describe(list)
  list.grip(item)?.focus({ preventScroll })
}

export function focusIn(event: FocusEvent): void {
  const target = event.composedPath()[0] as Element
  const [item, list] = itemAround(target)
  if (!item || list.grip(item) !== target) return
  moveTabStop(list, item)
  liveRegion(list)
  if (tabbed && !active.drag && !list.element.disabled) announce(list, "hint")
}

let tabbed = false

/** The hint is for someone who arrives by Tab, not for a click or for focus that a patch displaced. */
export function noteTab({ type, key }: KeyboardEvent): void {
  tabbed = type === "keydown" && key === "Tab"
}

/** A patch that moves or replaces the focused item drops the focus, and LiveView restores only a field's. */
export function keepFocus(patch: Patch): void {
  const focused = document.activeElement as HTMLElement | null
  const [item, list] = itemAround(focused)
  if (!item || !list.kin().some(({ element }) => patch.touches(element))) return
  const tracked = new Tracked(item, list.kin())
  const index = list.items().indexOf(item)
  queueMicrotask(() => {
    if (document.activeElement !== document.body) return
    if (focused!.isConnected) return focused!.focus({ preventScroll: true })
    focusItem(tracked.find() ?? list.items()[index] ?? list.items().at(-1), true)
  })
}
