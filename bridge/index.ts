export { LiveBridge } from "./live-bridge.js"
export type { Connection, Patch, Reply, RequestEvent } from "./protocol.js"
