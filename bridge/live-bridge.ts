import { bridges } from "./bridges.js"
import { syncListedHooks, type Hook } from "./compose.js"
import { isSupported, type MountedHook } from "./internals.js"
import { watchPatches } from "./patches.js"
import { emitSignal, report } from "./protocol.js"
import { startWiring, stopWiring } from "./wiring.js"

/** The one hook: `new LiveSocket("/live", Socket, { hooks: { LiveBridge } })`. */
export const LiveBridge = {
  mounted(this: MountedHook): void {
    // Composition can bring a second one to the element, and `lv-hooks="LiveBridge"` endless ones.
    if (bridges.has(this.el)) return
    if (!isSupported(this)) report(this.el, "cannot work with this LiveView. Use LiveView 1.0 to 1.2.")
    bridges.set(this.el, { hook: this, connected: true })
    watchPatches(this)
    if (bridges.size === 1) startWiring()
    setConnected(this, true)
    syncListedHooks(this)
  },
  updated(this: MountedHook): void {
    if (serves(this)) syncListedHooks(this)
  },
  disconnected(this: MountedHook): void {
    setConnected(this, false)
  },
  reconnected(this: MountedHook): void {
    setConnected(this, true)
  },
  destroyed(this: MountedHook): void {
    if (!serves(this)) return
    setConnected(this, false)
    bridges.delete(this.el)
    if (!bridges.size) stopWiring()
  },
} as Hook

function serves(hook: MountedHook): boolean {
  return bridges.get(hook.el)?.hook === hook
}

function setConnected(hook: MountedHook, connected: boolean): void {
  if (!serves(hook)) return
  bridges.get(hook.el)!.connected = connected
  emitSignal("lv-connection", { root: hook.el, connected })
}
