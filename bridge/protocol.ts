/**
 * All that the bridge and an element know of each other: DOM events. An element that uses them needs no
 * import from LiveView, and still works on a page that has none.
 */
import { LIVE_LINK } from "./internals/names.js"

/** What the server put in `{:reply, map, socket}`, or `null` after `{:noreply, socket}`. */
export type Reply = Record<string, unknown> | null

/** A patch that LiveView is about to apply. */
export interface Patch {
  /** Whether the patch can change this node. */
  touches(node: Node): boolean
  /** Runs `callback` before each element is updated in this patch. What it writes on `to` ends up on `from`. */
  beforeUpdate(callback: (from: Element, to: Element) => void): void
  /** The elements that await a reply. LiveView copies them as they stand, and patches the copy meanwhile. */
  locked(): Element[]
}

/** A change in whether pushes from inside `root` can reach the server. */
export interface Connection {
  root: Element
  connected: boolean
}

/** The events that the bridge dispatches on `document`, with the `detail` of each. */
export interface Signals {
  "lv-patch-start": Patch
  /** The patch that mounts the first bridge ends without having started. */
  "lv-patch-end": null
  "lv-connection": Connection
  /** A diff has been applied, or a lock has ended. */
  "lv-progress": null
  /** An element asks for the facts, and the bridge fills them in. */
  "lv-facts": { facts?: Facts }
}

/** What one patch tells a stream's container to do: first the reset and the deletes, then each insert. */
export interface StreamChange {
  reset: boolean
  deletes: string[]
  /** An `at` of -1 is the end. A `limit` keeps that many children from the start or, below zero, from the end. */
  inserts: { id: string; at: number; limit: number | null; updateOnly: boolean }[]
}

/** What the bridge knows of the patch that is being applied. */
export interface PatchFacts {
  /** The number of its diff. The patch that ends a lock has that of the last diff which the lock held back. */
  readonly diff: number
  /** Whether it is the first of a connection, which renders its whole view anew. */
  readonly isJoin: boolean
  readonly changesStreams: boolean
  /** Whether the element is in the view that is being patched. */
  owns(element: Element): boolean
  /** It is known once the patch ends, also for a container that is locked. */
  changeOf(container: Element): StreamChange | undefined
}

/** What the bridge knows of LiveView. It numbers the server's diffs and replies in the order that they arrive. */
export interface Facts {
  /** The patch that is running, between `lv-patch-start` and `lv-patch-end`. */
  patch(): PatchFacts | undefined
  /** The number of the last message to arrive. */
  lastArrival(): number
  /** The number of the last reply that LiveView has passed on. */
  lastReply(): number
  /** The number of the reply to the next push, if the caller's own code makes one and it is answered. */
  nextReply(): Promise<number | undefined>
  /** Whether every diff up to this number has been applied, or never will be. */
  isApplied(number: number): boolean
  /** Whether LiveView holds the element's patches back until a reply. */
  isLocked(element: Element): boolean
  /** Whether the element's LiveView has yet to connect. */
  isJoining(element: Element): boolean
  /** Whether a stream put this child into its container. */
  isStreamed(node: Element): boolean
  /** Whether the server has removed this node, which stays for its `phx-remove` transition. */
  isLeaving(node: Element): boolean
  /** Makes an item part of the stream whose container it is now in. Returns whether that stream is known. */
  adopt(item: Element): boolean
  /** Removes a node as a patch would. */
  discard(node: Element): void
  /** Lets the patch that is about to update this parent move any of its children into the one before it. */
  allowNesting(parent: Element): void
  /** Calls back, outside patches, whenever a JS command may be about to read the element's classes. */
  beforeClassCommands(element: Element, callback: () => void): void
}

const WITHOUT_BRIDGE: Facts = {
  patch: () => undefined,
  lastArrival: () => 0,
  lastReply: () => 0,
  nextReply: async () => undefined,
  isApplied: () => true,
  isLocked: () => false,
  isJoining: () => false,
  isStreamed: () => false,
  isLeaving: () => false,
  adopt: () => true,
  discard: (node) => node.remove(),
  allowNesting() {},
  beforeClassCommands() {},
}

export function askFacts(): Facts {
  const question: Signals["lv-facts"] = {}
  emitSignal("lv-facts", question)
  return question.facts ?? WITHOUT_BRIDGE
}

export function emitSignal<Type extends keyof Signals>(type: Type, detail: Signals[Type]): void {
  document.dispatchEvent(new CustomEvent(type, { detail }))
}

/** With `first`, the listener runs before those that lack it. */
export function onSignal<Type extends keyof Signals>(
  type: Type,
  listener: (detail: Signals[Type]) => void,
  signal?: AbortSignal,
  { first = false } = {},
): void {
  const options = { signal, capture: first }
  document.addEventListener(type, (event) => listener((event as CustomEvent<Signals[Type]>).detail), options)
}

/** An event whose sender wants the server's answer. The bridge calls `respondWith` during the dispatch. */
export interface RequestEvent<Detail> extends CustomEvent<Detail> {
  respondWith(reply: Promise<Reply>): void
}

/** What came of a request. There is no `response` when nobody offered one. */
export interface RequestOutcome {
  cancelled: boolean
  response?: Promise<Reply>
}

/** Dispatches a cancelable, bubbling `RequestEvent`. The first listener to respond wins. */
export function request<Detail>(target: Element, type: string, detail: Detail): RequestOutcome {
  let response: Promise<Reply> | undefined
  const event: RequestEvent<Detail> = Object.assign(
    new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable: true }),
    { respondWith: (reply: Promise<Reply>) => void (response ??= Promise.resolve(reply)) },
  )
  return { cancelled: !target.dispatchEvent(event), response }
}

/** Whether LiveView acts on a click on this element, which it hears only if the click reaches the window. */
export function takesLiveClick(element: Element): boolean {
  return element.matches(`[phx-click],${LIVE_LINK}`)
}

const reported = new WeakMap<Element, Set<string>>()

/** Logs a mistake in the markup, once an element. `problem` says what is wrong and how to cure it. */
export function report(element: Element, problem: string): void {
  const seen = reported.get(element) ?? new Set()
  if (seen.has(problem)) return
  reported.set(element, seen.add(problem))
  const id = element.id && ` id="${element.id}"`
  console.error("%s", `lv-elements: <${element.localName}${id}> ${problem}`, element)
}
