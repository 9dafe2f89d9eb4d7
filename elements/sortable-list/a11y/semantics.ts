/** Gives a list its roles, its one tab stop and its selection's marks, and reports mistakes in its markup. */
import { report } from "../../../bridge/protocol.js"
import { rootOf, words } from "../../shared/dom.js"
import { movedBy, PREVIEW } from "../../shared/ledger.js"
import { mark, unmarked, type Marks } from "../../shared/marks.js"
import { phrase } from "./announce.js"
import { labelOf } from "./names.js"
import { active } from "../model/active.js"
import { idOf, itemAround, lists, type ListModel } from "../model/list.js"
import { NOTHING } from "../model/settings.js"

/** Children that nobody takes for items. `inputs_for` puts hidden inputs between its rows. */
const UNSEEN = "input[type=hidden],template,script,style,lv-tooltip,[hidden]:not([id]),[data-lv-copy]"
/** How many items are marked in one go, so that a large page paints first. */
const SLICE = 300

const stale = new Set<ListModel>()
/** The marks that each element has. One owner serves all lists, since items move between them. */
const written = new WeakMap<Element, string>()
/** The item that each list's tab stop is on. */
const stops = new WeakMap<ListModel, HTMLElement>()
let scheduled = false

/** Brings a list up to date soon: before the next paint, unless the page has a great many items. */
export function invalidate(list?: ListModel): void {
  if (list) stale.add(list)
  if (!scheduled) queueMicrotask(flush)
  scheduled = true
}

/** Whether changes need no pass over the items: they are a reordering, or steps of someone else's drag. */
export function changesNoMarks(list: ListModel, records: MutationRecord[]): boolean {
  const container = list.container()
  const removed = new Set(records.flatMap(({ removedNodes }) => [...removedNodes]))
  const isHarmless = (node: Node): boolean => {
    if (!(node instanceof HTMLElement)) return true
    if (removed.has(node) && node.parentNode === container) return written.has(node)
    return movedBy(PREVIEW, node) && list.grip(node)?.getAttribute("tabindex") === "-1"
  }
  // Until the user has been in a list, its tab stop is whichever item is first.
  const first = container?.firstElementChild
  if (
    list.stop === undefined &&
    first &&
    !movedBy(PREVIEW, first) &&
    !first.contains(stops.get(list) ?? null)
  )
    return false
  return records.every(
    ({ type, target, addedNodes, removedNodes }) =>
      type === "childList" && target === container && [...addedNodes, ...removedNodes].every(isHarmless),
  )
}

/** Makes an item the list's tab stop, and touches no item but it and the last one. */
export function moveTabStop(list: ListModel, item: HTMLElement): void {
  const last = stops.get(list)
  list.stop = idOf(item)
  if (stale.has(list) || !last || !list.isItem(last)) return invalidate(list)
  stops.set(list, item)
  for (const own of [last, item]) describeItem(list, own, roleOf(own), own === item)
}

function roleOf(item: Element): Marks {
  return item.getAttribute("role") === "listitem" && !serverRole(item) ? { role: "listitem" } : {}
}

function flush(): void {
  let budget = SLICE
  for (const list of stale) {
    // Every step of a drag changes the children. Its end calls `invalidate` again.
    if (active.drag && lists.has(list)) continue
    if (budget < 0) return void (window.requestIdleCallback ?? setTimeout)(flush)
    budget -= describe(list)
  }
  scheduled = false
}

/** Brings a list up to date now. Returns the number of its items. */
export function describe(list: ListModel): number {
  const { element } = list
  stale.delete(list)
  if (!lists.has(list)) return 0
  const container = list.container()
  const items = list.items()
  const ids = new Set(items.map(idOf))
  const children = [...(container?.children ?? [])].filter((child) => !child.matches(UNSEEN)) as HTMLElement[]
  check(list, container, children, items, ids)
  if (!container) return 0
  if (!active.drag)
    for (const id of list.selection) if (!ids.has(id) || !element.multiple) list.selection.delete(id)

  const listed = describeContainer(list, container, children)
  const stop = tabStop(list, items)
  if (stop) stops.set(list, stop)
  const isItem = new Set(items)
  for (const child of children) {
    const role: Marks = listed ? { role: "listitem" } : {}
    if (isItem.has(child)) describeItem(list, child, role, child === stop)
    else set(child, role)
  }
  return items.length
}

