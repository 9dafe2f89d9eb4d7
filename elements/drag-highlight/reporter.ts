/** Sends the steps of one local drag, sparingly. */
import { samePlace, type DragMessage, type Step } from "./message.js"

const random = (): string => Math.random().toString(36).slice(2)
/** Begins the id of every gesture made in this page, which is how their echoes are known. */
const PAGE = /* @__PURE__ */ random()

export const isEcho = ({ drag }: DragMessage): boolean => drag.startsWith(PAGE)

export class Reporter {
  readonly #drag = `${PAGE}-${random()}`
  readonly #emit: (message: DragMessage) => void
  readonly #throttle: number
  readonly #keepAlive: number
  #seq = 0
  #sent: Step
  /** The step that waits for the throttle. */
  #waiting?: Step
  #throttled = true
  #timer?: number

  /** Nothing is sent until `start()`. */
  constructor(first: Step, emit: (message: DragMessage) => void, throttle: number, keepAlive: number) {
    this.#sent = first
    this.#emit = emit
    this.#throttle = throttle
    this.#keepAlive = keepAlive
  }

  start(): void {
    if (!this.#seq) this.#send(this.#sent)
  }

  /** Sends a step when the throttle allows, unless it changes nothing. With no step, drops one that waits. */
  move(step?: Step): void {
    this.#waiting = step
    if (step && !this.#throttled && !samePlace(step, this.#sent)) this.#send(step)
  }

  /** Sends the last step at once. */
  finish(step: Step): void {
    this.start()
    this.#send(step)
    clearTimeout(this.#timer)
  }

  #send(step: Step): void {
    clearTimeout(this.#timer)
    this.#sent = step
    this.#throttled = true
    this.#timer = window.setTimeout(() => {
      this.#throttled = false
      this.#timer = window.setTimeout(() => this.#send(step), this.#keepAlive - this.#throttle)
      this.move(this.#waiting)
    }, this.#throttle)
    this.#emit({ drag: this.#drag, seq: this.#seq++, ...step })
  }
}
