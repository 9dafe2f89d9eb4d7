/** Works out the order that the server means its streams to have. It knows ids only, and no DOM. */
import type { StreamChange } from "../../../bridge/protocol.js"
import { repin } from "../../shared/pins.js"
import { indexOfGap, type Gap } from "../model/place.js"

/** The DOM ids of each container's children, by the container's id. */
export type Orders = Map<string, string[]>

/** An item's DOM id, and the server's id, by which it is found if it has since been rendered anew. */
interface Item {
  id: string
  key: string
  pagedOut?: boolean
}

/** A drop that the server made and did not render. */
export interface Move extends Gap {
  items: Item[]
  /** The item that the only one trades places with. */
  swap?: Item
  /** The containers that the items may be in. */
  from: string[]
  to: string
  /** The index that each locked item keeps, by the server's id. */
  pins?: Map<string, number>
}

export type Step =
  | { type: "snapshot"; container: string; children: string[] }
  | { type: "patch"; diff: number; changes: Map<string, StreamChange> }
  | { type: "move"; move: Move }

export interface Cast {
  /** The server's id of each item, by DOM id. */
  keys: Map<string, string>
  /** The children that are in no stream, such as a placeholder. They count in an `at`, and never leave. */
  fixed: Set<string>
}

export function replay(steps: Step[], cast: Cast): Orders {
  const orders: Orders = new Map()
  /** The server's ids of the items that have moved with no render. */
  const moved = new Set<string>()
  for (const step of steps) {
    if (step.type === "snapshot") orders.set(step.container, [...step.children])
    else if (step.type === "patch") {
      evictRenamed(orders, step.changes, moved, cast)
      applyPatch(orders, step.changes, cast)
    } else {
      for (const { key } of step.move.items.concat(step.move.swap ?? [])) moved.add(key)
      applyMove(orders, step.move, cast)
    }
  }
  return orders
}

/** A moved item keeps its old stream's DOM id only until its new stream renders it. */
function evictRenamed(
  orders: Orders,
  changes: Map<string, StreamChange>,
  moved: Set<string>,
  { keys }: Cast,
): void {
  for (const [container, { inserts }] of changes)
    for (const { id } of inserts) {
      const key = keys.get(id)
      if (key !== undefined && moved.has(key))
        keepOnly(orders, container, (other) => other === id || keys.get(other) !== key)
    }
}

/** Does as LiveView does, except that an item which is inserted into another stream goes there. */
function applyPatch(orders: Orders, changes: Map<string, StreamChange>, { fixed }: Cast): void {
  const existed = new Set([...orders.values()].flat())
  for (const [container, { reset, deletes }] of changes) {
    const deleted = new Set(deletes)
    keepOnly(orders, container, (id) => !deleted.has(id) && (!reset || fixed.has(id)))
  }
  for (const [container, change] of changes) {
    const inserts = change.inserts.filter(({ id, updateOnly }) => !updateOnly || existed.has(id))
    const arriving = new Set(inserts.map(({ id }) => id))
    for (const other of orders.keys())
      if (other !== container) keepOnly(orders, other, (id) => !arriving.has(id))
    for (const insert of inserts) {
      const children = orders.get(container)
      if (children && !children.includes(insert.id)) orders.set(container, inserted(children, insert, fixed))
    }
  }
}

function inserted(
  children: string[],
  { id, at, limit }: StreamChange["inserts"][number],
  fixed: Set<string>,
): string[] {
  const endsFixed = fixed.has(children.at(-1) ?? "")
  const end = endsFixed ? children.findIndex((child) => fixed.has(child)) : children.length
  children.splice(at < 0 ? end : at, 0, id)
  if (limit === null) return children
  const within = (index: number): boolean => (limit < 0 ? index >= children.length + limit : index < limit)
  return children.filter((child, index) => within(index) || fixed.has(child))
}

function applyMove(orders: Orders, move: Move, { keys }: Cast): void {
  if (!orders.has(move.to)) return
  const candidates = move.from.flatMap((container) => orders.get(container) ?? [])
  const find = ({ id, key, pagedOut }: Item): string[] => {
    const found = candidates.includes(id) ? id : candidates.find((other) => keys.get(other) === key)
    return found || pagedOut ? [found ?? id] : []
  }
  const moving = move.items.flatMap(find)
  if (!moving.length) return
  if (move.swap) return trade(orders, [...moving, ...find(move.swap)])
  for (const container of move.from) keepOnly(orders, container, (id) => !moving.includes(id))
  const children = orders.get(move.to)!
  const items = children.filter((id) => keys.has(id))
  const index = indexOfGap(
    move,
    items.map((id) => keys.get(id)!),
  )
  // After the last item, and so ahead of a placeholder.
  const at = index < items.length ? children.indexOf(items[index]!) : children.indexOf(items.at(-1)!) + 1
  children.splice(at, 0, ...moving)
  if (move.pins?.size)
    for (const container of move.from) restorePins(orders.get(container) ?? [], move.pins, keys)
}

function trade(orders: Orders, [one, other]: string[]): void {
  if (!one || !other) return
  const trades = new Map([
    [one, other],
    [other, one],
  ])
  for (const [container, children] of orders)
    orders.set(
      container,
      children.map((id) => trades.get(id) ?? id),
    )
}

function restorePins(children: string[], pins: Map<string, number>, keys: Cast["keys"]): void {
  const items = children.filter((id) => keys.has(id))
  const pinned = items.flatMap((id): [string, number][] =>
    pins.has(keys.get(id)!) ? [[id, pins.get(keys.get(id)!)!]] : [],
  )
  const order = repin(items, new Map(pinned))
  children.forEach((id, index) => keys.has(id) && (children[index] = order.shift()!))
}

function keepOnly(orders: Orders, container: string, test: (id: string) => boolean): void {
  const children = orders.get(container)
  if (children) orders.set(container, children.filter(test))
}
