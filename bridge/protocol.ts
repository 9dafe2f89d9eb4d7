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
}

export function emitSignal<Type extends keyof Signals>(type: Type, detail: Signals[Type]): void {
  document.dispatchEvent(new CustomEvent(type, { detail }))
}

export function onSignal<Type extends keyof Signals>(
  type: Type,
  listener: (detail: Signals[Type]) => void,
  signal?: AbortSignal,
): void {
  document.addEventListener(type, (event) => listener((event as CustomEvent<Signals[Type]>).detail), {
    signal,
  })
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
