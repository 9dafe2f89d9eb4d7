import { relocate } from "../../shared/relocate.js"

/** Puts nodes in this order in a parent, with the fewest moves. Its other children stay where they are. */
export function arrange(parent: Element, wanted: Element[]): void {
  const indexes = new Map([...parent.children].map((child, index) => [child, index]))
  const present = wanted.filter((node) => indexes.has(node))
  const staying = longestRising(present, (node) => indexes.get(node)!)
  const first = present.find((node) => staying.has(node)) ?? parent.firstElementChild
  wanted.forEach((node, index) => {
    if (!staying.has(node)) relocate(node, parent, index ? wanted[index - 1]!.nextElementSibling : first)
  })
}

/** The largest set of values whose ranks already rise. */
export function longestRising<Value>(values: Value[], rankOf: (value: Value) => number): Set<Value> {
  /** For each length, the value of lowest rank that ends a rising run of that length. */
  const ends: Value[] = []
  const before = new Map<Value, Value | undefined>()
  for (const value of values) {
    let [low, high] = [0, ends.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if (rankOf(ends[middle]!) < rankOf(value)) low = middle + 1
      else high = middle
    }
    before.set(value, ends[low - 1])
    ends[low] = value
  }
  const run = new Set<Value>()
  for (let value = ends.at(-1); value !== undefined; value = before.get(value)) run.add(value)
  return run
}
