/** Turns LiveView's patches into the `lv-patch-start` and `lv-patch-end` signals. */
import { attempt } from "./attempt.js"
import { LOCKED } from "./internals/names.js"
import { chainDomCallbacks, type MountedHook } from "./internals/socket.js"
import { isTeleported } from "./internals/tree.js"
import { resumeLoading, suspendLoading } from "./to-server/loading.js"
import { emitSignal, type Patch } from "./protocol.js"

const watched = new WeakSet<object>()
const updaters = new Set<(from: Element, to: Element) => void>()
/** How many patches have started and not ended. */
let depth = 0

/** The callbacks stay chained, since someone may have chained onto them. */
export function watchPatches({ liveSocket }: MountedHook): void {
  if (watched.has(liveSocket)) return
  watched.add(liveSocket)
  chainDomCallbacks(liveSocket, { onPatchStart, onPatchEnd, onBeforeElUpdated })
}

function onPatchStart(container: Element): void {
  // A hook can start a patch from inside another: the two end as one. A hook that throws aborts the patch,
  // and LiveView then never ends it.
  if (depth === 0) queueMicrotask(finishIfAborted)
  depth++
  const patch: Patch = {
    touches: (node) => container.contains(node) || node.contains(container) || isTeleported(node),
    beforeUpdate: (callback) => updaters.add(callback),
    locked: () => [...document.querySelectorAll(LOCKED)],
  }
  suspendLoading(patch)
  emitSignal("lv-patch-start", patch)
}

function onBeforeElUpdated(from: Element, to: Element): void {
  if (from === to) return
  for (const update of updaters) attempt(() => update(from, to))
}

function onPatchEnd(): void {
  if (depth > 1) depth--
  else finish()
}

function finishIfAborted(): void {
  if (depth > 0) finish()
}

function finish(): void {
  depth = 0
  updaters.clear()
  emitSignal("lv-patch-end", null)
  resumeLoading()
}
