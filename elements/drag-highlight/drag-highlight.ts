import { ReactiveElement } from "@lit/reactive-element"
import { onSignal, report } from "../../bridge/protocol.js"
import { emit, rootOf } from "../shared/dom.js"
import { DEFAULT_SETTLE, listOf, type DragDetail } from "../shared/lists.js"
import { parseNumber } from "../shared/numbers.js"
import { adoptDefaults, adoptPageStyles } from "../shared/page-styles.js"
import { Gestures, isDropped } from "./gestures.js"
import { find } from "./landing.js"
import { DRAGGABLE, follow } from "./local.js"
import { check, type DragMessage, type Step } from "./message.js"
import { Overlay } from "./overlay.js"
import { Previews } from "./previews.js"
import { isEcho, Reporter } from "./reporter.js"
import { cardStyles, pageStyles, styles } from "./styles.js"

const THROTTLE = 50
const EXPIRE = 5000

/**
 * Reports the drags inside it, and shows other people's.
 *
 * @tag lv-drag-highlight
 * @slot - Sortable lists, or elements with `draggable="true"` and an `id`.
 * @event {CustomEvent<DragMessage>} lv-drag - A step of a local drag, for the server to relay.
 * @csspart chip - The dragger's name, on the item that they hold.
 * @csspart line - The marker where a held item would land.
 * @cssproperty --lv-drag-color - The dragger's colour, set on the held item, the chip and the line for your rules to read.
 */
export class LvDragHighlight extends ReactiveElement {
  static override styles = styles

  static override properties = {
    highlightClass: { attribute: "highlight-class" },
    preview: {},
    lock: { type: Boolean },
    throttle: { type: Number },
    expire: { type: Number },
    announcement: {},
  }

  /** Classes for an item that someone else holds. None by default. */
  declare highlightClass: string | null
  /** How a remote drag shows its place: the item travels (`move`, the default), a `line` marks it, or `none`. */
  declare preview: "move" | "line" | "none" | null
  /** An item that someone else holds cannot be picked up. Off by default. */
  declare lock: boolean
  /** The fewest milliseconds between two reported moves. 50 by default. */
  declare throttle: number | null
  /** Milliseconds of silence after which a remote drag clears. 5000 by default. */
  declare expire: number | null
  /** What a screen reader says of a pick-up; empty for nothing. `{label} is moving {item}` by default. */
  declare announcement: string | null

  readonly #gestures = new Gestures()
  readonly #previews = new Previews(this)
  /** The drags that are on in this page. Previews hold still for them. */
  readonly #local = new Set<AbortController>()
  #overlay?: Overlay
  #listening?: AbortController
  #frame = 0

  /** Draws a step of someone else's drag at the next frame. A message that makes no sense is ignored. */
  show(drag: DragMessage): void {
    const message = check(drag)
    if (!message || isEcho(message)) return
    const item = find(this, message.id)
    if (!item && !this.#gestures.all.has(message.drag)) return
    const nearest = item?.parentElement?.closest<LvDragHighlight>(this.localName) ?? this
    if (nearest !== this) return nearest.show?.(drag)
    // A drop waits for its render as long here as it does in the dragger's list.
    const settle = (item && listOf(item)?.settle) ?? DEFAULT_SETTLE
    this.#gestures.receive(message, performance.now(), message.phase === "end" ? settle : this.#expire)
    this.#schedule()
  }

  override connectedCallback(): void {
    super.connectedCallback()
    adoptDefaults(this, pageStyles)
    adoptPageStyles(this, cardStyles)
    const { signal } = (this.#listening = new AbortController())
    for (const type of ["lv-drag-start", "dragstart"])
      rootOf(this).addEventListener(type, (event) => this.#onStart(event), { signal, capture: true })
    onSignal(
      "lv-connection",
      ({ root, connected }) => !connected && root.contains(this) && this.#gestures.all.clear(),
      signal,
    )
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    this.#listening?.abort()
    // A patch that only moves this element connects it again at once.
    queueMicrotask(() => {
      if (this.isConnected) return
      this.#gestures.all.clear()
      for (const life of this.#local) life.abort()
    })
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot()
    root.append(document.createElement("slot"))
    this.#overlay = new Overlay(this, root)
    return root
  }

  protected override updated(): void {
    if (!/^(move|line|none)$/.test(this.preview ?? "move"))
      report(this, `has preview="${this.preview}". Use move, line or none.`)
    // Reading a number reports a bad one.
    void [this.#expire, this.#throttle]
  }

  get #expire(): number {
    return parseNumber(this, "expire", this.expire, { fallback: EXPIRE, endless: true }) || EXPIRE
  }

  get #throttle(): number {
    return parseNumber(this, "throttle", this.throttle, { fallback: THROTTLE })
  }

  #onStart(event: Event): void {
    const source = event.target as HTMLElement
    const items = (event as CustomEvent<DragDetail>).detail?.items
    if (!items && !source.matches?.(DRAGGABLE)) return
    const ours = source.closest(this.localName) === this
    const holder = [...this.#gestures.all.values()].find(
      (gesture) =>
        !isDropped(gesture) && (items ?? [source]).some(({ id }) => gesture.message.items.includes(id)),
    )
    if (this.lock && holder) {
      event.preventDefault()
      return this.#overlay?.announce(holder)
    }
    const life = new AbortController()
    const send = (message: DragMessage): boolean => emit(this, "lv-drag", message)
    const reporterFor = (first: Step): Reporter =>
      new Reporter(first, send, this.#throttle, Math.min(2000, this.#expire / 2))
    this.#local.add(life)
    life.signal.onabort = () => {
      this.#local.delete(life)
      this.#schedule()
    }
    follow(this, event, life, ours ? reporterFor : undefined)
  }

  /** Runs a frame at a time while anyone drags, which is how chips follow scrolling, slides and patches. */
  #schedule(): void {
    if (this.#frame) return
    this.#frame = requestAnimationFrame(() => {
      const gestures = this.#gestures.sweep(performance.now())
      this.#frame = 0
      if (gestures.length) this.#schedule()
      this.#previews.update(gestures, !/^(line|none)$/.test(this.preview!), this.#local.size > 0)
      this.#overlay?.draw(gestures.filter((gesture) => !isDropped(gesture)))
    })
  }
}
