/** Helpers for the unit tests. */
import { emitSignal } from "../../bridge/protocol.js"

/** Runs `change` between the signals that the bridge sends around a patch. It is given `beforeUpdate`'s callbacks as one. */
export function patch(container, change, locked = []) {
  const callbacks = []
  emitSignal("lv-patch-start", {
    touches: (node) => container.contains(node) || node.contains(container),
    beforeUpdate: (callback) => callbacks.push(callback),
    locked: () => locked,
  })
  try {
    change((from, to) => callbacks.forEach((callback) => callback(from, to)))
  } finally {
    emitSignal("lv-patch-end", null)
  }
}
