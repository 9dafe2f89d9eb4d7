/**
 * Attributes and classes on nodes that the server owns. A patch removes whatever the server did not render,
 * so marks are written onto the incoming markup too, and the patch then leaves them be.
 */
import { askFacts, onSignal, type Patch } from "../../bridge/protocol.js"
import { words } from "./dom.js"

/** A string replaces the server's value; a list of tokens is added to it. */
export type Marks = Record<string, string | string[]>

interface Marked {
  owners: Map<object, Marks>
  /** For each marked attribute, the value that it has without the marks, and the one last written. */
  attributes: Map<string, { base: string | null; written: string | null }>
}

const marked = new WeakMap<Element, Marked>()
let observer: MutationObserver | undefined
/** Marked elements that are bare for the length of one patch. */
const bare = new Set<Element>()
/** The incoming elements that have their marks. */
const carried = new WeakSet<Element>()

/** Sets all of one owner's marks on an element, in place of its earlier ones. */
export function mark(element: Element, owner: object, marks: Marks): void {
  const known = marked.get(element)
  const record: Marked = known ?? { owners: new Map(), attributes: new Map() }
  if (!known) marked.set(element, record)
  record.owners.set(owner, marks)
  for (const name in marks) {
    if (record.attributes.has(name)) continue
    const base = element.getAttribute(name)
    record.attributes.set(name, { base, written: base })
    if (name === "class") askFacts().beforeClassCommands(element, () => bareForNow(element))
  }
  sync(element)
  // Only now, so that the first marks of a large page queue no records.
  if (!known) (observer ??= start()).observe(element, { attributes: true })
}

/** Takes one owner's marks off, and gives the server's values back. */
export function unmark(element: Element, owner: object): void {
  if (marked.get(element)?.owners.delete(owner)) sync(element)
}

/** An attribute's value as the server rendered it. */
export function unmarked(element: Element, name: string): string | null {
  sync(element)
  const state = marked.get(element)?.attributes.get(name)
  return state ? state.base : element.getAttribute(name)
}

function start(): MutationObserver {
  onSignal("lv-patch-start", startPatch)
  onSignal("lv-patch-end", () => {
    const elements = [...bare]
    bare.clear()
    elements.forEach(sync)
  })
  // For changes that come with no signal: the patch that mounts the bridge, a page with none, a script.
  return new MutationObserver((records) => records.forEach(({ target }) => sync(target as Element)))
}

function startPatch(patch: Patch): void {
  patch.beforeUpdate((from, to) => {
    carryOver(from, to)
    if (hasOwnHook(from)) for (const pair of markedPairs(from, to) ?? []) carryOver(...pair)
  })
  // LiveView copies a locked element and patches from that copy later, which would bring old marks back.
  for (const root of patch.locked()) {
    for (const element of [root, ...root.querySelectorAll("*")]) {
      if (!marked.has(element)) continue
      bare.add(element)
      sync(element)
    }
  }
}

/** Takes the marks off until the running code ends, so that it does not take a class of ours for the page's. */
function bareForNow(element: Element): void {
  if (bare.has(element)) return
  bare.add(element)
  sync(element)
  queueMicrotask(() => bare.delete(element) && sync(element))
}

/** LiveView compares all that is in a hook's element first, and runs `updated()` for any difference. */
function hasOwnHook(element: Element): boolean {
  const hook = element.getAttribute("phx-hook")
  return hook !== null && (hook !== "LiveBridge" || element.hasAttribute("lv-hooks"))
}

/** The marked descendants of `from`, each with its incoming twin, if the two trees have the same shape. */
function markedPairs(from: Element, to: Element, pairs: [Element, Element][] = []): typeof pairs | undefined {
  let [old, incoming] = [from.firstElementChild, to.firstElementChild]
  for (; old && incoming; [old, incoming] = [old.nextElementSibling, incoming.nextElementSibling]) {
    if (old.id !== incoming.id || old.localName !== incoming.localName) return
    // LiveView gives an incoming element the effects of JS commands only when it gets to it.
    if (marked.has(old) && hasSameBase(old, incoming)) pairs.push([old, incoming])
    if (!markedPairs(old, incoming, pairs)) return
  }
  return old || incoming ? undefined : pairs
}

function hasSameBase(from: Element, to: Element): boolean {
  return [...marked.get(from)!.attributes].every(([name, { base }]) => to.getAttribute(name) === base)
}

function carryOver(from: Element, to: Element): void {
  const record = marked.get(from)
  if (!record || carried.has(to)) return
  carried.add(to)
  bare.delete(from)
  for (const [name, state] of record.attributes) {
    state.base = to.getAttribute(name)
    write(to, name, (state.written = compose(record, name, state.base)))
  }
}

function sync(element: Element): void {
  const record = marked.get(element)
  if (!record) return
  for (const [name, state] of record.attributes) {
    const actual = element.getAttribute(name)
    if (actual !== state.written) state.base = rebase(name, state, actual)
    // Taking `tabindex` off the focused element would blur it.
    const off = bare.has(element) && !(name === "tabindex" && element === document.activeElement)
    write(element, name, (state.written = off ? state.base : compose(record, name, state.base)))
  }
}

/** The base after someone else wrote `actual`. An edit of a token list keeps our tokens, which are not theirs. */
function rebase(
  name: string,
  was: { base: string | null; written: string | null },
  actual: string | null,
): string | null {
  if (!/^class$|^aria-.+by$/.test(name) || actual === null) return actual
  const ours = words(was.written).filter((token) => !words(was.base).includes(token))
  return words(actual)
    .filter((token) => !ours.includes(token))
    .join(" ")
}

function compose(record: Marked, name: string, base: string | null): string | null {
  let value = base
  for (const marks of record.owners.values()) {
    const own = marks[name]
    if (typeof own === "string") value = own
    else if (own?.length) value = [...new Set([...words(value), ...own])].join(" ")
  }
  return value
}

function write(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name)
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value)
}
