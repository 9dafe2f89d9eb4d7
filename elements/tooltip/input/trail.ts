import { TIP_ATTRIBUTE } from "../anchors.js"

const WATCHED = [TIP_ATTRIBUTE, `${TIP_ATTRIBUTE}-disabled`, "disabled"]

/** The elements that hold the pointer or the focus, innermost first. One of them may gain or lose a tooltip. */
export class Trail {
  readonly #observer: MutationObserver
  #path: Element[] = []

  constructor(onChange: () => void) {
    this.#observer = new MutationObserver(onChange)
  }

  get path(): Element[] {
    return this.#path
  }

  set path(path: Element[]) {
    if (path === this.#path) return
    this.#path = path
    this.#observer.disconnect()
    for (const element of path) this.#observer.observe(element, { attributeFilter: WATCHED })
  }
}
