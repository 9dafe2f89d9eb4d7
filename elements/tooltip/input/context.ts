import type { Tip, Tips } from "../tips.js"
import type { Triggers } from "../triggers.js"
import type { Drags } from "./drags.js"
import type { SharedEvents } from "./events.js"

/** What each kind of input is given to work with. */
export interface Context {
  readonly events: SharedEvents
  readonly tips: Tips
  readonly triggers: Triggers<Tip>
  readonly drags: Drags
  /** Catches up, in a microtask, with a change that came with no input. */
  recheck(): void
  /** Makes a source describe its anchor. */
  link(source: Element): void
}
