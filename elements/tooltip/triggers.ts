/** The listeners that all tooltips share. The user's input keeps at most one tooltip open. */
import { anchorOf, isTooltip, tooltipsOn } from "./anchors.js"
import type { Bubble } from "./bubble.js"
import { link } from "./links.js"
import { settingsOf, type Trigger } from "./settings.js"
import type { LvTooltip } from "./tooltip.js"

type Maybe = LvTooltip | undefined

const LONG_PRESS = 500
/** For this long after one tooltip closes, the next opens with no delay. */
const WARM = 300

/** Every open tooltip, whoever opened it. */
export const showing = new Map<LvTooltip, Bubble>()
/** Where the pointer entered the hovered anchor: it picks the line of a wrapped one. */
export let pointer: { x?: number; y?: number } = {}

let active: Maybe, hovered: Maybe, focused: Maybe, clicked: Maybe, pressed: Maybe
let hoverPath: EventTarget[] = []
let focusPath: EventTarget[] = []
/** The anchor that the pointer was on at the last dismissal. A patch may give it a new tooltip node. */
let dismissed: Element | undefined
let byKeyboard = false
let escaped = false
let queued = false
let drag: Event | undefined
let timer: number | undefined
let warmUntil = 0

/** A drag whose source has left the page ends with no event that reaches the document. */
export const isDragging = (): boolean =>
  !!(drag?.target as Node | null)?.isConnected && !drag?.defaultPrevented

const listeners = {
  pointerover(event: PointerEvent): void {
    if (event.pointerType === "touch") return
    // The pointer is silent during the browser's own drag, whose `dragend` is lost if its source is moved.
    if (drag?.type === "dragstart" && !event.buttons) endDrag()
    const path = event.composedPath()
    const before = hovered
    // With a button down the user is dragging or selecting, which opens nothing.
    hover(event.buttons && find(path, "hover") !== hovered ? [] : path)
    if (hovered !== before) pointer = { x: event.x, y: event.y }
  },
  pointerout(event: PointerEvent): void {
    if (event.pointerType !== "touch" && !event.relatedTarget) hover([])
  },
  pointerdown(event: PointerEvent): void {
    const path = event.composedPath()
    if (path.some(isTooltip)) return
    if (pressed) aim()
    pressed = event.pointerType === "touch" ? find(path, "hover") : undefined
    if (pressed) aim(pressed, LONG_PRESS)
  },
  pointerup: release,
  pointercancel: release,
  contextmenu(event: Event): void {
    if (!pressed) return
    // The system's own long press may be shorter than ours.
    aim(pressed)
    if (pressed.open) event.preventDefault()
  },
  click(event: MouseEvent): void {
    const path = event.composedPath()
    if (path.some(isTooltip)) return
    if (pressed?.open && event.detail) return swallow(event)
    const tooltip = find(path, "click")
    if (tooltip?.open && (tooltip === clicked || (tooltip !== hovered && tooltip !== focused))) {
      clicked = undefined
      tooltip.hide()
    } else if (tooltip || clicked) {
      aim((clicked = tooltip) ?? hovered)
    }
  },
  focusin(event: Event): void {
    focusPath = event.composedPath()
    byKeyboard = (focusPath[0] as Element).matches(":focus-visible")
    if (clicked && !focusPath.includes(anchorOf(clicked)!) && !focusPath.includes(clicked)) {
      clicked.hide()
      clicked = undefined
    }
    focus()
  },
  focusout(): void {
    focusPath = []
    focus()
  },
  keydown(event: KeyboardEvent): void {
    if (event.key !== "Escape" || event.isComposing) return
    const seen = [...showing].filter(([, bubble]) => bubble.visible)
    dismiss()
    for (const [tooltip] of seen) tooltip.hide()
    escaped = seen.length > 0
    if (escaped) swallow(event)
  },
  keyup(event: KeyboardEvent): void {
    if (escaped && event.key === "Escape") swallow(event)
    escaped = false
  },
  dragstart: startDrag,
  "lv-drag-start": startDrag,
  dragend: endDrag,
  "lv-drag-end": endDrag,
  "lv-patch-end": recheck,
}

const handled = new WeakSet<Event>()

function handle(event: Event): void {
  // The document and an open shadow root both hear the event. A closed root alone sees all of its path.
  if (handled.has(event) && (event.currentTarget as ShadowRoot).mode !== "closed") return
  handled.add(event)
  listeners[event.type as keyof typeof listeners](event as never)
}

/** A shadow root needs the listeners too: a move from one of its elements to another never leaves it. */
export function watchTriggers(root: Document | ShadowRoot): void {
  for (const type in listeners) for (const node of [document, root]) node.addEventListener(type, handle, true)
}

/** Catches up with a change that came with no input, such as a new tooltip in the focused element. */
export function recheck(): void {
  if (queued) return
  queued = true
  queueMicrotask(() => {
    queued = false
    // A control that is removed or disabled loses focus with no event.
    if (!(focusPath[0] as Element | undefined)?.matches(":focus:not(:disabled)")) focusPath = []
    focus()
    hover(hoverPath)
    for (const bubble of showing.values()) void bubble.place()
  })
}

/** The tooltip that a path runs through, else that of its innermost anchor. */
function find(path: EventTarget[], trigger: Trigger): Maybe {
  const inside = path.filter(isTooltip)
  return (inside[0] ? inside : tooltipsOn(path)).find(
    (tooltip) => !tooltip.disabled && settingsOf(tooltip).triggers.includes(trigger),
  )
}

/** Makes `next` the one open tooltip, now or after a delay, in place of any earlier plan. */
function aim(next?: LvTooltip, delay?: number): void {
  clearTimeout(timer)
  if (delay) return void (timer = window.setTimeout(aim, delay, next))
  const previous = active
  active = isDragging() ? undefined : next
  if (previous !== active) {
    if (previous?.open) warmUntil = Date.now() + WARM
    previous?.hide()
  }
  active?.show()
}

function hover(path: EventTarget[]): void {
  const previous = hovered
  hovered = find((hoverPath = path), "hover")
  if (hovered === previous || (hovered && anchorOf(hovered) === dismissed)) return
  dismissed = undefined
  if (hovered) aim(hovered, active || Date.now() < warmUntil ? 0 : settingsOf(hovered).showDelay)
  else aim(held(), active && settingsOf(active).hideDelay)
}

function focus(): void {
  const previous = focused
  tooltipsOn(focusPath).forEach(link)
  focused = byKeyboard ? find(focusPath, "focus") : undefined
  if (focused === previous) return
  if (focused) aim(focused)
  // Not at once: focus may be moving within the anchor, or coming back after a patch has moved it.
  else if (active === previous && active !== hovered) aim(held(), 1)
}

/** What stays open with no pointer on it. */
function held(): Maybe {
  return clicked?.open ? clicked : focused?.open || focused !== active ? focused : undefined
}

function release(): void {
  if (!pressed || pressed.open) return
  pressed = undefined
  aim(held())
}

/** Closes until the pointer or focus arrives anew. */
function dismiss(): void {
  byKeyboard = false
  dismissed = hovered && anchorOf(hovered)
  focused = clicked = pressed = undefined
  aim()
}

function startDrag(event: Event): void {
  // A list cancels the browser's own drag of an image or a link, and that must not stand for the list's.
  if (!isDragging()) drag = event
  dismiss()
  recheck()
}

function endDrag(): void {
  drag = undefined
  recheck()
}

function swallow(event: Event): void {
  event.preventDefault()
  event.stopImmediatePropagation()
}
