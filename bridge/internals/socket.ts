/** The undocumented members of the socket, its views and its hooks. */
import type { Reply } from "../protocol.js"
import { parentInView } from "./tree.js"

export interface View {
  el: Element
  liveSocket: LiveSocket
  /** True for the view that stands for the page outside any LiveView. It has no channel. */
  isDead: boolean
  /** Copies of the view's forms by their ids, whose fields LiveView sends again after a reconnect. */
  getFormsForRecovery(): Record<string, HTMLFormElement>
  isConnected(): boolean
  isJoinPending(): boolean
  channel: { on(event: string, callback: () => void): number; off(event: string, ref: number): void }
}

export interface DomCallbacks {
  onPatchStart(container: Element): void
  onPatchEnd(container: Element): void
  onBeforeElUpdated(from: Element, to: Element): void
}

export interface LiveSocket {
  domCallbacks: DomCallbacks
  /** Calls one of `domCallbacks`. */
  triggerDOM(callback: string, args: Element[]): void
  getActiveElement(): Element | null
  /** Dispatches one of the server's events on `window`. */
  dispatchEvent(name: string, payload: unknown): void
  /** What the socket's `metadata` option adds to an event of this type. */
  eventMeta(type: string, event: Event, element: Element): object
  defaults: { debounce: number; throttle: number }
  execJS(element: Element, commands: string, eventType: string): void
  getLatencySim(): number | null
  owner(element: Element): View | undefined
  isDebugEnabled?(): boolean
  getHookDefinition?(name: string): object | undefined
  /** What LiveView 1.0 calls `getHookDefinition`. */
  getHookCallbacks?(name: string): object | undefined
}

export type Callback = "mounted" | "beforeUpdate" | "updated" | "destroyed" | "disconnected" | "reconnected"
type Callbacks<Name extends string> = Partial<Record<Name, (...args: unknown[]) => void>>

export type PushResult = Reply | [PromiseSettledResult<{ reply: Reply }>]

/** The part of a mounted LiveView hook that the bridge relies on. */
export interface MountedHook extends Callbacks<Callback | `__${Callback}`> {
  el: HTMLElement & { phxPrivate?: { hookId?: number } }
  liveSocket: LiveSocket
  pushEventTo(target: Element, event: string, payload: unknown): Promise<PushResult>
  uploadTo(target: Element, name: string, files: ArrayLike<Blob>): void
  __view(): View
  __cleanup__(): void
}

/** Whether this LiveView has the members that this folder uses. */
export function isSupported(hook: Partial<MountedHook>): boolean {
  const { liveSocket } = hook
  const view = hook.__view?.()
  return [
    liveSocket?.domCallbacks?.onPatchStart,
    liveSocket?.owner,
    liveSocket?.triggerDOM,
    liveSocket?.getActiveElement,
    liveSocket?.dispatchEvent,
    liveSocket?.eventMeta,
    liveSocket?.defaults,
    liveSocket?.execJS,
    liveSocket?.getLatencySim,
    view?.liveSocket,
    view?.isDead !== undefined,
    view?.getFormsForRecovery,
    view?.channel,
    view?.isConnected,
    view?.isJoinPending,
    hook.__mounted,
    hook.__cleanup__,
    hook.el?.phxPrivate?.hookId,
  ].every(Boolean)
}

export function isDebugging({ liveSocket }: MountedHook): boolean | undefined {
  return liveSocket.isDebugEnabled?.()
}

/** Whether a hook is outside every LiveView. LiveView then tells it nothing of the connection. */
export function isInRootLayout(hook: MountedHook): boolean {
  return hook.__view().isDead
}

/** The view that a hook's pushes go to. From the root layout that is the page's main one, as for `phx-click`. */
export function viewOf(hook: MountedHook): View {
  const main = isInRootLayout(hook) ? hook.liveSocket.owner(hook.el) : undefined
  return main ?? hook.__view()
}

export function isConnected(hook?: MountedHook): boolean {
  return !!hook && viewOf(hook).isConnected()
}

/** Whether an element's hooks are all mounted: its view, if it has one, is neither joining nor leaving. */
export function isSettled(element: Element & { phxPrivate?: { view?: View; destroyed?: true } }): boolean {
  const parent = parentInView(element)
  if (parent) return isSettled(parent)
  const { view, destroyed } = element.phxPrivate ?? {}
  // LiveView 1.0 gives a nested view's container no `view`. The class alone would not do: a parent's patch removes it.
  return !destroyed && (view ? !view.isJoinPending() : element.matches(".phx-connected,html"))
}

/** Whether a hook around an element of the root layout is yet to mount, which LiveView does in a later frame. */
export function awaitsLayoutHook(element: Element): boolean {
  if (element.closest("[data-phx-session],[data-phx-teleported]")) return false
  const hooked: MountedHook["el"] | null = element.closest("[phx-hook]")
  return !!hooked && !hooked.phxPrivate?.hookId
}

/** Adds to the `dom:` callbacks of a running socket. */
export function chainDomCallbacks({ domCallbacks }: LiveSocket, ours: DomCallbacks): void {
  const { onPatchStart, onBeforeElUpdated, onPatchEnd } = domCallbacks
  // Ours go first at the start and last at the end, so the user's see the DOM that the server rendered.
  domCallbacks.onPatchStart = (container) => {
    ours.onPatchStart(container)
    onPatchStart.call(domCallbacks, container)
  }
  domCallbacks.onBeforeElUpdated = (from, to) => {
    onBeforeElUpdated.call(domCallbacks, from, to)
    ours.onBeforeElUpdated(from, to)
  }
  domCallbacks.onPatchEnd = (container) => {
    onPatchEnd.call(domCallbacks, container)
    ours.onPatchEnd(container)
  }
}
