/** LiveView patches a copy of a locked element, and shows the copy when the lock ends. This makes that always so. */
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
    for (const element of locked) if (!element.matches(LOCKED)) delete element[PRIVATE]?.[LOCK]
  })
}
