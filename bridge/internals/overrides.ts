/** Members of live objects that answer differently for a while. They change no markup, so no observer sees them. */
export class Overrides {
  readonly #originals = new Map<object, Map<string, PropertyDescriptor | undefined>>()

  method(owner: object, name: string, value: (...args: never[]) => unknown): void {
    this.#define(owner, name, { value, writable: true })
  }

  accessor(owner: object, name: string, get: () => unknown, set?: (value: string) => void): void {
    this.#define(owner, name, { get, set })
  }

  restore(owner: object): void {
    const originals = this.#originals.get(owner)
    if (!originals) return
    this.#originals.delete(owner)
    for (const [name, original] of originals) {
      if (original) Reflect.defineProperty(owner, name, original)
      else Reflect.deleteProperty(owner, name)
    }
  }

  restoreAll(): void {
    for (const owner of this.#originals.keys()) this.restore(owner)
  }

  /** A member that its library has sealed stays as it is. */
  #define(owner: object, name: string, descriptor: PropertyDescriptor): void {
    const originals = this.#originals.get(owner) ?? new Map<string, PropertyDescriptor | undefined>()
    this.#originals.set(owner, originals)
    if (!originals.has(name)) originals.set(name, Object.getOwnPropertyDescriptor(owner, name))
    Reflect.defineProperty(owner, name, { ...descriptor, configurable: true })
  }
}
