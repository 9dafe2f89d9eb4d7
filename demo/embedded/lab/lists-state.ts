/** The twin of `DemoLab.Lists`. */
import type { attrs } from "../live/html.js"
import type { Params } from "../live/params.js"
import { place } from "../order.js"
import { read, write } from "../store.js"

export type Attributes = Parameters<typeof attrs>[0]
export interface Item {
  id: string
  text: string
  placed: string | number
  position: number
  attributes: Attributes
}
export type Lists = Record<string, { items: Item[]; reset: number; revision: number }>
type Pins = Record<string, number>

const SEED = { left: [..."abcd"], right: [..."xyz"], spare: [] }
export const NAMES = Object.keys(SEED)
/** Room for 32 moves into one gap. */
const GAP = 2 ** 32
let refs = 0

const topicOf = (roomTopic: string): string => `${roomTopic}:lists`

export function get(roomTopic: string): Lists {
  return read(topicOf(roomTopic), () => seed(roomTopic))
}

/** The new state, unless there was nothing to do. */
export function perform(roomTopic: string, command: Params): Lists | undefined {
  const changed = command.op === "seed" ? seed(roomTopic, ++refs) : change(get(roomTopic), command)
  if (!changed) return undefined
  const revision = ++refs
  const lists = Object.fromEntries(NAMES.map((name) => [name, { ...changed[name]!, revision }]))
  write(topicOf(roomTopic), lists)
  return lists
}

export function later(one: Lists, other: Lists): Lists {
  return other.left!.revision > one.left!.revision ? other : one
}

/** `lists` with one item as `source` has it, last in its list. */
export function copyItem(lists: Lists, source: Lists, id: string): Lists {
  return mapItems(lists, (items, name) => [
    ...items.filter((item) => item.id !== id),
    ...source[name]!.items.filter((item) => item.id === id),
  ])
}

function change(lists: Lists, command: Params): Lists | undefined {
  const id = String(command.id)
  const home = NAMES.find((key) => lists[key]!.items.some((item) => item.id === id))
  const name = String(command.list ?? home)
  const moved = home && lists[home]!.items.find((item) => item.id === id)
  const without = mapItems(lists, (items) => items.filter((item) => item.id !== id))
  const update = (map: (item: Item) => Item): Lists =>
    mapItems(lists, (items) => items.map((item) => (item.id === id ? map(item) : item)))
  const mark = (item: Item): Item => ({
    ...item,
    attributes: { ...item.attributes, ...(command.attributes as Attributes) },
  })
  const put = (item: Item): Lists => {
    const items = place(without[name]!.items, item, command)
    const [index, limit] = [items.indexOf(item), Number(command.limit)]
    items[index] = mark({ ...item, placed: ++refs, position: between(items[index - 1], items[index + 1]) })
    return { ...without, [name]: { ...lists[name]!, items: limit > 0 ? items.slice(0, limit) : items } }
  }
  switch (command.op) {
    case "delete":
      return without
    case "insert":
      return put(newItem(id))
    case "move":
      if (!moved) return undefined
      if (command.onto) return without
      return command.swap
        ? swap(lists, moved, String(command.swap))
        : repin(put(moved), command.locked as Pins)
    case "edit":
      return update((item) => ({ ...item, text: `${item.text}!` }))
    case "mark":
      return update(mark)
    case "reset": {
      const items = number(lists[name]!.items.toReversed())
      return { ...lists, [name]: { ...lists[name]!, items, reset: ++refs } }
    }
  }
}

function swap(lists: Lists, one: Item, id: string): Lists | undefined {
  const other = NAMES.flatMap((name) => lists[name]!.items).find((item) => item.id === id)
  if (!other) return undefined
  const replacing = (item: Item, by: Item): Item => ({ ...by, placed: ++refs, position: item.position })
  return mapItems(lists, (items) =>
    items.map((item) =>
      item === one ? replacing(one, other) : item === other ? replacing(other, one) : item,
    ),
  )
}

function repin(lists: Lists, pins: Pins = {}): Lists {
  return mapItems(lists, (items) => {
    const result = items.filter(({ id }) => !(id in pins))
    const pinned = items.filter(({ id }) => id in pins).sort((a, b) => pins[a.id]! - pins[b.id]!)
    for (const item of pinned) result.splice(pins[item.id]!, 0, item)
    if (result.every((item, index) => item === items[index])) return items
    for (const item of pinned) {
      const index = result.indexOf(item)
      const next = result.slice(index).find(({ id }) => !(id in pins))
      result[index] = { ...item, placed: ++refs, position: between(result[index - 1], next) }
    }
    return result
  })
}

function between(prev?: Item, next?: Item): number {
  if (prev && next) return Math.trunc((prev.position + next.position) / 2)
  if (prev) return prev.position + GAP
  return next ? next.position - GAP : 0
}

function mapItems(lists: Lists, map: (items: Item[], name: string) => Item[]): Lists {
  return Object.fromEntries(
    NAMES.map((name) => [name, { ...lists[name]!, items: map(lists[name]!.items, name) }]),
  )
}

function number(items: Item[]): Item[] {
  return items.map((item, index) => ({ ...item, position: index * GAP }))
}

function seed(roomTopic: string, reset = 0): Lists {
  const { options } = read<{ options?: { seed?: Record<string, string[]> } }>(roomTopic, () => ({}))
  return Object.fromEntries(
    Object.entries({ ...SEED, ...options?.seed }).map(([name, ids]) => [
      name,
      { items: number(ids.map(newItem)), reset, revision: 0 },
    ]),
  )
}

function newItem(id: string): Item {
  return { id, text: id, placed: id, position: 0, attributes: {} }
}
