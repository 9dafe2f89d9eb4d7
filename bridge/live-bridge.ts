import { bridges } from "./bridges.js"
import { syncListedHooks, type Hook } from "./compose.js"
import { isConnected, isInRootLayout, isSupported, type MountedHook } from "./internals/socket.js"
import { watchPatches } from "./patches.js"
import { emitSignal, report } from "./protocol.js"
import "./startup.js"

/** The one hook: `new LiveSocket("/live", Socket, { hooks: { LiveBridge } })`. */
export const LiveBridge: Hook = {
  mounted(this: MountedHook): void {
    // Composition can bring a second one to the element, and `lv-hooks="LiveBridge"` endless ones.
    if (bridges.has(this.el)) return
    if (isSupported(this)) serve(this)
    else report(this.el, "has an unsupported LiveView. Use 1.0 to 1.2.")
  },
}

/** Only the bridge that serves the element has the other callbacks. */
function serve(bridge: MountedHook): void {
  const { el } = bridge
  const listed = new Map<string, MountedHook | undefined>()
  const lifetime = new AbortController()
  const announce = (connected: boolean): void => emitSignal("lv-connection", { root: el, connected })
  bridge.updated = () => syncListedHooks(bridge, listed)
  bridge.disconnected = () => announce(false)
  bridge.reconnected = () => announce(true)
  bridge.destroyed = () => {
    lifetime.abort()
    bridges.delete(el)
    announce(false)
  }
  bridges.set(el, bridge)
  watchPatches(bridge)
  if (isInRootLayout(bridge)) followMainView(bridge, announce, lifetime.signal)
  else announce(true)
  syncListedHooks(bridge, listed)
}

/** A hook in the root layout outlives every view, and its `disconnected` and `reconnected` never run. */
function followMainView(
  bridge: MountedHook,
  announce: (connected: boolean) => void,
  signal: AbortSignal,
): void {
  let announced = isConnected(bridge)
  announce(announced)
  const announceChange = (): void => {
    if (announced === isConnected(bridge)) return
    announced = !announced
    announce(announced)
  }
  for (const type of ["phx:page-loading-start", "phx:page-loading-stop"]) {
    // LiveView tells of a loss just before the channel shows it.
    addEventListener(type, () => queueMicrotask(announceChange), { signal })
  }
}
