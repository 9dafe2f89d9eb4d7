/** The server, for the author of an element. */
import { audit } from "./audit.js"
import { bridgeOf } from "./bridges.js"
import { subscribe } from "./from-server/delivery.js"
import { isConnected } from "./internals/socket.js"
import type { Reply } from "./protocol.js"
import { push, targetsOf } from "./push.js"

/** An element's line to its LiveView, through the nearest bridge. */
export interface Live {
  /** Whether the element has a bridge, and that bridge's LiveView is connected. */
  readonly connected: boolean
  /** Resolves with the server's reply. It follows the element's `phx-target`, and fails at once when offline. */
  pushEvent<Answer = Reply>(event: string, payload?: object): Promise<Answer>
  /**
   * Hears `push_event/3` while the element is under a bridge, unless `lv_target` names another element.
   * Call it once: the handler lasts as long as the element, or until the returned function is called.
   */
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
    return isConnected(bridgeOf(this.#element))
  }

  pushEvent<Answer = Reply>(event: string, payload: object = {}): Promise<Answer> {
    return push(this.#element, event, () => payload) as Promise<Answer>
  }

  handleEvent<Payload = Record<string, unknown>>(
    event: string,
    callback: (payload: Payload) => void,
  ): () => void {
    return subscribe(this.#element, { name: event, callback })
  }

  upload(name: string, files: ArrayLike<Blob>): void {
    const bridge = bridgeOf(this.#element)
    if (!bridge) {
      audit(this.#element)
      return
    }
    for (const target of targetsOf(this.#element, bridge)) bridge.uploadTo(target, name, files)
  }
}

/** The bridge is looked up at each use, so this can be called at any time, even in a constructor. */
export function live(element: Element): Live {
  return new Line(element)
}

/** `live()` as a Lit reactive controller, which updates its host whenever `connected` may have changed. */
export class LiveController extends Line {
  constructor(host: LiveHost) {
    super(host)
    const update = (): void => host.requestUpdate()
    host.addController({
      hostConnected() {
        document.addEventListener("lv-connection", update)
        update()
      },
      hostDisconnected: () => document.removeEventListener("lv-connection", update),
    })
  }
}
