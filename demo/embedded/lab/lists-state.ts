/** The twin of `DemoLab.Lists`. */
import type { Params } from "../live/params.js"
import { place } from "../order.js"
import { read, write } from "../store.js"

export interface Item {
  id: string
  text: string
  placed: string | number
}
export type Lists = Record<string, { items: Item[]; reset: number }>

const SEED = { left: "abcd", right: "xyz", spare: "" }
export const NAMES = Object.keys(SEED)
let refs = 0

export const topicOf = (roomTopic: string): string => `${roomTopic}:lists`

export function get(roomTopic: string): Lists {
  return read(topicOf(roomTopic), seed)
}

/** False when there was nothing to do. */
export function perform(roomTopic: string, command: Params): boolean {
  const lists = change(get(roomTopic), command)
  if (lists) write(topicOf(roomTopic), lists)
  return !!lists
}

function change(lists: Lists, command: Params): Lists | undefined {
  const id = String(command.id)
  const name = String(command.list)
  const mapItems = (map: (items: Item[]) => Item[]): Lists =>
    Object.fromEntries(NAMES.map((key) => [key, { ...lists[key]!, items: map(lists[key]!.items) }]))
  const without = mapItems((items) => items.filter((item) => item.id !== id))
  const put = (item: Item): Lists => {
    const items = place(without[name]!.items, { ...item, placed: ++refs }, command)
    return { ...without, [name]: { ...lists[name]!, items: items.slice(0, command.limit as number) } }
  }
  switch (command.op) {
    case "seed":
      return seed()
    case "delete":
      return without
    case "insert":
      return put(newItem(id))
    case "move": {
      const item = NAMES.flatMap((key) => lists[key]!.items).find((other) => other.id === id)
      return item && put(item)
    }
    case "edit":
      return mapItems((items) =>
        items.map((item) => (item.id === id ? { ...item, text: `${item.text}!` } : item)),
      )
    case "reset":
      return { ...lists, [name]: { items: lists[name]!.items.toReversed(), reset: ++refs } }
  }
}

function seed(): Lists {
  return Object.fromEntries(
    Object.entries(SEED).map(([name, ids]) => [name, { items: [...ids].map(newItem), reset: ++refs }]),
  )
}

function newItem(id: string): Item {
  return { id, text: id, placed: id }
}
