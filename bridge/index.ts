import { stateFacts } from "./facts.js"
import { PATCHED } from "./internals/names.js"
import type { Signals } from "./protocol.js"
import type { ErrorDetail, ReplyDetail } from "./push.js"
import { wirePatch } from "./wiring.js"

export { composeHooks, delegate, type Hook, type HookDefinition, type HookInstance } from "./compose.js"
export { LiveBridge } from "./live-bridge.js"
export { live, LiveController, type Live, type LiveHost } from "./live.js"
export type { Connection, Patch, Reply, RequestEvent } from "./protocol.js"
export type { ErrorDetail, ReplyDetail }

declare global {
  interface GlobalEventHandlersEventMap {
    "lv-reply": CustomEvent<ReplyDetail>
    "lv-error": CustomEvent<ErrorDetail>
  }

  interface DocumentEventMap {
    "lv-patch-start": CustomEvent<Signals["lv-patch-start"]>
    "lv-patch-end": CustomEvent<Signals["lv-patch-end"]>
    "lv-connection": CustomEvent<Signals["lv-connection"]>
  }
}

// No bridge owns the wiring, because a page that forgot its bridge has to be told so.
globalThis.document?.addEventListener(PATCHED, wirePatch)
if (globalThis.document) stateFacts()
