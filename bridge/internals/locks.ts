/** LiveView patches a copy of a locked element, and shows the copy when the lock ends. This makes that always so. */
import { onSignal } from "../protocol.js"
import { LOCK, LOCKED, PRIVATE } from "./names.js"
import { canWrap, wrap } from "./wrap.js"

export interface LockingView {
  /** Ends the view's locks, at a join. */
  dropPendingRefs(): void
  /** Locks elements for a push, under the number `ref`. */
  putRef(): unknown
  ref: number
}

type Lockable = Element & { [PRIVATE]?: Record<string, unknown> }

export function canMendLocks(view: LockingView): boolean {
  return canWrap(view, ["dropPendingRefs", "putRef"])
}

export function mendLocks(sample: LockingView): void {
  // LiveView 1.0 takes the number 0 for no lock, so the first push would look locked and hold nothing back.
  wrap(sample, "putRef", (proceed, view) => {
    view.ref ||= 1
    return proceed()
  })
  // A join ends every lock and leaves the copies, so the next lock would bring back what a stream held before.
  wrap(sample, "dropPendingRefs", (proceed) => {
    const locked = document.querySelectorAll<Lockable>(LOCKED)
    proceed()
    for (const element of locked) {
      if (element.matches(LOCKED)) continue
      delete element[PRIVATE]?.[LOCK]
      beforeNextPatch(element, () => disownTwins(element))
    }
  })
}

/** By then the elements have put back what they moved. */
function beforeNextPatch(element: Element, callback: () => void): void {
  const waiting = new AbortController()
  onSignal(
    "lv-patch-start",
    (patch) => {
      if (element.isConnected && !patch.touches(element)) return
      waiting.abort()
      callback()
    },
    waiting.signal,
  )
}

/**
 * A locked element keeps what the server has since rendered elsewhere. Of two nodes with one id morphdom removes
 * neither, or the wrong one. With no id, the old one goes as any other node does.
 */
function disownTwins(element: Element): void {
  const outside = [...document.querySelectorAll("[id]")].filter((node) => !element.contains(node))
  const ids = new Set(outside.map(({ id }) => id))
  for (const node of element.querySelectorAll("[id]")) if (ids.has(node.id)) node.removeAttribute("id")
}
