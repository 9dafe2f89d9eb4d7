import { pushUnlocked, type MountedHook } from "./internals.js"
import { emitSignal, type Reply } from "./protocol.js"

const bridges = new WeakMap<Element, Bridge>()

/** One mounted `LiveBridge`: the way to the server for the elements below it. */
export class Bridge {
  readonly #hook: MountedHook
  readonly #pending = new Set<(reason: Error) => void>()
  #connected = true

  /** The nearest bridge at or above an element. */
  static of(element: Element): Bridge | undefined {
    for (let node: Element | null = element; node; node = node.parentElement) {
      const bridge = bridges.get(node)
      if (bridge) return bridge
    }
  }

  constructor(hook: MountedHook) {
    this.#hook = hook
    bridges.set(hook.el, this)
  }

  push(event: string, payload: object, target: string | null): Promise<Reply> {
    return new Promise((resolve, reject) => {
      if (!this.#connected) throw new Error("disconnected")
      this.#pending.add(reject)
      pushUnlocked(this.#hook, target, event, payload)
        .then(resolve, reject)
        .finally(() => this.#pending.delete(reject))
    })
  }

  setConnected(connected: boolean): void {
    this.#connected = connected
    // After a crash or a lost socket LiveView leaves these open until its own 30 s timeout.
    for (const reject of this.#pending) reject(new Error("disconnected"))
    this.#pending.clear()
    emitSignal("lv-connection", { root: this.#hook.el, connected })
  }

  destroy(): void {
    this.setConnected(false)
    bridges.delete(this.#hook.el)
  }
}
