interface Visits {
  atFirstStop(): void
  /** Runs once, if the event got as far as the first stop. */
  atLastStop(): void
}

/** Follows an event that is on its way down, as it comes back up through `stops`, after their own listeners. */
export function followEvent(event: Event, stops: EventTarget[], visits: Visits): void {
  const listening = new AbortController()
  let arrived = false
  const end = (): void => {
    listening.abort()
    clearTimeout(timer)
    if (arrived) visits.atLastStop()
  }
  // `stopImmediatePropagation()` hides the last stop, and then `respondWith` comes too late to count.
  const timer = setTimeout(end)
  const pass = (passing: Event): void => {
    if (passing !== event) return
    if (!arrived) visits.atFirstStop()
    arrived = true
    if (event.cancelBubble || event.currentTarget === stops.at(-1)) end()
  }
  for (const stop of stops) stop.addEventListener(event.type, pass, { signal: listening.signal })
}
