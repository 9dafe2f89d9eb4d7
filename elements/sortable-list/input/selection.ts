/** Selects the items that move together in a `multiple` list. */
import { emit } from "../../shared/dom.js"
import { announce } from "../a11y/announce.js"
import { idOf, type ListModel } from "../model/list.js"
import { describe } from "../a11y/semantics.js"
import type { ItemEvent } from "./listen.js"

const CONTROL = "a,button,input,select,textarea,label,summary,[contenteditable]"

/** Where a range starts: the id that was last toggled. */
let anchor: string | undefined

export function select(list: ListModel, ids: string[]): void {
  const fixed = new Set(list.items().flatMap((item) => (list.canLift(item) ? [] : idOf(item))))
  list.selection = new Set(ids.filter((id) => !fixed.has(id)))
  describe(list)
  announce(list, "selected", { count: list.selection.size })
  emit(list.element, "lv-select", { ids: list.selected().map(idOf) })
}

export function toggle(list: ListModel, item: HTMLElement): void {
  const { selection } = list
  if (!selection.delete((anchor = idOf(item)))) selection.add(anchor)
  select(list, [...selection])
}

/** A click or a tap toggles an item, and with Shift adds a range. An item's own controls keep their clicks. */
export function click({ event, item, list, inside }: ItemEvent<MouseEvent>): void {
  if (!list.element.multiple || inside.some((node) => list.matches(node, "filter"))) return
  const control = inside.find((node) => node.matches(CONTROL))
  if (control && control !== list.grip(item)) return
  const ids = list.items().map(idOf)
  const ends = [ids.indexOf(anchor!), ids.indexOf(idOf(item))]
  if (!event.shiftKey || ends[0]! < 0) return toggle(list, item)
  select(list, [...list.selection, ...ids.slice(Math.min(...ends), Math.max(...ends) + 1)])
}
