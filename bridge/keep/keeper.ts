/** `lv-keep`: watches the page for as long as it has the attribute, and merges each patch. */
import type { Morph } from "../internals/morph.js"
import type { LiveSocket } from "../internals/socket.js"
import { releaseHeldValues } from "../typing.js"
import { KeepingMorph } from "./morph.js"
import { ClientRecord } from "./record.js"
import { auditSetting } from "./scope.js"

const EVERYTHING = { subtree: true, childList: true, attributeOldValue: true }

export class Keeper {
  /** There is none while the page has no `lv-keep`. */
  #record?: ClientRecord
  readonly #observer = new MutationObserver((changes) => this.#record?.note(changes))

  constructor() {
    if (document.readyState !== "loading" && !document.querySelector("[lv-keep]")) return
    this.#record = new ClientRecord()
    this.#record.noteUnwatched()
    this.#observer.observe(document, EVERYTHING)
    if (document.readyState !== "loading") return
    // The parser's insertions look like an element's own.
    document.addEventListener("readystatechange", () => this.#record?.doubtChildren(), { once: true })
  }

  startMorph(liveSocket: LiveSocket, container: Element): Morph {
    const morph = this.#record
      ? new KeepingMorph(this.#record, this.#observer, liveSocket, container)
      : this.#watchForFirstUse()
    return {
      update: (from, to, others) => morph.update(from, to, others),
      end: () => {
        morph.end()
        releaseHeldValues()
        this.#review()
      },
    }
  }

  /** The patch may bring the page's first `lv-keep`, with elements that write on themselves as they arrive. */
  #watchForFirstUse(): Morph {
    this.#observer.observe(document, EVERYTHING)
    return { update: (_from, _to, others) => others(), end() {} }
  }

  #review(): void {
    const holders = document.querySelectorAll("[lv-keep]")
    holders.forEach(auditSetting)
    if (!holders.length) {
      this.#observer.disconnect()
      this.#record = undefined
    } else if (!this.#record) {
      this.#record = new ClientRecord()
      this.#record.note(withinNewNodes(this.#observer.takeRecords()))
    }
  }
}

/** The changes inside nodes that a patch added. The others are the patch's own. */
function withinNewNodes(changes: MutationRecord[]): MutationRecord[] {
  const moved = new Set<Node>()
  const added = new Set<Node>()
  for (const { addedNodes, removedNodes } of changes) {
    for (const node of removedNodes) moved.add(node)
    for (const node of addedNodes) {
      if (!moved.has(node)) added.add(node)
    }
  }
  const isNew = (node: Node | null): boolean =>
    !!node && (added.has(node) || (!moved.has(node) && isNew(node.parentNode)))
  return changes.filter(({ target }) => isNew(target))
}
