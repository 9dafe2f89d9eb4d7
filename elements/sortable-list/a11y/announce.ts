/** Tells a screen reader of each step. */
import { lists, type ListModel } from "../model/list.js"
import { labelOf, nameOf } from "./names.js"

/** What a list announces. `{item}`, `{target}`, `{list}`, `{position}`, `{count}` and `{reason}` are filled in. */
const BASIC = {
  hint: "Press Space to lift, the arrow keys to move, Space to drop and Escape to cancel.",
  handle: "Move {item}",
  lifted: "Lifted {item}. Position {position} of {count} in {list}.",
  moved: "Position {position} of {count} in {list}.",
  dropped: "Dropped {item}. Position {position} of {count} in {list}.",
  cancelled: "Cancelled moving {item}.",
  rejected: "Could not move {item}. {reason}",
  selected: "{count} selected.",
  member: "Selected",
  list: "the list",
}
const FOR_OPTIONS = {
  fixed: "{item} cannot be moved.",
  overTarget: "Drop on {target}.",
  droppedOn: "Dropped {item} on {target}.",
  opened: "Opened {target}.",
  overSwap: "Swap with {target}.",
  swapped: "Swapped {item} with {target}.",
  picked: "Picked up {item}. Choose its new place, or choose it again to put it back.",
  place: "Move to {list}",
}
export const messages = { ...BASIC, ...FOR_OPTIONS }
export type ListMessages = typeof BASIC & Partial<typeof FOR_OPTIONS>

/** What a message is about. */
interface Subject {
  items?: HTMLElement[]
  target?: HTMLElement
  index?: number
  count?: number
  reason?: unknown
}

let region: HTMLElement | undefined
let parent: Element | undefined

export function announce(...what: Parameters<typeof phrase>): void {
  // An answer can come after the user has left for a page with no list.
  if (!lists.size) return
  const text = phrase(...what)
  const node = liveRegion(what[0])
  // The hint waits until the item that got the focus has been read.
  node.setAttribute("aria-live", what[1] === "hint" ? "polite" : "assertive")
  // A reader skips text that has not changed.
  node.textContent = node.textContent === text ? `${text}\u00a0` : text
}

export function phrase(
  { element }: ListModel,
  name: keyof ListMessages,
  { items = [], target, index = 0, count = 0, reason }: Subject = {},
): string {
  const own = { ...messages, ...element.messages }
  const values: Record<string, unknown> = {
    get item() {
      return items.map(nameOf).join(", ")
    },
    get target() {
      return target && nameOf(target)
    },
    list: labelOf(element) || own.list,
    position: index + 1,
    count,
    reason: typeof reason === "string" ? reason : "",
  }
  return `${own[name]}`.replace(/{(\w+)}/g, (all, key: string) => `${values[key] ?? all}`).trim()
}

/** The page's one live region. It must be there before it first speaks, and inside a modal to be heard. */
export function liveRegion({ element }: ListModel): HTMLElement {
  if (!region) {
    region = document.createElement("div")
    region.setAttribute("aria-live", "polite")
    region.setAttribute("data-lv-announcer", "")
    region.style.cssText = "position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)"
  }
  parent = element.closest("dialog[open],[aria-modal=true]") ?? document.body
  if (region.parentNode !== parent) parent.append(region)
  return region
}

/** A patch of a modal throws the region out, often before it has been read. */
export function restoreLiveRegion(): void {
  if (!region || region.isConnected) return
  if (!parent?.isConnected) parent = document.body
  parent.append(region)
}

export function removeLiveRegion(): void {
  region?.remove()
  region = parent = undefined
}
