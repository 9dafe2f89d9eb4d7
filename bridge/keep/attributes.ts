/** The attributes that were written on a kept element in the browser, and what the server rendered for each. */
import { commandsOn, isLiveViewAttribute, isLoadingClass } from "../internals/attributes.js"
import { guessLast, inertDocument, merge, tokensOf } from "./merge.js"

/** Some libraries override `getAttribute`, to answer for an attribute that they have moved elsewhere. */
export function readAttribute(element: Element, name: string): string | null {
  return element.getAttributeNS(null, name)
}

export function writeAttribute(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name)
  // A strict Content Security Policy lets a style be set only this way.
  else if (name === "style" && element instanceof HTMLElement) element.style.cssText = value
  else element.setAttribute(name, value)
}

/** No element gives itself one of these when it is upgraded. */
const ONLY_FROM_SERVER = /^(phx-|lv-|disabled$)/

export class WrittenAttributes {
  /** The server's last render of each. An attribute that is not here is still as the server rendered it. */
  readonly #rendered = new Map<string, string | null>()
  /** Those for which `#rendered` holds only the first value that was seen. */
  #unsure?: Set<string>
  readonly #element: Element

  constructor(element: Element) {
    this.#element = element
  }

  /** For an element that was upgraded before anyone watched: any of these attributes may be its own. */
  static unwatched(element: Element, suspects: string[]): WrittenAttributes {
    const attributes = new WrittenAttributes(element)
    const names = suspects.filter((name) => !ONLY_FROM_SERVER.test(name))
    for (const name of names) attributes.note(name, readAttribute(element, name))
    attributes.#unsure = new Set(names)
    return attributes
  }

  /** Notes a write. Only the first one tells what the server rendered. */
  note(name: string, rendered: string | null): void {
    if (!this.has(name) && !isLiveViewAttribute(this.#element, name)) this.#rendered.set(name, rendered)
  }

  has(name: string): boolean {
    return this.#rendered.has(name)
  }

  isUnsure(name: string): boolean {
    return !!this.#unsure?.has(name)
  }

  /** The server's last render of an attribute. */
  rendered(name: string): string | null {
    const value = this.#rendered.get(name)
    return value === undefined ? readAttribute(this.#element, name) : value
  }

  /** Gives a copy of the element the server's attributes. */
  resetOn(copy: Element): void {
    for (const [name, value] of this.#rendered) {
      if (readAttribute(copy, name) !== value) writeAttribute(copy, name, value)
    }
  }

  /**
   * Writes onto the server's new markup what the element is to keep, and returns the names of the attributes
   * that the server changed. The markup is read before `others` write on it, so their writes are not the server's.
   */
  mergeInto(to: Element, others: () => void): string[] {
    const changed = this.#takeRender(to)
    others()
    for (const [name, next] of this.#rendered) {
      const live = readAttribute(this.#element, name)
      const last = changed.has(name) ? changed.get(name)! : next
      const merged = merge(name, { last, next, live })
      if (merged === next) continue
      writeAttribute(to, name, name === "class" ? withPendingClasses(merged, next, to) : merged)
    }
    return [...changed.keys()]
  }

  /** Remembers the new render. Returns the last one's value of each attribute in which they differ. */
  #takeRender(to: Element): Map<string, string | null> {
    this.#replayCommands()
    const changed = new Map<string, string | null>()
    for (const [name, known] of this.#rendered) {
      const next = readAttribute(to, name)
      const last = this.isUnsure(name) ? guessLast(name, known, next) : known
      if (next !== known) this.#rendered.set(name, next)
      if (next === last) continue
      changed.set(name, last)
      // An element that moved the attribute elsewhere learns of its removal only from this call.
      if (next === null && readAttribute(this.#element, name) === null) this.#element.removeAttribute(name)
    }
    this.#unsure = undefined
    return changed
  }

  /** LiveView has run the element's JS commands on the new render. With the same on the last, they are no change. */
  #replayCommands(): void {
    const commands = commandsOn(this.#element)
    if (!commands) return
    const scratch = inertDocument().importNode(this.#element)
    this.resetOn(scratch)
    for (const apply of commands) apply(scratch)
    for (const name of this.#rendered.keys()) this.#rendered.set(name, readAttribute(scratch, name))
  }
}

/** The merged classes, with those that the `dom:` callbacks put on `to`, and with LiveView's say on its own. */
function withPendingClasses(merged: string | null, next: string | null, to: Element): string | null {
  const current = readAttribute(to, "class")
  const withOthers = merge("class", { last: next, next: current, live: merged })
  if (!withOthers?.includes("phx-")) return withOthers
  return tokensOf(withOthers)
    .filter((token) => !isLoadingClass(token) || to.classList.contains(token))
    .join(" ")
}
