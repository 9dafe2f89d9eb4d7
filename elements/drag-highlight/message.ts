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
  /** At the end of a list with no id: that list's last item. */
  prev?: string
  /** When several items move together: all of them. */
  items?: string[]
  /** Present when a drop would copy the items. */
  copy?: boolean
  /** The dragger's name, which the server adds. */
  label?: string
  /** The dragger's colour, which the server adds. */
  color?: string
}

/** A message that has been checked, with its gaps filled. */
export type Checked = DragMessage & { items: string[]; label: string; color: string }

export const MAX_ITEMS = 200

const isText = (value: unknown): value is string => typeof value === "string"

/** Checks what another client sent. A bad label or colour is left out; any other fault voids the message. */
export function check(input: unknown): Checked | undefined {
  const { drag, seq, phase, id, list, next, prev, items, copy, label, color } = Object(input)
  const others: unknown = items ?? []
  if (
    !(isText(drag) && drag.length <= 100 && Number.isSafeInteger(seq) && isText(id)) ||
    !["start", "move", "end", "cancel"].includes(phase) ||
    ![list, next, prev].every((value) => isText(value ?? "")) ||
    !(Array.isArray(others) && others.every(isText))
  )
    return
  const name = isText(label) ? cut(label) : ""
  return {
    drag,
    seq,
    phase,
    id,
    list,
    next,
    prev,
    items: [...new Set([...others.slice(0, MAX_ITEMS), id])],
    copy: !!copy,
    label: name,
    color: isColor(color) ? color : colorOf(name || drag),
  }
}

/** The first 100 characters, with no emoji cut in half. */
export function cut(text: string): string {
  return [...text.slice(0, 200)].slice(0, 100).join("")
}

/** Every property takes `inherit` and anything that holds a `var()`, which could hide a `url()`. */
function isColor(value: unknown): value is string {
  return isText(value) && value.length <= 100 && CSS.supports("color", value) && !CSS.supports("top", value)
}

function colorOf(text: string): string {
  return `hsl(${[...text].reduce((hue, letter) => ((hue + letter.charCodeAt(0)) * 137) % 359, 0)} 70% 42%)`
}
