/** Parses `lv-on` and `lv-handle`. */
import { report } from "./protocol.js"

export type RouteAttribute = "lv-on" | "lv-handle"

/** What the brackets after an event's name in `lv-on` say. */
export interface Modifiers {
  self: boolean
  prevent: boolean
  stop: boolean
  /** Values of `event.key`, in lower case. With none, any key counts. */
  keys: string[]
}

/** One word of the attribute: `from(modifiers)`, and then `->to`, `->to()`, `->.to` or `->exec(to)`. */
export interface Route {
  from: string
  to: string
  kind: "event" | "method" | "property" | "exec"
  modifiers?: Modifiers
}

interface Parsed {
  routes: Route[]
  malformed: string[]
}

/** "a -> b" is one bad word: pushing "a" and "b" instead could crash the view. */
const WORDS = /(?:\s*->\s*|\([^()]*\)|\S)+/g
const NAME = String.raw`[^\s.(),>][^\s(),>]*`
const WORD = new RegExp(String.raw`^(${NAME}?)((?:\([^()]+\))*)(?:->(\S+))?$`)
const DESTINATIONS = {
  event: new RegExp(`^(${NAME})$`),
  method: new RegExp(String.raw`^(${NAME})\(\)$`),
  property: new RegExp(String.raw`^\.(?!__proto__$)(${NAME})$`),
  exec: new RegExp(String.raw`^exec\((${NAME})\)$`),
}

const KEY_EVENT = /^key(down|up|press)$/
/** One character, or a name as `event.key` has it. */
const KEY = /^(.|[A-Z][A-Za-z\d]+)$/u
/** `phx-key` takes any case. Other words in lower case are more likely a mistyped modifier. */
const COMMON_KEY = /^(enter|escape|space|tab|backspace|delete|home|end|(arrow|page)(up|down|left|right))$/i

/** Each word that is given once or more yields one route. Only `lv-handle` may name `members`. */
export function parseRoutes(source: string, members: boolean): Parsed {
  const parsed: Parsed = { routes: [], malformed: [] }
  for (const word of new Set(source.match(WORDS))) {
    const route = parseWord(word, members)
    if (route) parsed.routes.push(route)
    else parsed.malformed.push(word)
  }
  return parsed
}

function parseWord(word: string, members: boolean): Route | undefined {
  const [, from, brackets, destination] = WORD.exec(word) ?? []
  if (!from) return
  const route = parseDestination(from, destination ?? from, members)
  if (!route || !brackets) return route
  const modifiers = members ? undefined : parseModifiers(from, brackets)
  return modifiers && { ...route, modifiers }
}

function parseDestination(from: string, destination: string, members: boolean): Route | undefined {
  const kinds: Route["kind"][] = members ? ["event", "method", "property"] : ["event", "exec"]
  for (const kind of kinds) {
    const to = DESTINATIONS[kind].exec(destination)?.[1]
    if (to) return { from, to, kind }
  }
}

/** Reads `(a,b)` and `(a)(b)` alike. */
function parseModifiers(event: string, brackets: string): Modifiers | undefined {
  const modifiers: Modifiers = { self: false, prevent: false, stop: false, keys: [] }
  for (const written of brackets.slice(1, -1).split(/,|\)\(/)) {
    const name = written.trim()
    if (name === "self" || name === "prevent" || name === "stop") {
      modifiers[name] = true
    } else if (KEY_EVENT.test(event) && (KEY.test(name) || COMMON_KEY.test(name))) {
      const key = name.toLowerCase()
      modifiers.keys.push(key === "space" ? " " : key)
    } else {
      return undefined
    }
  }
  return modifiers
}

const CURES = {
  "lv-on":
    "Write a or a->b, or a->exec(attribute), with spaces only between them. " +
    "After a, brackets may hold self, prevent and stop, and for a key event a key such as Enter.",
  "lv-handle": "Write a, a->b, a->method() or a->.property, with spaces only between them.",
}
const MAX_CACHED = 256
/** By attribute and value, since a page repeats a few of them on many elements. */
const caches = { "lv-on": new Map<string, Parsed>(), "lv-handle": new Map<string, Parsed>() }

/** An element's routes. Each word that is none gets a message. */
export function routesOf(element: Element, attribute: RouteAttribute): Route[] {
  const source = element.getAttribute(attribute)
  if (!source) return []
  const cache = caches[attribute]
  let parsed = cache.get(source)
  if (!parsed) {
    if (cache.size >= MAX_CACHED) cache.clear()
    parsed = parseRoutes(source, attribute === "lv-handle")
    cache.set(source, parsed)
  }
  for (const word of parsed.malformed) report(element, `has "${word}" in ${attribute}. ${CURES[attribute]}`)
  return parsed.routes
}

/** Every route of this attribute on the page. */
export function routesOnPage(attribute: RouteAttribute): Route[] {
  return [...document.querySelectorAll(`[${attribute}]`)].flatMap((element) => routesOf(element, attribute))
}