/** Returns whether the children need the role of a list item. */
function describeContainer({ element }: ListModel, container: Element, children: Element[]): boolean {
  // Tables, `ul` and the server's own roles stay as they are. A heading or a button cannot be a list item.
  const native = container.matches("ul,ol,menu,thead,tbody,tfoot,tr") || !!serverRole(container)
  const listed = children.every(
    (child) =>
      /^(div|span|li|p)$|-/.test(child.localName) && (serverRole(child) ?? "listitem") === "listitem",
  )
  set(container, native ? {} : { role: listed ? "list" : "group" })
  if (container !== element) set(element, labelOf(element) && !serverRole(element) ? { role: "group" } : {})
  return listed && !native
}

function tabStop(list: ListModel, items: HTMLElement[]): HTMLElement | undefined {
  const isReachable = (item: HTMLElement): boolean =>
    !item.hidden && !!list.grip(item) && !movedBy(PREVIEW, item)
  // An item that comes from another list brings the focus with it, and no `focusin`.
  const { activeElement } = rootOf(list.element)
  const [focused, itsList] = itemAround(activeElement)
  if (itsList === list && list.grip(focused) === activeElement && isReachable(focused))
    list.stop = idOf(focused)
  const chosen = list.stop === undefined ? undefined : items.find((item) => idOf(item) === list.stop)
  return chosen && isReachable(chosen) ? chosen : items.find(isReachable)
}

function describeItem(list: ListModel, item: HTMLElement, role: Marks, isStop: boolean): void {
  const { disabled, selectedClass, handle, container, locked, filter } = list.element
  const grip = list.grip(item)
  const selected = list.selection.has(idOf(item))
  const gripMarks: Marks = {
    ...(!disabled && { tabindex: isStop ? "0" : "-1" }),
    // The host's own styles find the grips of a plain list.
    ...(!disabled &&
      (handle || container || locked || filter) &&
      list.canLift(item) && { "data-lv-grip": "" }),
    // A list item cannot have `aria-selected`.
    ...(selected && { "aria-description": phrase(list, "member") }),
  }
  set(item, {
    ...role,
    ...(grip === item && gripMarks),
    ...(selected && { "data-lv-selected": "", class: words(selectedClass ?? "drag-selected") }),
  })
  for (const part of list.partsOf(item, "filter")) set(part, { "data-lv-filtered": "" })
  for (const control of list.partsOf(item, "pick"))
    if (control !== grip)
      set(control, { ...(isPlain(control) && { role: "button" }), ...iconMarks(list, control, item) })
  if (grip && grip !== item) set(grip, { ...gripMarks, ...iconMarks(list, grip, item) })
}

/** An icon is a button to a screen reader, and needs a name. */
function iconMarks(list: ListModel, control: Element, item: HTMLElement): Marks {
  if (/[\p{L}\p{N}]/u.test(control.textContent!) || control.querySelector("a,button,input,[alt]")) return {}
  const needsName = (isPlain(control) || control.matches("button")) && !unmarked(control, "aria-label")
  return {
    ...(isPlain(control) && { role: "button" }),
    ...(needsName && { "aria-label": phrase(list, "handle", { items: [item] }) }),
  }
}

function isPlain(element: Element): boolean {
  return element.matches("span,div,i,svg") && !serverRole(element)
}

function check(
  list: ListModel,
  container: Element | null,
  children: Element[],
  items: HTMLElement[],
  ids: Set<string>,
): void {
  const { element } = list
  const selector = list.selector("items")
  if (!container && list.selector("container") !== NOTHING)
    report(
      element,
      `has container="${element.container}", which matches nothing inside it. Correct the selector.`,
    )
  if (children.some((child) => !child.id && (!selector || child.matches(selector))))
    report(element, "has an item with no id. Give it one, or leave it out with the items attribute.")
  if (Math.min(ids.size, new Set(items.map(({ id }) => id)).size) < items.length)
    report(element, "has items with the same id or data-id. Give each its own.")
}

function serverRole(element: Element): string | null {
  return element.hasAttribute("role") ? unmarked(element, "role") : null
}

function set(element: Element, marks: Marks): void {
  const summary = JSON.stringify(marks)
  if (summary === (written.get(element) ?? "{}")) return
  written.set(element, summary)
  mark(element, written, marks)
}
