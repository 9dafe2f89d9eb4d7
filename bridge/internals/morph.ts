/**
 * The part of a patch in which morphdom makes the page like the server's markup, and the means to steer it.
 * LiveView has no option for any of them, so each overrides the member that it or morphdom reads.
 */
import { LOCKED, PATCHED } from "./names.js"
import { Overrides } from "./overrides.js"
import type { LiveSocket } from "./socket.js"

export interface Morph {
  /** Runs before `from` is made like `to`. It calls `others`, which are the `dom:` callbacks. */
  update(from: Element, to: Element, others: () => void): void
  /** Runs when the page has changed, before any hook's `mounted` or `updated`. */
  end(): void
}

/** Calls `start` for each patch, after the `dom:` callbacks have readied the page for it. */
export function watchMorphs(liveSocket: LiveSocket, start: (container: Element) => Morph): void {
  const { triggerDOM } = liveSocket
  let morph: Morph | undefined
  let container: Element = document.documentElement
  const end = (): void => {
    const ended = morph
    morph = undefined
    ended?.end()
  }
  const current = (): Morph => {
    // A hook that throws aborts the patch, and LiveView then never ends it.
    if (!morph) queueMicrotask(end)
    return (morph ??= start(container))
  }
  document.addEventListener(PATCHED, end, true)
  liveSocket.triggerDOM = (callback, args) => {
    const others = (): void => triggerDOM.call(liveSocket, callback, args)
    if (callback === "onBeforeElUpdated" && args[0] !== args[1]) {
      current().update(args[0]!, args[1]!, others)
      return
    }
    if (callback === "onPatchStart" || callback === "onPatchEnd") end()
    others()
    if (callback !== "onPatchStart") return
    container = args[0] ?? container
    current()
  }
}

/** Steers one morph. */
export class Steering {
  readonly #overrides = new Overrides()
  readonly #ids = new Overrides()

  /** morphdom pairs elements by `id`, and replaces one whose id is not in the server's markup. */
  pairBy(element: Element, id: string): void {
    const write = (written: string): void => element.setAttribute("id", written)
    this.#ids.accessor(element, "id", () => id, write)
  }

  /** Gives an element its true `id` back once it is paired, before it reacts to its new attributes. */
  paired(element: Element): void {
    this.#ids.restore(element)
  }

  /**
   * LiveView takes a focused, form-associated element for a native input. It leaves its children stale, and
   * gives it a selection that it may have failed to read, which puts the caret at the start.
   */
  hideFocus(liveSocket: LiveSocket): void {
    this.#overrides.method(liveSocket, "getActiveElement", () => document.body)
  }

  /**
   * morphdom moves a node when a sibling comes or goes before it, which disconnects it. This moves the
   * siblings instead, to the same order.
   */
  holdInPlace(node: Element): void {
    const parent = node.parentElement
    const { insertBefore } = Node.prototype
    // An element that has its own way to insert a child also has its own idea of their order.
    if (parent?.insertBefore !== insertBefore) return
    const place = (child: Node, before: Node | null): Node => {
      if (child !== node || node.parentNode !== parent) return insertBefore.call(parent, child, before)
      const siblings: Node[] = [...parent.childNodes]
      const index = siblings.indexOf(node)
      const goal = before ? siblings.indexOf(before) : siblings.length
      const next = siblings[index + 1] ?? null
      for (const passed of siblings.slice(goal, index)) insertBefore.call(parent, passed, next)
      for (const passed of siblings.slice(index + 1, goal)) insertBefore.call(parent, passed, node)
      return node
    }
    this.#overrides.method(parent, "insertBefore", place)
    this.#overrides.method(parent, "appendChild", (child: Node) => place(child, null))
  }

  /** Has morphdom see only these nodes as an element's children. They may be anywhere inside it. */
  showOnly(parent: Element, children: ChildNode[]): void {
    this.#overrides.accessor(parent, "firstChild", () => children[0] ?? null)
    for (const [index, child] of children.entries()) {
      this.#overrides.accessor(child, "nextSibling", () => children[index + 1] ?? null)
    }
    if (children.every(({ parentNode }) => parentNode === parent)) return
    const { insertBefore, removeChild } = Node.prototype
    const containerOf = (child: Node | null): Node => child?.parentNode ?? parent
    this.#overrides.method(parent, "removeChild", (child: Node) =>
      removeChild.call(containerOf(child), child),
    )
    this.#overrides.method(parent, "insertBefore", (child: Node, before: Node | null) =>
      insertBefore.call(containerOf(before), child, before),
    )
  }

  /**
   * While an element is locked LiveView patches a clone of it, and later takes that clone for the server's
   * markup. `copierOf` may give a function that makes the clone in its place.
   */
  copyLocked(copierOf: (locked: Element) => (() => Node) | undefined): void {
    for (const locked of document.querySelectorAll(LOCKED)) {
      const copy = copierOf(locked)
      if (copy) this.#overrides.method(locked, "cloneNode", copy)
    }
  }

  end(): void {
    this.#overrides.restoreAll()
    this.#ids.restoreAll()
  }
}
