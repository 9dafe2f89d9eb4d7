/** What a drop must know of LiveView's streams. */
import type { ListModel } from "./model.js"

/** LiveView tags each item with its stream, and a reset removes the items by that tag, wherever they are. */
const TAG = "data-phx-stream"

export function isStream(list: ListModel): boolean {
  return list.container()?.getAttribute("phx-update") === "stream"
}

/** Makes items that stay in another list part of that list's stream. */
export function adopt(items: HTMLElement[], list: ListModel): void {
  const tags = list.others(items).map((item) => item.getAttribute(TAG))
  for (const item of items) if (item.hasAttribute(TAG)) item.setAttribute(TAG, tags.find(Boolean) ?? "")
}
