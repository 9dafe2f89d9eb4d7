/** The server, for the author of an element. */
import { suspect } from "./audit.js"
import { bridgeOf } from "./bridges.js"
import { subscribe } from "./delivery.js"
import { onSignal, type Reply } from "./protocol.js"
import { push, targetsOf } from "./push.js"

/** An element's line to its LiveView, through the nearest bridge. */
export interface Live {
  /** Whether the element has a bridge, and that bridge's LiveView is connected. */
  readonly connected: boolean
  /** Resolves with the server's reply. It follows the element's `phx-target`, and fails at once when offline. */
  pushEvent<Answer = Reply>(event: string, payload?: object): Promise<Answer>
  /** Hears `push_event/3`, unless `lv_target` names another element. Returns its own remover. */
  handleEvent<Payload = Record<string, unknown>>(
    event: string,
    callback: (payload: Payload) => void,
  ): () => void
  /** Gives files to the `<.live_file_input>` of the upload with this name. */
  upload(name: string, files: ArrayLike<Blob>): void
}

/** The part of a Lit element that `LiveController` needs. */
export interface LiveHost extends Element {
  addController(controller: { hostConnected?(): void; hostDisconnected?(): void }): void
  requestUpdate(): void
}

class Line implements Live {
  readonly #element: Element

  constructor(element: Element) {
    this.#element = element
  }

  get connected(): boolean {
    return !!bridgeOf(this.#element)?.connected
  }

  pushEvent<Answer = Reply>(event: string, payload: object = {}): Promise<Answer> {
    return push(this.#element, event, () => payload) as Promise<Answer>
  }

  handleEvent<Payload = Record<string, unknown>>(
    event: string,
    callback: (payload: Payload) => void,
  ): () => void {
    return subscribe(this.#element, event, callback)
  }

  upload(name: string, files: ArrayLike<Blob>): void {
    const bridge = bridgeOf(this.#element)
    if (!bridge) return suspect(this.#element)
    for (const target of targetsOf(this.#element, bridge)) {
      if (target) bridge.hook.uploadTo(target, name, files)
      else bridge.hook.upload(name, files)
    }
  }
}

/** The bridge is looked up at each use, so this can be called at any time, even in a constructor. */
export function live(element: Element): Live {
  return new Line(element)
}

/** `live()` as a Lit reactive controller. It listens only while its host is in the page, and updates it when `connected` changes. */
export class LiveController extends Line {
  readonly #host: LiveHost
  /** What starts each subscription, and its remover while it runs. */
  readonly #handlers = new Map<() => () => void, (() => void) | undefined>()
  #listening?: AbortController
  #wasConnected = false

  constructor(host: LiveHost) {
    super(host)
    this.#host = host
    host.addController(this)
  }

  /** Call it once, in the constructor: the handler stays when the host is moved. */
  override handleEvent<Payload = Record<string, unknown>>(
    event: string,
    callback: (payload: Payload) => void,
  ): () => void {
    const start = (): (() => void) => super.handleEvent(event, callback)
    this.#handlers.set(start, this.#listening && start())
    return () => {
      this.#handlers.get(start)?.()
      this.#handlers.delete(start)
    }
  }

  hostConnected(): void {
    this.hostDisconnected()
    this.#listening = new AbortController()
    for (const start of this.#handlers.keys()) this.#handlers.set(start, start())
    const update = (): void => {
      if (this.#wasConnected !== (this.#wasConnected = this.connected)) this.#host.requestUpdate()
    }
    onSignal("lv-connection", update, this.#listening.signal)
    update()
  }

  hostDisconnected(): void {
    this.#listening?.abort()
    this.#listening = undefined
    for (const stop of this.#handlers.values()) stop?.()
  }
}
