/** Builds what goes to the server. */

const MAX_BYTES = 1e6
const MAX_DEPTH = 32

/** Whether a script made this event up. Libraries such as Web Awesome extend `Event`, not `CustomEvent`. */
export function isCustom(event: Event): event is CustomEvent<unknown> {
  return !event.isTrusted && !(event instanceof UIEvent)
}

/** The rest of the name, and the value, of each attribute whose name starts with `prefix`. */
export function attributesStarting(element: Element, prefix: string): [string, string][] {
  return [...element.attributes]
    .filter(({ name }) => name.startsWith(prefix))
    .map(({ name, value }) => [name.slice(prefix.length), value])
}

/** `phx-value-*`, then the control's state, then the event's `detail`. */
export function payloadOf(element: Element, event: Event): object {
  return {
    ...Object.fromEntries(attributesStarting(element, "phx-value-")),
    ...(stateOf(element) ?? stateOf(event.target)),
    ...detailOf(event),
  }
}

function detailOf(event: Event): object {
  const detail = isCustom(event) ? event.detail : undefined
  if (detail === undefined || detail === null) return {}
  // Arrays, nodes, dates and primitives all have another tag.
  const isRecord = Object.prototype.toString.call(detail) === "[object Object]"
  return isRecord ? detail : { value: detail }
}

function stateOf(target: EventTarget | null): object | undefined {
  // The `value` of an <li> is its number, and that of a form is its field of that name.
  if (!(target instanceof Element) || target.matches("li,form")) return undefined
  const state: { value?: unknown; checked?: boolean } = {}
  const value = valueOf(target)
  if (value !== undefined) state.value = value
  if (isCheckable(target)) state.checked = target.checked
  return Object.keys(state).length ? state : undefined
}

function valueOf(element: Element & { value?: unknown }): unknown {
  if (element instanceof HTMLSelectElement && element.multiple) {
    return [...element.selectedOptions].map(({ value }) => value)
  }
  return element.value
}

function isCheckable(element: Element & { checked?: unknown }): element is Element & { checked: boolean } {
  return typeof element.checked === "boolean" && !element.matches("input:not([type=checkbox],[type=radio])")
}

/** A copy as plain JSON data, with each node's id in its place. Throws on what would harm the socket. */
export function toData(payload: unknown): unknown {
  const depths = new Map<unknown, number>()
  // Never more than the true size. It ends the walk of a huge payload early.
  let size = 0
  const json = JSON.stringify(payload, function (this: unknown, key, member: unknown) {
    const value = member instanceof Node ? idOf(member) : member
    size += leastSizeOf(value) + (Array.isArray(this) ? 0 : key.length)
    checkSize(size)
    if (value && typeof value === "object") {
      const depth = (depths.get(this) ?? 0) + 1
      if (depth > MAX_DEPTH) throw new Error("payload over 32 levels deep")
      depths.set(value, depth)
    }
    return value
  })
  checkSize(new TextEncoder().encode(json).length)
  return JSON.parse(withoutLoneSurrogates(json))
}

function idOf(node: Node): string | null {
  return node instanceof Element && node.id ? node.id : null
}

function leastSizeOf(value: unknown): number {
  if (typeof value === "string") return value.length || 1
  if (ArrayBuffer.isView(value) && "length" in value) return Number(value.length) || 1
  return 1
}

function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) throw new Error("payload over 1 MB")
}

/** Half a surrogate pair, as left by cutting a string inside an emoji, makes the server drop the socket. */
function withoutLoneSurrogates(json: string): string {
  // `JSON.stringify` escapes only the lone ones. An escaped backslash is passed over, lest it start a match.
  return json.replace(/\\\\|\\ud[89a-f]../g, (escape) => (escape === "\\\\" ? escape : "\ufffd"))
}
