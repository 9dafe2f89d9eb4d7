/** The undocumented names that LiveView gives to events and attributes. */

/** Fires on `document` in every patch, before its hooks mount. It needs no hook, so no bridge either. */
export const PATCHED = "phx:update"
/** Matches an element whose patches LiveView holds back until a reply. */
export const LOCKED = "[data-phx-ref-lock]"
/** Matches an element on which LiveView runs a hook of its own, in place of the one that `phx-hook` names. */
export const TAKEN_BY_VIEWPORT_HOOK = "[phx-viewport-top],[phx-viewport-bottom]"
/** Matches a `<.link>` with `patch` or `navigate`. */
export const LIVE_LINK = "[data-phx-link]"
/** The property in which LiveView keeps its data on an element. */
export const PRIVATE = "phxPrivate"
