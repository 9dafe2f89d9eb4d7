/** Builds what goes to the server. */

const MAX_BYTES = 1e6
const MAX_DEPTH = 32

type Control = Partial<HTMLInputElement & Pick<HTMLSelectElement, "selectedOptions">>

/** Whether a script made this event up. Libraries such as Web Awesome extend `Event`, not `CustomEvent`. */
export function isCustom(event: Event): event is CustomEvent<unknown> {
  return !event.isTrusted && !(event instanceof UIEvent)
}

/** `phx-value-*`, then the control's state, then the event's `detail`. */
export function payloadOf(element: Element, event: Event): object {
  const values = [...element.attributes]
    .filter(({ name }) => name.startsWith("phx-value-"))
    .map(({ name, value }) => [name.slice("phx-value-".length), value])
  const detail = (isCustom(event) ? event.detail : null) ?? {}
  // Arrays, nodes, dates and primitives all have another tag.
  const isRecord = {}.toString.call(detail) === "[object Object]"
  return {
    ...Object.fromEntries(values),
    ...(stateOf(element) ?? stateOf(event.target as Element)),
    ...(isRecord ? detail : { value: detail }),
  }
}

function stateOf(element: Element | null): object | undefined {
  // The `value` of an <li> is its number, and that of a form is its field of that name.
  if (!element || element.matches("li,form")) return
  const { value, checked, multiple, selectedOptions } = element as Control
  const isCheckable =
    typeof checked === "boolean" && !element.matches("input:not([type=checkbox],[type=radio])")
  if (value === undefined && !isCheckable) return
  return {
    ...(value !== undefined && {
      value: multiple && element.matches("select") ? [...selectedOptions!].map(({ value }) => value) : value,
    }),
    ...(isCheckable && { checked }),
  }
}

/** A copy as plain JSON data, with each node's id in its place. Throws on what would harm the socket. */
export function toData(payload: unknown): unknown {
  const depths = new Map<unknown, number>()
  // Never more than the true size. It ends the walk of a huge payload early.
  let size = 0
  const check = (bytes: number): void => {
    if (bytes > MAX_BYTES) throw new Error("payload over 1 MB")
  }
  const json = JSON.stringify(payload, function (this: unknown, key, value: unknown) {
    if (value instanceof Node) value = (value as Element).id || null
    const length = typeof value === "string" || ArrayBuffer.isView(value) ? (value as string).length : 0
    check((size += (length || 1) + (Array.isArray(this) ? 0 : key.length)))
    if (value && typeof value === "object") {
      const depth = (depths.get(this) ?? 0) + 1
      if (depth > MAX_DEPTH) throw new Error("payload over 32 levels deep")
      depths.set(value, depth)
    }
    return value
  })
  check(new TextEncoder().encode(json).length)
  // Half a surrogate pair, as left by cutting a string inside an emoji, makes the server drop the socket.
  return JSON.parse(json.replace(/(\\\\)|\\ud[89a-f]../g, (_, backslash?: string) => backslash ?? "\ufffd"))
}
