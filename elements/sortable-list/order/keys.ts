/** The order that `order-by` asks for. */

export interface Keyed {
  key: string
  id: string
}

export interface Rule {
  /** The attribute that holds each item's key. */
  attribute: string
  descending: boolean
}

const RULE = /^\s*([a-z_][\w-]*)(?:\s+(asc|desc))?\s*$/i
const INTEGER = /^[+-]?\d+$/
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i

export function parseRule(source: string): Rule | undefined {
  const [, name, direction] = RULE.exec(source) ?? []
  if (name) return { attribute: `data-${name}`, descending: direction?.toLowerCase() === "desc" }
}

/** Sorts by key, then by id. */
export function sortByKey<Row extends Keyed>(rows: Row[], descending: boolean): Row[] {
  const keys = comparable(rows.map(({ key }) => key))
  const ids = comparable(rows.map(({ id }) => id))
  const sign = descending ? -1 : 1
  return [...rows.keys()]
    .sort((a, b) => sign * (compare(keys[a]!, keys[b]!) || compare(ids[a]!, ids[b]!)))
    .map((index) => rows[index]!)
}

type Comparable = string | number | bigint

/** Numbers when all are numbers, with integers kept exact. Otherwise text, which compares by code unit. */
function comparable(texts: string[]): Comparable[] {
  if (!texts.every((text) => NUMBER.test(text))) return texts
  return texts.map((text) => (INTEGER.test(text) ? BigInt(text) : Number(text)))
}

function compare(a: Comparable, b: Comparable): number {
  if (a < b) return -1
  return a > b ? 1 : 0
}
