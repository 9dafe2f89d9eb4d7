/** Turns LiveView's patches into the `lv-patch-start` and `lv-patch-end` signals. */
import { chainDomCallbacks, isTeleported, lockedElements, type MountedHook } from "./internals.js"
import { emitSignal, report } from "./protocol.js"

const watched = new WeakSet<object>()
let updaters: ((from: Element, to: Element) => void)[] = []
let depth = 0

export function watchPatches({ liveSocket, el }: MountedHook): void {
  if (watched.has(liveSocket)) return
  watched.add(liveSocket)
  if (!chainDomCallbacks(liveSocket, { onPatchStart, onPatchEnd, onBeforeElUpdated })) {
    report(el, "cannot follow this LiveView's patches. Use LiveView 1.0 to 1.2.")
  }
}

function onPatchStart(container: Element): void {
  // A hook can start a patch from inside another. The two count as one, which may then touch anything.
  const nested = depth++ > 0
  // A hook that throws aborts the patch, and LiveView then never ends it.
  if (!nested) queueMicrotask(() => depth > 0 && finish())
  let locked: Element[] | undefined
  emitSignal("lv-patch-start", {
    touches: (node) => container.contains(node) || node.contains(container) || isTeleported(node),
    beforeUpdate: (callback) => void (updaters.includes(callback) || updaters.push(callback)),
    locked: () => (locked ??= lockedElements()),
  })
}

function onBeforeElUpdated(from: Element, to: Element): void {
  if (from !== to) for (const update of updaters) update(from, to)
}

function onPatchEnd(): void {
  if (--depth <= 0) finish()
}

function finish(): void {
  depth = 0
  updaters = []
  emitSignal("lv-patch-end", null)
}
