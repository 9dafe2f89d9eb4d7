/** Answers the elements' questions about LiveView, so that none of them has to guess or to name its parts. */
import { bridgeOf, bridges } from "./bridges.js"
import {
  canWatchDiffs,
  isApplied,
  latest,
  nextReply,
  watchDiffs,
  type DiffingView,
} from "./internals/diffs.js"
import { beforeClassCommands } from "./internals/classes.js"
import { canMendLocks, mendLocks, type LockingView } from "./internals/locks.js"
import { LOCKED } from "./internals/names.js"
import { separateChildren } from "./internals/siblings.js"
import { isSettled } from "./internals/socket.js"
import * as streams from "./internals/streams.js"
import { emitSignal, onSignal, report, type Facts } from "./protocol.js"

const facts: Facts = {
  patch: streams.runningPatch,
  lastArrival: () => latest.arrived,
  lastReply: () => latest.answered,
  nextReply,
  isApplied,
  isLocked: (element) => !!element.closest(LOCKED),
  isJoining: (element) => !bridgeOf(element) && !isSettled(element),
  isStreamed: streams.isStreamed,
  isLeaving: streams.isLeaving,
  adopt: streams.adopt,
  discard: streams.discard,
  allowNesting: separateChildren,
  beforeClassCommands: (element, callback) =>
    beforeClassCommands(element, () => streams.runningPatch() || callback()),
}

/** Answers from now on. What only a connected LiveView can tell is known once the first bridge has mounted. */
export function stateFacts(): void {
  // An aborted signal would keep the stack of its abort, and so the first bridge's element, for good.
  let watching = false
  onSignal("lv-facts", (question) => (question.facts ??= facts))
  onSignal("lv-connection", ({ root }) => (watching ||= watch(root)))
}

/** Returns whether it could. Another copy of the library may be the one that has mounted. */
function watch(root: Element): boolean {
  const view = bridges.get(root)?.__view() as (DiffingView & LockingView & streams.PatchingView) | undefined
  if (!view) return false
  if (!canWatchDiffs(view) || !streams.canWatchStreams(view) || !canMendLocks(view)) {
    report(root, "has an unsupported LiveView. Use 1.0 to 1.2.")
    return false
  }
  watchDiffs(view, () => emitSignal("lv-progress", null))
  streams.watchStreams(view)
  mendLocks(view)
  // The copy that watches has the last word.
  onSignal("lv-facts", (question) => (question.facts = facts))
  return true
}
