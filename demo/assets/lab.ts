/** What the end-to-end tests import into a page: the very modules that app.ts runs. No page loads this. */
export { LitElement } from "lit"
export { composeHooks, delegate, live, LiveBridge, LiveController } from "lv-elements"
export { ViewHook } from "phoenix_live_view"
