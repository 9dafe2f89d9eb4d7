/** The undocumented members of the socket, its views and its hooks. */
import { parentInView } from "./tree.js"

export interface View {
  el: Element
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
  owner(element: Element): View | undefined
  isDebugEnabled?(): boolean
  getHookDefinition?(name: string): object | undefined
  /** What LiveView 1.0 calls `getHookDefinition`. */
  getHookCallbacks?(name: string): object | undefined
}

export type Callback = "mounted" | "beforeUpdate" | "updated" | "destroyed" | "disconnected" | "reconnected"
type Callbacks<Name extends string> = Partial<Record<Name, (...args: unknown[]) => void>>

/** The part of a mounted LiveView hook that the bridge relies on. */
export interface MountedHook extends Callbacks<Callback | `__${Callback}`> {
  el: HTMLElement & { phxPrivate?: { hookId?: number } }
  liveSocket: LiveSocket
  pushEventTo(target: Element, event: string, payload: unknown): Promise<unknown>
  uploadTo(target: Element, name: string, files: ArrayLike<Blob>): void
  __view(): View
  __cleanup__(): void
}

/** Whether this LiveView has the members that the rest of this file uses. */
export function isSupported(hook: Partial<MountedHook>): boolean {
  const { liveSocket } = hook
  const view = hook.__view?.()
  return [
    liveSocket?.domCallbacks?.onPatchStart,
    liveSocket?.owner,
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

export function isConnected(hook?: MountedHook): boolean {
  return !!hook?.__view().isConnected()
}

/** Whether an element's hooks are all mounted: its view, if it has one, is neither joining nor leaving. */
export function isSettled(element: Element & { phxPrivate?: { view?: View; destroyed?: true } }): boolean {
  const parent = parentInView(element)
  if (parent) return isSettled(parent)
  const { view, destroyed } = element.phxPrivate ?? {}
  // LiveView 1.0 gives a nested view's container no `view`. The class alone would not do: a parent's patch removes it.
  return !destroyed && (view ? !view.isJoinPending() : element.matches(".phx-connected,html"))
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
