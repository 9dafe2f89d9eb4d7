/** `phx-debounce` and `phx-throttle`, as LiveView means them, but apart for each word of `lv-on`. */
import type { Bridge } from "./bridges.js"
import { onSignal, report, type Reply } from "./protocol.js"
import type { Route } from "./routes.js"

interface Pause {
  cancel(): void
  /** A throttle lets another key through. */
  key?: string
  /** The debounced events, which all get the outcome of the last one's push. */
  waiting: ((reply: Promise<Reply>) => void)[]
}

const DEFAULT_DELAY = 300
const pausesOf = new WeakMap<Element, Map<Route, Pause>>()

/** Calls `push` now, later or never. An event that a throttle drops is rejected. */
export function pace(
  element: Element,
  bridge: Bridge,
  route: Route,
  { key }: Event & { key?: string },
  push: () => Promise<Reply>,
): Promise<Reply> {
  const debounce = element.getAttribute("phx-debounce")
  const setting = debounce ?? element.getAttribute("phx-throttle")
  if (setting === null) return push()
  const delay = setting ? parseInt(setting) : DEFAULT_DELAY
  if (isNaN(delay) && debounce !== "blur") {
    report(element, `has "${setting}" in phx-debounce or phx-throttle. Write milliseconds.`)
    return push()
  }
  const pauses = pausesOf.get(element) ?? new Map<Route, Pause>()
  pausesOf.set(element, pauses)
  const earlier = pauses.get(route)
  if (debounce === null && earlier && earlier.key === key) return Promise.reject(new Error("throttled"))
  earlier?.cancel()
  const waiting = earlier?.waiting ?? []
  const cancel = wait(element, bridge, delay, () => {
    pauses.delete(route)
    const pushed = waiting[0] && push()
    for (const resolve of waiting) resolve(pushed!)
  })
  pauses.set(route, { cancel, key, waiting })
  return debounce === null ? push() : new Promise((resolve) => waiting.push(resolve))
}

/** Calls `done` after the delay, or sooner if the element loses focus, its place or its connection. */
function wait(element: Element, bridge: Bridge, delay: number, done: () => void): () => void {
  const listening = new AbortController()
  const cancel = (): void => {
    listening.abort()
    clearTimeout(timer)
  }
  const end = (): void => {
    cancel()
    done()
  }
  const timer = isNaN(delay) ? undefined : setTimeout(end, delay)
  element.addEventListener("focusout", end, listening)
  for (const signal of ["lv-patch-end", "lv-connection"] as const)
    onSignal(signal, () => (element.isConnected && bridge.connected) || end(), listening.signal)
  return cancel
}
