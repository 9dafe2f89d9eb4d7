/** Parses `lv-on` and `lv-handle`. */
import { report } from "./protocol.js"

/** One word of the attribute: `from`, `from->to`, `from->to()` or `from->.to`. */
export interface Route {
  from: string
  to: string
  kind: "event" | "method" | "property"
}

/** Each word that is given once or more yields one route. Only `lv-handle` may name `members`. */
export function parseRoutes(source: string, members = true): { routes: Route[]; malformed: string[] } {
  const routes: Route[] = []
  const malformed: string[] = []
  for (const word of new Set(source.match(/\S+/g))) {
    const [from, action, ...rest] = word.split("->") as [string, ...string[]]
    const kind = action?.endsWith("()") ? "method" : action?.startsWith(".") ? "property" : "event"
    const to = action?.slice(+(kind === "property"), kind === "method" ? -2 : undefined) ?? from
    const named = [from, to].every((name) => /^[^.(),>][^(),>]*$/.test(name))
    if (named && !rest.length && (members || kind === "event")) routes.push({ from, to, kind })
    else malformed.push(word)
  }
  // In "a -> b" the neighbours of the arrow are no events of their own, and pushing them could crash the view.
  return /\s->|->\s/.test(source.trim()) ? { routes: [], malformed: [source] } : { routes, malformed }
}

const parsed = {
  "lv-on": new WeakMap<Element, [source: string, routes: Route[]]>(),
  "lv-handle": new WeakMap<Element, [source: string, routes: Route[]]>(),
}

/** An element's routes, which stay the same objects until the attribute changes. */
export function routesOf(element: Element, attribute: keyof typeof parsed): Route[] {
  const source = element.getAttribute(attribute)
  if (!source) return []
  const known = parsed[attribute].get(element)
  if (known?.[0] === source) return known[1]
  const members = attribute === "lv-handle"
  const { routes, malformed } = parseRoutes(source, members)
  if (malformed.length) {
    const forms = members ? "a, a->b, a->method() or a->.property" : "a or a->b"
    report(
      element,
      `has "${malformed.join(" ")}" in ${attribute}. Write ${forms}, with spaces only between them.`,
    )
  }
  parsed[attribute].set(element, [source, routes])
  return routes
}
