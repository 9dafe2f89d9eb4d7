/** One step of a drag, as `lv-drag` reports it and `show()` takes it. The ids are DOM ids. */
export interface DragMessage {
  /** Unique to the gesture. */
  drag: string
  /** Counts up within the gesture. */
  seq: number
  /** `end` follows a drop that was accepted; `cancel` follows anything else. */
  phase: "start" | "move" | "end" | "cancel"
  /** The item that is held. */
  id: string
  /** The list that it is over, if that has an id. */
  list: string | null
  /** The item that it would land before, or `null` at the end. */
  next: string | null
  /** At the end of a list: its last item. Another browser's list may go on, with a longer page or no filter. */
  prev?: string
  /** The item that it would be dropped on or swapped with. */
  onto?: string
  /** When several items move together: all of them. */
  items?: string[]
  /** Present when a drop would copy the items. */
  copy?: boolean
  /** The dragger's name, which the server adds. */
  label?: string
  /** The dragger's colour, which the server adds. */
  color?: string
}

/** What a message says of the drag itself. */
export type Step = Omit<DragMessage, "drag" | "seq">

/** A message that has been checked. Its `items` always hold its `id`; its label and colour may be anything. */
export type Checked = DragMessage & { items: string[] }

export const MAX_ITEMS = 200

const isText = (value: unknown): value is string => typeof value === "string"

/** Checks what another client sent. */
export function check(input: unknown): Checked | undefined {
  const message = Object(input)
  const { drag, seq, phase, id, list, next, prev, onto, copy } = message
  const items: unknown = message.items ?? []
  if (
    [drag, id, list ?? "", next ?? "", prev ?? "", onto ?? ""].every(isText) &&
    drag.length <= 100 &&
    Number.isSafeInteger(seq) &&
    ["start", "move", "end", "cancel"].includes(phase) &&
    typeof (copy ?? false) === "boolean" &&
    Array.isArray(items) &&
    items.every(isText)
  )
    return { ...message, items: [...new Set([...items.slice(0, MAX_ITEMS), id])] }
}

export function samePlace(a: Step, b: Step): boolean {
  return a.list === b.list && a.next === b.next && a.prev === b.prev && a.onto === b.onto && a.copy === b.copy
}

/** The first 100 characters of a text, with no emoji cut in half. Anything else is empty. */
export function cut(text: unknown): string {
  return isText(text) ? [...text.slice(0, 200)].slice(0, 100).join("") : ""
}

/** The message's colour if it is one, else a hue that its label or its gesture picks. */
export function colorOf({ color, label, drag }: DragMessage): string {
  const value = cut(color)
  // Every property takes `inherit`, and anything that holds a `var()`, which could hide a `url()`.
  if (CSS.supports("color", value) && !CSS.supports("top", value)) return value
  const hue = [...(cut(label) || drag)].reduce((sum, letter) => ((sum + letter.charCodeAt(0)) * 137) % 359, 0)
  return `hsl(${hue} 70% 42%)`
}
