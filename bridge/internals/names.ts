/** The undocumented names that LiveView gives to events and attributes. */

/** Fires on `document` in every patch, before its hooks mount. It needs no hook, so no bridge either. */
export const PATCHED = "phx:update"
/** The attribute of an element whose patches LiveView holds back until a reply, and the key of its private copy. */
export const LOCK = "data-phx-ref-lock"
export const LOCKED = `[${LOCK}]`
/** Matches an element on which LiveView runs a hook of its own, in place of the one that `phx-hook` names. */
export const TAKEN_BY_VIEWPORT_HOOK = "[phx-viewport-top],[phx-viewport-bottom]"
/** Matches a `<.link>` with `patch` or `navigate`. */
export const LIVE_LINK = "[data-phx-link]"
/** The property in which LiveView keeps its data on an element. */
export const PRIVATE = "phxPrivate"
