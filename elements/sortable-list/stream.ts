/** What a drop must know of LiveView's streams. */
import { DRAG, DROP, movedBy, PREVIEW, view } from "../shared/ledger.js"
import { lists, type ListModel } from "./model.js"

/** LiveView tags each item with its stream, and a reset removes the items by that tag, wherever they are. */
const TAG = "data-phx-stream"

const tags = new WeakMap<ListModel, string>()
/** The items that a list got from another stream with no render. */
const adopted = new WeakMap<ListModel, Set<Element>>()

/** Notes a list's tag while it has items of its own, since an empty stream shows none. */
export function learnTag(list: ListModel, items: Element[]): void {
  if (!items[0]?.hasAttribute(TAG)) return
  const own = items.find(
    (item) =>
      !adopted.get(list)?.has(item) &&
      !([DROP, PREVIEW, DRAG] as const).some((layer) => movedBy(layer, item)),
  )
  const tag = own?.getAttribute(TAG)
  if (tag) tags.set(list, tag)
}

/** Makes items that stay in another list part of that list's stream. */
export function adopt(items: Element[], list: ListModel): void {
  for (const item of items) {
    if (!item.hasAttribute(TAG)) continue
    adopted.set(list, (adopted.get(list) ?? new Set()).add(item))
    item.setAttribute(TAG, tags.get(list) ?? "")
  }
}

/** Runs before a patch. LiveView keeps an item's first tag to itself, and writes it back when it updates the item. */
export function retag(): void {
  for (const list of lists) {
    const items = adopted.get(list)
    if (!items?.size) continue
    view(
      () => false,
      () => {
        learnTag(list, list.items())
        for (const item of items) {
          if (!list.isItem(item)) items.delete(item)
          else if (tags.has(list)) item.setAttribute(TAG, tags.get(list)!)
        }
      },
    )
  }
}
