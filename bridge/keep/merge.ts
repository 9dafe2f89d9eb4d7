/** The three-way merge of one attribute. `null` stands for an attribute that is absent. */

export interface Versions {
  /** What the server rendered last time. */
  last: string | null
  /** What it renders now. */
  next: string | null
  /** What the element has. */
  live: string | null
}

/** A document in which no element is upgraded, and nothing loads. */
export function inertDocument(): Document {
  return (inert ??= document.createElement("template").content.ownerDocument)
}
let inert: Document | undefined

/** The server's change wins, and otherwise the element's stays: by token in `class`, and by property in `style`. */
export function merge(name: string, versions: Versions): string | null {
  const { last, next, live } = versions
  if (next === last) return live
  if (live === last) return next
  if (name === "class") return mergeClass(versions)
  if (name === "style") return mergeStyle(versions)
  return next
}

/**
 * What the server rendered, judged from its new markup and from a value that the element may have changed
 * before anyone watched. What the new markup does not mention is taken for the element's.
 */
export function guessLast(name: string, seen: string | null, next: string | null): string | null {
  if (next === null) return null
  if (name === "class") {
    const rendered = tokensOf(next)
    return tokensOf(seen)
      .filter((token) => rendered.includes(token))
      .join(" ")
  }
  // With no last render, every property that the server has now is its change.
  return name === "style" ? null : seen
}

export function tokensOf(value: string | null): string[] {
  return value?.match(/\S+/g) ?? []
}

function mergeClass({ last, next, live }: Versions): string | null {
  const before = new Set(tokensOf(last))
  const after = new Set(tokensOf(next))
  const merged = new Set(tokensOf(live))
  for (const token of before) {
    if (!after.has(token)) merged.delete(token)
  }
  for (const token of after) {
    if (!before.has(token)) merged.add(token)
  }
  return [...merged].join(" ") || (next === null ? null : "")
}

function mergeStyle({ last, next, live }: Versions): string | null {
  const before = parseStyle(last)
  const after = parseStyle(next)
  const merged = parseStyle(live)
  for (const property of before) {
    if (![...after].includes(property)) merged.removeProperty(property)
  }
  for (const property of propertiesOf(after)) {
    const value = after.getPropertyValue(property)
    const priority = after.getPropertyPriority(property)
    const changed =
      value !== before.getPropertyValue(property) || priority !== before.getPropertyPriority(property)
    if (value && changed) merged.setProperty(property, value, priority)
  }
  return merged.cssText || (next === null ? null : "")
}

function parseStyle(text: string | null): CSSStyleDeclaration {
  const { style } = inertDocument().createElement("div")
  style.cssText = text ?? ""
  return style
}

/** The longhands, and the shorthands that hold a `var()`: the longhands of those have no value to read. */
function propertiesOf(style: CSSStyleDeclaration): string[] {
  const written = style.cssText.match(/[\w-]+(?=:)/g) ?? []
  return [...written.filter((property) => style.getPropertyValue(property).includes("var(")), ...style]
}
