/** What a page is written against: the stand-in's `Phoenix.LiveView` and `Phoenix.LiveComponent`. */
import type { Template } from "./html.js"
import type { Params } from "./params.js"

/** A returned object is `{:reply, map, socket}`. A thrown error crashes the view. */
export type Handled = Params | void | Promise<Params | void>

export interface Socket {
  /** False during the dead render, when the rest does nothing. */
  readonly connected: boolean
  pushEvent(event: string, payload: unknown): void
  pushPatch(to: string, options?: { replace?: boolean }): void
  /** From an event handler only. The view ends with its reply. */
  pushNavigate(to: string): void
  /** Runs `handle` for each message on a topic, and renders afterwards. */
  subscribe<Message>(topic: string, handle: (message: Message) => void): void
  broadcastFrom(topic: string, message: unknown): void
  /** Runs `handle` as a message of its own, like `send(self(), …)` or `send_update/2`, and renders afterwards. */
  send(handle: () => void, afterMs?: number): void
}

export abstract class LiveView {
  title?: string

  constructor(readonly socket: Socket) {}

  /** `params` holds the query, or a nested view's session. */
  mount?(params: Params): void
  /** Only a link patch waits for a promise. */
  handleParams?(params: Params): void | Promise<void>
  handleEvent?(event: string, payload: Params): Handled
  abstract render(): Template
}

export abstract class LiveComponent<Props = unknown> {
  props!: Props

  constructor(
    readonly socket: Socket,
    readonly myself: number,
  ) {}

  /** Runs after `props` is set, at first and whenever the parent passes different ones. */
  update?(): void
  handleEvent?(event: string, payload: Params): Handled
  abstract render(): Template
}

export type ViewClass = new (socket: Socket) => LiveView
export type ComponentClass<Props> = new (socket: Socket, myself: number) => LiveComponent<Props>

/** `<.live_component>`. */
export class Embedded<Props = unknown> {
  constructor(
    readonly type: ComponentClass<Props>,
    readonly id: string,
    readonly props: Props,
  ) {}
}

/** The classes that a nested view's session may name. */
export const childViews = new Map<string, ViewClass>()

/** `live_render/3`. */
export class Child {
  constructor(
    readonly type: ViewClass,
    readonly id: string,
    readonly options: { session?: Params; sticky?: boolean; style?: string } = {},
  ) {
    childViews.set(type.name, type)
  }
}
