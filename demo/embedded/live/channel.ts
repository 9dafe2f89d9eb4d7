import type { Dialect, Diff } from "./diff.js"
import { decodeParams, type Params } from "./params.js"
import { broadcast, subscribe } from "./pubsub.js"
import { Renderer } from "./renderer.js"
import type { LiveView, Socket, ViewClass } from "./view.js"

/** The client's end of one channel. */
export interface Peer {
  dialect: Dialect
  push(event: string, payload: unknown): void
  route(url: URL): ViewClass | undefined
}

/** One joined view. Like a process, it takes one message at a time, and an error ends it. */
export class Channel implements Socket {
  readonly connected = true
  readonly #view: LiveView
  readonly #renderer: Renderer
  readonly #cleanUps: (() => void)[] = []
  #mailbox = Promise.resolve()
  #events: [string, unknown][] = []
  #patch?: { to: string; kind: string }
  #redirect?: { to: string; kind: string }
  #title?: string
  #closed = false

  constructor(
    readonly type: ViewClass,
    id: string,
    readonly peer: Peer,
  ) {
    this.#view = new type(this)
    this.#renderer = new Renderer(this.#view, id)
  }

  join(params: Params, reply: (response: Params) => void): void {
    this.#enqueue(() => {
      this.#view.mount?.(params)
      this.#view.handleParams?.(params)
      reply({ rendered: this.#render(), live_patch: this.#patch })
      this.#patch = undefined
    })
  }

  receive(event: string, payload: Params, reply: (response: Params) => void): void {
    this.#enqueue(async () => {
      const answer = await this.#answer(event, payload)
      if (!this.#redirect) return reply(answer)
      reply({ live_redirect: this.#redirect })
      this.close()
      this.peer.push("phx_close", {})
    })
  }

  close(): void {
    this.#closed = true
    for (const cleanUp of this.#cleanUps.splice(0)) cleanUp()
  }

  pushEvent(event: string, payload: unknown): void {
    this.#events.push([event, payload])
  }

  pushPatch(to: string, { replace = false } = {}): void {
    this.#patch = { to, kind: replace ? "replace" : "push" }
    this.#view.handleParams?.(decodeParams(to.split("?")[1] ?? ""))
  }

  pushNavigate(to: string): void {
    this.#redirect = { to, kind: "push" }
  }

  subscribe<Message>(topic: string, handle: (message: Message) => void): void {
    const deliver = (message: unknown): void => this.send(() => handle(message as Message))
    this.#cleanUps.push(subscribe(topic, { owner: this, deliver }))
  }

  broadcastFrom(topic: string, message: unknown): void {
    broadcast(topic, message, this)
  }

  send(handle: () => void, afterMs?: number): void {
    if (afterMs) return void setTimeout(() => this.send(handle), afterMs)
    this.#enqueue(() => {
      handle()
      const { diff } = this.#flush()
      if (diff) this.peer.push("diff", diff)
    })
  }

  async #answer(event: string, payload: Params): Promise<Params> {
    switch (event) {
      case "event": {
        const target = typeof payload.cid === "number" ? this.#renderer.component(payload.cid) : this.#view
        if (!target) return {}
        if (!target.handleEvent) throw new Error(`${target.constructor.name} handles no events`)
        const value =
          payload.type === "form" ? decodeParams(String(payload.value)) : (payload.value as Params)
        return this.#flush((await target.handleEvent(String(payload.event), value)) ?? undefined)
      }
      case "live_patch": {
        const url = new URL(String(payload.url))
        if (this.peer.route(url) !== this.type) return { link_redirect: true }
        await this.#view.handleParams?.(decodeParams(url.search))
        return this.#flush()
      }
      case "cids_will_destroy":
        this.#renderer.willDestroy(payload.cids as number[])
        return {}
      case "cids_destroyed":
        return { cids: this.#renderer.destroy(payload.cids as number[]) }
      default:
        throw new Error(`the stand-in does not know the message "${event}"`)
    }
  }

  #flush(reply?: Params): { diff?: Diff } {
    if (this.#patch) this.peer.push("live_patch", this.#patch)
    this.#patch = undefined
    const diff = { ...this.#render(), ...(reply && { r: reply }) }
    return Object.keys(diff).length ? { diff } : {}
  }

  #render(): Diff {
    const diff = this.#renderer.diff(this.peer.dialect)
    if (this.#events.length) diff.e = this.#events.splice(0)
    if (this.#title !== this.#view.title) diff.t = this.#title = this.#view.title
    return diff
  }

  #enqueue(work: () => void | Promise<void>): void {
    this.#mailbox = this.#mailbox.then(async () => {
      try {
        if (!this.#closed) await work()
      } catch (error) {
        console.error(`${this.type.name} crashed:`, error)
        this.close()
        this.peer.push("phx_error", {})
      }
    })
  }
}
