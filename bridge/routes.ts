/** Parses `lv-on` and `lv-handle`. */

/** One word of the attribute: `from`, `from->to`, `from->to()` or `from->.to`. */
export interface Route {
  from: string
  to: string
  kind: "event" | "method" | "property"
}

export function parseRoutes(source: string): { routes: Route[]; malformed: string[] } {
  const routes: Route[] = []
  const malformed: string[] = []
  for (const word of source.match(/\S+/g) ?? []) {
    const [from, action = from, ...rest] = word.split("->") as [string, ...string[]]
    const kind = action.endsWith("()") ? "method" : action.startsWith(".") ? "property" : "event"
    const to = kind === "method" ? action.slice(0, -2) : kind === "property" ? action.slice(1) : action
    if (from && to && !rest.length) routes.push({ from, to, kind })
    else malformed.push(word)
  }
  return { routes, malformed }
}
