/** Decides which tooltip the user's input keeps open: one at most. It knows no DOM and no clock. */

/** A tooltip, in either form. The same tooltip is always the same object. */
export interface Target {
  /** It outlasts the tooltip when a patch renders that anew. */
  readonly anchor?: Anchor
  readonly showDelay: number
  readonly hideDelay: number
  readonly isOpen: boolean
  show(): void
  hide(): void
}

interface Anchor {
  readonly isConnected: boolean
}

export interface Clock {
  now(): number
  /** Returns a function that cancels the call. */
  after(delay: number, callback: () => void): () => void
}

type Cause = "hover" | "focus" | "click" | "press"

type State<Tip> =
  | { name: "idle"; tip?: undefined; cause?: undefined }
  | { name: "waiting" | "open" | "leaving"; tip: Tip; cause: Cause }

/** Where the pointer or the focus is. `asks` is whether the user put it there, and has not dismissed since. */
interface Place<Tip> {
  asks: boolean
  tip?: Tip
}

export const LONG_PRESS = 500
/** For this long after one tooltip closes, the next opens with no delay. */
export const WARM = 300
/** The focus may be moving within the anchor, or about to come back after a patch has moved the anchor. */
const FOCUS_GRACE = 1

export class Triggers<Tip extends Target> {
  readonly #clock: Clock
  #state: State<Tip> = { name: "idle" }
  #pointer: Place<Tip> = { asks: false }
  #focus: Place<Tip> = { asks: false }
  /** The anchor that the pointer must leave before it asks again. */
  #dismissed?: Anchor
  #warmUntil = 0
  #cancelTimer?: () => void

  constructor(clock: Clock) {
    this.#clock = clock
  }

  get state(): Readonly<State<Tip>> {
    return this.#state
  }

  /** The pointer is on a tooltip's anchor or bubble, or on none. A page that moves under it starts nothing. */
  hover(tip: Tip | undefined, byUser: boolean): void {
    if (byUser && tip?.anchor !== this.#dismissed) this.#dismissed = undefined
    const { cause, tip: current } = this.#state
    const carriesOn = cause === "hover" && (current.anchor === tip?.anchor || !current.anchor?.isConnected)
    this.#pointer.asks = byUser || carriesOn
    this.#setHovered(tip)
  }

  /** The focus is in a tooltip's anchor, or in none. Focus that a script gives starts nothing. */
  focus(tip: Tip | undefined, byUser: boolean): void {
    const returns = this.#state.cause === "focus" && this.#state.tip === tip
    this.#focus.asks = byUser || returns
    if (tip && this.#focus.asks) {
      this.#focus.tip = tip
      const isPinned = this.#state.cause === "click" && this.#state.tip === tip
      if (!isPinned) this.#open(tip, "focus")
    } else {
      this.#setFocused(undefined)
    }
  }

  /** The pointer and the focus are where they were, and the page has changed which tooltips are there. */
  refresh(hovered: Tip | undefined, focused: Tip | undefined): void {
    this.#setFocused(focused)
    this.#setHovered(hovered)
  }

  /** The user presses something, in `anchor` if in any. That closes every tooltip but `spared`. */
  activate(anchor: Anchor | undefined, spared: Tip | undefined): void {
    const isSpared = spared && spared === this.#state.tip && this.#state.cause !== "press"
    if (isSpared) return
    this.dismiss()
    this.#dismissed = anchor ?? this.#dismissed
  }

  /** A click on the anchor of a tooltip with that trigger. It pins one that hover or focus has opened. */
  toggle(tip: Tip): void {
    const isPassing = this.#state.tip === tip && this.#state.cause !== "click"
    if (!tip.isOpen || isPassing) return this.#open(tip, "click")
    this.dismiss()
    tip.hide()
  }

  touchStart(tip: Tip): void {
    if (this.#state.name === "idle") this.#wait(tip, "press", LONG_PRESS)
  }

  touchEnd(): void {
    if (this.#state.name === "waiting" && this.#state.cause === "press") this.#close()
  }

  /** The system's own long press, which may be shorter than ours. */
  longPress(): void {
    if (this.#state.cause === "press") this.#open(this.#state.tip, "press")
  }

  /** Closes until the pointer or the focus arrives anew. */
  dismiss(): void {
    this.#mutePointer()
    this.#focus = { asks: false }
    this.#close()
    this.#warmUntil = 0
  }

  #setHovered(found: Tip | undefined): void {
    if (found && this.#dismissed?.isConnected === false) this.#dismissed = found.anchor
    const tip = this.#pointer.asks && found?.anchor !== this.#dismissed ? found : undefined
    if (tip === this.#pointer.tip) return
    this.#pointer.tip = tip
    const { name, cause, tip: current } = this.#state
    if (!tip) {
      if (cause === "hover") this.#letGo(current, current.hideDelay)
    } else if (name === "open" && tip === current) {
      this.#open(tip, cause)
    } else if (name === "open" || name === "leaving" || this.#clock.now() < this.#warmUntil) {
      this.#open(tip, "hover")
    } else {
      this.#wait(tip, "hover", tip.showDelay)
    }
  }

  #setFocused(found: Tip | undefined): void {
    const tip = this.#focus.asks ? found : undefined
    if (tip === this.#focus.tip) return
    this.#focus.tip = tip
    const { name, cause, tip: current } = this.#state
    if (tip && (name === "idle" || cause === "focus")) this.#open(tip, "focus")
    else if (cause === "focus") this.#letGo(current, FOCUS_GRACE)
  }

  /** What opened the tooltip has left it. The other of the pointer and the focus may still hold it. */
  #letGo(tip: Tip, delay: number): void {
    const { name, cause = "hover" } = this.#state
    if (name === "waiting") this.#close()
    else if (tip === this.#pointer.tip) this.#enter({ name: "open", tip, cause: "hover" })
    else if (tip === this.#focus.tip) this.#enter({ name: "open", tip, cause: "focus" })
    else this.#enterFor(delay, { name: "leaving", tip, cause }, () => this.#returnToFocus())
  }

  #returnToFocus(): void {
    if (this.#focus.tip) this.#open(this.#focus.tip, "focus")
    else this.#close()
  }

  #mutePointer(): void {
    this.#dismissed = this.#pointer.tip?.anchor ?? this.#dismissed
    this.#pointer = { asks: false }
  }

  #wait(tip: Tip, cause: Cause, delay: number): void {
    this.#enterFor(delay, { name: "waiting", tip, cause }, () => this.#open(tip, cause))
  }

  #open(tip: Tip, cause: Cause): void {
    if (tip !== this.#pointer.tip) this.#mutePointer()
    this.#enter({ name: "open", tip, cause })
    tip.show()
  }

  #close(): void {
    this.#enter({ name: "idle" })
  }

  #enterFor(delay: number, state: State<Tip>, then: () => void): void {
    this.#enter(state)
    if (delay) this.#cancelTimer = this.#clock.after(delay, then)
    else then()
  }

  /** Every change of state ends the last one's timer, and hides a tooltip that it leaves behind. */
  #enter(next: State<Tip>): void {
    const { name, tip } = this.#state
    this.#cancelTimer?.()
    this.#state = next
    if (!tip || name === "waiting" || tip === next.tip) return
    if (tip.isOpen) this.#warmUntil = this.#clock.now() + WARM
    tip.hide()
  }
}
