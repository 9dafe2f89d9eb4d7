/** `phx-debounce` and `phx-throttle`, as LiveView means them, but apart for each word of `lv-on`. */
import { report, type Reply } from "./protocol.js"
import type { Route } from "./routes.js"

interface Pause {
  /** A throttle lets another key through. */
  key?: string
  /** Ends the pause with the outcome of a later event. */
  yieldTo(outcome: Promise<Reply>): void
}

const DEFAULT_DELAY = 300
const pausesOf = new WeakMap<Element, Map<Route, Pause>>()

/** Calls `push` now, later or never. Debounced events share the last one's outcome. A dropped one is rejected. */
export function pace(
  element: Element,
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
  const throttles = debounce === null
  if (throttles && earlier && earlier.key === key) return dropped()

  const outcome = new Promise<Reply>((resolve) => {
    const stop = (): void => {
      clearTimeout(timer)
      element.removeEventListener("focusout", end)
    }
    const end = (): void => {
      stop()
      pauses.delete(route)
      if (!throttles) resolve(element.isConnected ? push() : dropped())
    }
    const timer = isNaN(delay) ? undefined : setTimeout(end, delay)
    element.addEventListener("focusout", end)
    pauses.set(route, {
      key,
      yieldTo(later) {
        stop()
        resolve(later)
      },
    })
    if (throttles) resolve(push())
  })
  earlier?.yieldTo(outcome)
  return outcome
}

function dropped(): Promise<never> {
  return Promise.reject(new Error("dropped"))
}
