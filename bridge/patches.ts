/** Turns LiveView's patches into the `lv-patch-start` and `lv-patch-end` signals. */
import { attempt } from "./attempt.js"
import { bridges } from "./bridges.js"
import { chainDomCallbacks, isTeleported, LOCKED, type MountedHook } from "./internals.js"
import { resumeLoading, suspendLoading } from "./loading.js"
import { emitSignal, type Patch } from "./protocol.js"

const watched = new WeakSet<object>()
let updaters: ((from: Element, to: Element) => void)[] = []
let depth = 0

/** The callbacks stay chained, since someone may have chained onto them. With no bridge they do nothing. */
export function watchPatches({ liveSocket }: MountedHook): void {
  if (!watched.has(liveSocket)) chainDomCallbacks(liveSocket, { onPatchStart, onPatchEnd, onBeforeElUpdated })
  watched.add(liveSocket)
}

function onPatchStart(container: Element): void {
  if (!depth && !bridges.size) return
  // A hook can start a patch from inside another: the two end as one. A hook that throws aborts the patch,
  // and LiveView then never ends it.
  if (!depth++) queueMicrotask(() => depth && finish())
  let locked: Element[] | undefined
  const patch: Patch = {
    touches: (node) => container.contains(node) || node.contains(container) || isTeleported(node),
    beforeUpdate: (callback) => void (updaters.includes(callback) || updaters.push(callback)),
    locked: () => (locked ??= [...document.querySelectorAll(LOCKED)]),
  }
  suspendLoading(patch)
  emitSignal("lv-patch-start", patch)
}

function onBeforeElUpdated(from: Element, to: Element): void {
  if (from !== to) for (const update of updaters) attempt(() => update(from, to))
}

function onPatchEnd(): void {
  if (depth > 1) depth--
  else if (depth || bridges.size) finish()
}

function finish(): void {
  depth = 0
  updaters = []
  emitSignal("lv-patch-end", null)
  resumeLoading()
}
