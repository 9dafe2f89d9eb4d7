/**
 * LiveView patches a copy of a locked element, and shows the copy when the lock ends. A new connection ends every
 * lock and leaves the copies behind, so the next lock would bring back what a stream held before the connection.
 */
import { LOCK, LOCKED, PRIVATE } from "./names.js"
import { canWrap, wrap } from "./wrap.js"

export interface LockingView {
  /** Ends the view's locks, at a join. */
  dropPendingRefs(): void
}

type Lockable = Element & { [PRIVATE]?: Record<string, unknown> }

export function canMendLocks(view: LockingView): boolean {
  return canWrap(view, ["dropPendingRefs"])
}

export function mendLocks(sample: LockingView): void {
  wrap(sample, "dropPendingRefs", (proceed) => {
    const locked = document.querySelectorAll<Lockable>(LOCKED)
    proceed()
    for (const element of locked) if (!element.matches(LOCKED)) delete element[PRIVATE]?.[LOCK]
  })
}
