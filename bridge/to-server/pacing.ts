/** `phx-debounce` and `phx-throttle`, as LiveView means them, but apart for each word of `lv-on`. */
import { defaultDelay } from "../internals/bindings.js"
import type { MountedHook } from "../internals/socket.js"
import { report, type Reply } from "../protocol.js"
import type { Route } from "../routes.js"

type Act = () => Promise<Reply>

interface Pacing {
  kind: "debounce" | "throttle"
  /** Milliseconds. With none, the pause lasts until the focus leaves. */
  delay?: number
}

/** The time for which one word of an element's `lv-on` waits. */
class Pause {
  static readonly #running = new WeakMap<Element, Map<string, Pause>>()

  /** A throttle lets another key through. */
  key?: string
  /** Settles the outcome of the debounced event that waits for this pause. */
  settle?: (outcome: Promise<Reply>) => void
  readonly #lifetime = new AbortController()

  static of(element: Element, word: string): Pause | undefined {
    return Pause.#running.get(element)?.get(word)
  }

  /** Takes the place of the word's earlier pause, which then never ends. */
  constructor(element: Element, word: string, delay: number | undefined, onEnd?: () => void) {
    const pauses = Pause.#running.get(element) ?? new Map<string, Pause>()
    const earlier = pauses.get(word)
    if (earlier) earlier.#lifetime.abort()
    Pause.#running.set(element, pauses.set(word, this))

    const { signal } = this.#lifetime
    const end = (): void => {
      this.#lifetime.abort()
      pauses.delete(word)
      onEnd?.()
    }
    if (delay !== undefined) {
      const timer = setTimeout(end, delay)
      signal.addEventListener("abort", () => clearTimeout(timer))
    }
    const endIfFocusLeft = ({ relatedTarget }: Event & { relatedTarget?: Node | null }): void => {
      if (!element.contains(relatedTarget ?? null)) end()
    }
    element.addEventListener("focusout", endIfFocusLeft, { signal })
  }
}

/** Calls `act` now, later or never. Debounced events share the last one's outcome. A dropped one is rejected. */
export function pace(
  bridge: MountedHook,
  element: Element,
  route: Route,
  event: Event,
  act: Act,
): Promise<Reply> {
  // LiveView never holds back the event that ends a pause.
  const endsPauses = event.type === "blur" || event.type === "focusout"
  const pacing = endsPauses ? undefined : pacingOf(bridge, element)
  if (!pacing) return act()
  const word = JSON.stringify(route)
  if (pacing.kind === "debounce") return debounce(element, word, pacing, act)
  return throttle(element, word, pacing, event, act)
}

function pacingOf(bridge: MountedHook, element: Element): Pacing | undefined {
  const kind = element.hasAttribute("phx-debounce") ? "debounce" : "throttle"
  const setting = element.getAttribute(`phx-${kind}`)
  if (setting === null) return undefined
  if (setting === "blur") return { kind: "debounce" }
  const delay = setting ? parseInt(setting) : defaultDelay(bridge, kind)
  if (!isNaN(delay)) return { kind, delay }
  report(element, `has "${setting}" in phx-debounce or phx-throttle. Write milliseconds.`)
}

function debounce(element: Element, word: string, { delay }: Pacing, act: Act): Promise<Reply> {
  const earlier = Pause.of(element, word)
  const outcome = new Promise<Reply>((settle) => {
    const pause = new Pause(element, word, delay, () => settle(element.isConnected ? act() : dropped()))
    pause.settle = settle
  })
  earlier?.settle?.(outcome)
  return outcome
}

function throttle(
  element: Element,
  word: string,
  { delay }: Pacing,
  event: Event & { key?: string },
  act: Act,
): Promise<Reply> {
  const earlier = Pause.of(element, word)
  if (earlier && earlier.key === event.key) return dropped()
  const pause = new Pause(element, word, delay)
  pause.key = event.key
  const outcome = act()
  // The server may have turned a debounce into a throttle.
  earlier?.settle?.(outcome)
  return outcome
}

function dropped(): Promise<never> {
  return Promise.reject(new Error("dropped"))
}
