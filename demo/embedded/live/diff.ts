/** LiveView's wire format: a tree of static text and values, and the difference between two of them. */

export type Part = string | number | Tree | Comprehension

export interface Tree {
  statics: readonly string[]
  parts: Part[]
}

/** A stream's rows and instructions. The client applies them once, so they are never compared. */
export interface Comprehension {
  rows: Part[]
  stream: unknown[]
  changed: boolean
}

export type Diff = Record<string, unknown>

/** LiveView 1.0 lists a comprehension's rows under `d`; later versions key them under `k`. */
export type Dialect = "listed" | "keyed"

/** What the client needs to get from `was` to `now`, or `undefined` when it needs nothing. */
export function diff(was: Part | undefined, now: Part, dialect: Dialect): Diff | string | number | undefined {
  if (typeof now !== "object") return was === now ? undefined : now
  if ("rows" in now) {
    if (!now.changed && typeof was === "object" && "rows" in was) return undefined
    const rows = now.rows.map((row) => diff(undefined, row, dialect))
    const keyed = { ...rows.map((row) => ({ 0: row })), kc: rows.length }
    return {
      s: ["", ""],
      stream: now.stream,
      ...(dialect === "keyed" ? { k: keyed } : { d: rows.map((row) => [row]) }),
    }
  }
  const alike = typeof was === "object" && "parts" in was && sameStatics(was, now)
  const changes = now.parts
    .map((part, index) => [index, diff(alike ? was.parts[index] : undefined, part, dialect)])
    .filter(([, change]) => change !== undefined)
  if (!alike) return { ...Object.fromEntries(changes), s: now.statics }
  return changes.length ? Object.fromEntries(changes) : undefined
}

function sameStatics({ statics: a }: Tree, { statics: b }: Tree): boolean {
  return a === b || (a.length === b.length && a.every((text, index) => text === b[index]))
}
