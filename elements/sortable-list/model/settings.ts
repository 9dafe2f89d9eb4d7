/** A list's attributes, as the element's properties hold them, and their parsing. */
import { report } from "../../../bridge/protocol.js"
import { DEFAULT_SETTLE } from "../../shared/lists.js"
import { parseNumber } from "../../shared/numbers.js"

/** `LvSortableList` documents each. */
export interface ListElement extends HTMLElement {
  group: string | null
  items: string | null
  handle: string | null
  container: string | null
  orientation: "vertical" | "horizontal" | null
  disabled: boolean
  filter: string | null
  locked: string | null
  dropOn: string | null
  pick: string | null
  dragFields: boolean
  noSort: boolean
  swap: boolean
  restDelay: number | null
  pull: "move" | "copy" | "none" | null
  put: string | null
  spill: "stay" | "cancel" | null
  max: number | null
  multiple: boolean
  sendOrder: boolean
  orderBy: string | null
  animation: number | null
  touchDelay: number | null
  settle: number | null
  dragClass: string | null
  ghostClass: string | null
  selectedClass: string | null
  messages: Partial<Record<string, string>> | null
}

const NUMBERS = {
  max: { attribute: "max", fallback: Infinity, endless: true },
  animation: { attribute: "animation", fallback: 150 },
  touchDelay: { attribute: "touch-delay", fallback: 250 },
  restDelay: { attribute: "rest-delay", fallback: 600, endless: true },
  settle: { attribute: "settle", fallback: DEFAULT_SETTLE, endless: true },
}
const SELECTORS = {
  items: "items",
  handle: "handle",
  container: "container",
  filter: "filter",
  locked: "locked",
  dropOn: "drop-on",
  pick: "pick",
}
const CHOICES = {
  spill: ["stay", "cancel"],
  pull: ["move", "copy", "none"],
  orientation: ["vertical", "horizontal"],
}

const CONTRADICTIONS: [(list: ListElement) => unknown, problem: string][] = [
  [
    ({ swap, pull }) => swap && pull === "copy",
    'has swap and pull="copy", but a copy has no place to trade. Remove one.',
  ],
  [
    ({ swap, dropOn }) => swap && dropOn,
    "has swap and drop-on, which both take a drop on an item. Remove one.",
  ],
  [
    ({ noSort, group, put, dropOn }) => noSort && !group && !put && !dropOn,
    "has no-sort, and no group or drop-on, so nothing can move. Add one, or write disabled.",
  ],
]

export type NumberName = keyof typeof NUMBERS
export type SelectorName = keyof typeof SELECTORS

/** What a selector that does not parse becomes. */
export const NOTHING = ":not(*)"

export function numberOf(element: ListElement, name: NumberName): number {
  return parseNumber(element, NUMBERS[name].attribute, element[name], NUMBERS[name])
}

export function selectorOf(element: ListElement, name: SelectorName): string | null {
  const selector = element[name]
  try {
    if (selector) element.matches(selector)
    return selector || null
  } catch {
    report(element, `has ${SELECTORS[name]}="${selector}", which is not a selector. Correct it.`)
    return NOTHING
  }
}

/** Reports the mistakes in a list's attributes before anyone drags. */
export function checkSettings(element: ListElement): void {
  for (const name of keysOf(NUMBERS)) numberOf(element, name)
  for (const name of keysOf(SELECTORS)) selectorOf(element, name)
  for (const name of keysOf(CHOICES)) {
    const [value, choices] = [element[name], CHOICES[name]]
    if (typeof value !== "string" || choices.includes(value)) continue
    report(element, `has ${name}="${value}". Write ${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}.`)
  }
  if (element.hasAttribute("messages") && !(element.messages instanceof Object))
    report(element, `has messages="${element.getAttribute("messages")}". Write a JSON object.`)
  for (const [contradicts, problem] of CONTRADICTIONS) if (contradicts(element)) report(element, problem)
}

function keysOf<Table extends object>(table: Table): (keyof Table)[] {
  return Object.keys(table) as (keyof Table)[]
}
