import { bridges } from "./bridges.js"
import { syncListedHooks, type Hook } from "./compose.js"
import { isSupported, type MountedHook } from "./internals/socket.js"
import { watchPatches } from "./patches.js"
import { emitSignal, report } from "./protocol.js"

/** The one hook: `new LiveSocket("/live", Socket, { hooks: { LiveBridge } })`. */
export const LiveBridge = {
  mounted(this: MountedHook): void {
    const { el } = this
    // Composition can bring a second one to the element, and `lv-hooks="LiveBridge"` endless ones.
    if (bridges.has(el)) return
    if (!isSupported(this)) return report(el, "has an unsupported LiveView. Use 1.0 to 1.2.")
    const listed = new Map<string, MountedHook | undefined>()
    const announce = (connected: boolean): void => emitSignal("lv-connection", { root: el, connected })
    // Only the bridge that serves the element has the other callbacks.
    this.updated = () => syncListedHooks(this, listed)
    this.disconnected = () => announce(false)
    this.reconnected = () => announce(true)
    this.destroyed = () => {
      bridges.delete(el)
      announce(false)
    }
    bridges.set(el, this)
    watchPatches(this)
    announce(true)
    syncListedHooks(this, listed)
  },
} as Hook
