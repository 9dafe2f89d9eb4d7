import { Bridge } from "./bridge.js"
import type { MountedHook } from "./internals.js"
import { watchPatches } from "./patches.js"
import { wire } from "./wiring.js"

/** The one hook: `new LiveSocket("/live", Socket, { hooks: { LiveBridge } })`. */
export const LiveBridge = {
  mounted(this: MountedHook): void {
    new Bridge(this).setConnected(true)
    watchPatches(this)
    wire(this.el)
  },
  disconnected(this: MountedHook): void {
    Bridge.of(this.el)?.setConnected(false)
  },
  reconnected(this: MountedHook): void {
    Bridge.of(this.el)?.setConnected(true)
  },
  destroyed(this: MountedHook): void {
    Bridge.of(this.el)?.destroy()
  },
}
