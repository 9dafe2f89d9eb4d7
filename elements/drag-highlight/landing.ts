/** Turns a message's ids into elements. Nothing here visits all of a list's items. */
import { rootOf } from "../shared/dom.js"
import { listFor, listOf, type List } from "../shared/lists.js"
import type { Checked } from "./message.js"

/** Where a drag would put its items. */
export interface Landing {
  items: HTMLElement[]
  from: List
  list: List
  container: Element
  /** The item that they would land before. There is none at the end. */
  next?: Element
}

/** The element with this id, if it is inside `host`. */
export function find(host: Element, id?: string | null): HTMLElement | undefined {
  const element = id && rootOf(host).getElementById(id)
  return element && host.contains(element.parentNode) ? element : undefined
}

/** The first of `node` and its siblings in one direction that passes the test. */
export function seek(
  node: Element | null | undefined,
  step: "previousElementSibling" | "nextElementSibling",
  test: (node: Element) => unknown,
): Element | undefined {
  while (node && !test(node)) node = node[step]
  return node ?? undefined
}

export function lastItem(list: List, test = (_item: Element): boolean => true): Element | undefined {
  const last = list.container()?.lastElementChild
  return seek(last, "previousElementSibling", (node) => list.isItem(node) && test(node))
}

/** There is a landing only for a list's items, in a list inside `host` that would take them. */
export function landingOf(host: Element, place?: Checked): Landing | undefined {
  const held = find(host, place?.id)
  const from = held && listOf(held)
  if (!place || !from) return
  const prev = find(host, place.prev)
  const neighbour = find(host, place.next) ?? prev
  const list = place.list ? listFor(find(host, place.list) ?? null) : neighbour && listOf(neighbour)
  const next = place.next
    ? find(host, place.next)
    : prev && list?.isItem(prev)
      ? seek(prev.nextElementSibling, "nextElementSibling", (node) => list.isItem(node))
      : undefined
  const container = list?.container()
  const items = place.items.flatMap((id) => find(host, id) ?? []).filter((item) => from.isItem(item))
  if (
    list &&
    container &&
    host.contains(list.element) &&
    (next ? list.isItem(next) : !place.next) &&
    list.accepts(items, from)
  )
    return { items, from, list, container, next }
}
