/** Parses `lv-on` and `lv-handle`. */
import { report } from "./protocol.js"

/** One word of the attribute: `from`, `from->to`, `from->to()` or `from->.to`. */
export interface Route {
  from: string
  to: string
  kind: "event" | "method" | "property"
}

type Parsed = { routes: Route[]; malformed: string[] }

/** "a -> b" is one bad word: pushing "a" and "b" instead could crash the view. */
const WORDS = /(?:\s*->\s*|\S)+/g
const ROUTE = /^([^\s.(),>][^\s(),>]*?)(?:->(\.)?([^\s.(),>][^\s(),>]*)(\(\))?)?$/

/** Each word that is given once or more yields one route. Only `lv-handle` may name `members`. */
export function parseRoutes(source: string, members: boolean): Parsed {
  const parsed: Parsed = { routes: [], malformed: [] }
  for (const word of new Set(source.match(WORDS))) {
    const [, from, dot, to = from, call] = ROUTE.exec(word) ?? []
    if (!from || (members ? dot && call : dot || call)) parsed.malformed.push(word)
    else parsed.routes.push({ from, to: to!, kind: dot ? "property" : call ? "method" : "event" })
  }
  return parsed
}

/** By attribute and value, since a page repeats a few of them on many elements. */
const cache = { "lv-on": new Map<string, Parsed>(), "lv-handle": new Map<string, Parsed>() }

/** An element's routes, which stay the same objects until the attribute changes. */
export function routesOf(element: Element, attribute: keyof typeof cache): Route[] {
  const source = element.getAttribute(attribute) ?? ""
  const members = attribute === "lv-handle"
  const parsed = cache[attribute].get(source) ?? parseRoutes(source, members)
  cache[attribute].set(source, parsed)
  for (const word of parsed.malformed) {
    const forms = members ? "a, a->b, a->method() or a->.property" : "a or a->b"
    report(element, `has "${word}" in ${attribute}. Write ${forms}, with spaces only between them.`)
  }
  return parsed.routes
}
