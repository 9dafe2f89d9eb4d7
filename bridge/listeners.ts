const FIRST_SWEEP = 256

/**
 * One listener for each event name that the page uses. Nothing tells when a name's last user has gone, so the
 * unused ones are removed whenever their number has doubled.
 */
export class SharedListeners {
  readonly #lifetimes = new Map<string, AbortController>()
  readonly #listen: (name: string, signal: AbortSignal) => void
  readonly #namesInUse: () => string[]
  #sweepAt = FIRST_SWEEP

  constructor(listen: (name: string, signal: AbortSignal) => void, namesInUse: () => string[]) {
    this.#listen = listen
    this.#namesInUse = namesInUse
  }

  add(name: string): void {
    if (this.#lifetimes.has(name)) return
    if (this.#lifetimes.size >= this.#sweepAt) this.#sweep()
    const lifetime = new AbortController()
    this.#lifetimes.set(name, lifetime)
    this.#listen(name, lifetime.signal)
  }

  #sweep(): void {
    const used = new Set(this.#namesInUse())
    for (const [name, lifetime] of this.#lifetimes) {
      if (used.has(name)) continue
      lifetime.abort()
      this.#lifetimes.delete(name)
    }
    this.#sweepAt = Math.max(FIRST_SWEEP, used.size * 2)
  }
}
