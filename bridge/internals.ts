/** Every use of something in LiveView that its guides do not document. */
import type { Reply } from "./protocol.js"

interface View {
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

interface LiveSocket {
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

type HookClass = new (view: View, el: Element, callbacks?: object) => MountedHook

/** Fires on `document` in every patch, before its hooks mount. It needs no hook, so no bridge either. */
export const PATCHED = "phx:update"
/** Matches an element whose patches LiveView holds back until a reply. */
export const LOCKED = "[data-phx-ref-lock]"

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

/** The elements that a `phx-target` names, or with none the hook's view. */
export function findTargets(hook: MountedHook, target: string | null): Element[] {
  if (!target) return [hook.__view().el]
  const isComponent = /^\d+$/.test(target)
  try {
    return [...document.querySelectorAll(isComponent ? `[data-phx-component="${target}"]` : target)].filter(
      // Each view numbers its components from 1.
      (element) => !isComponent || hook.liveSocket.owner(element) === hook.__view(),
    )
  } catch {
    return []
  }
}

/**
 * Pushes an event and locks nothing. LiveView locks a hook's `el` until the reply and hides every patch
 * inside it, which would freeze a page under a bridge. So the hook pushes with a throwaway `el`.
 * (Unlocking in `phx:push` would also release every form and button below the bridge too early.)
 */
export async function pushUnlocked(
  hook: MountedHook,
  target: Element,
  event: string,
  payload: unknown,
): Promise<Reply> {
  const view = hook.liveSocket.owner(target)
  // During a navigation LiveView 1.0 takes the new view for the owner of the old one's elements.
  if (!isConnected(hook) || !view?.isConnected()) throw new Error("disconnected")
  const sender = Object.create(hook, { el: { value: document.createElement("i") } }) as MountedHook
  const bindings: [string, number][] = []
  const result = await new Promise((resolve, reject) => {
    // After a crash or a lost socket LiveView leaves a push open until its own 30 s timeout. The timer lets
    // a reply win that closed the channel itself, as `push_navigate` does.
    const fail = (): unknown => setTimeout(reject, 0, new Error("disconnected"))
    for (const end of ["phx_error", "phx_close"]) bindings.push([end, view.channel.on(end, fail)])
    sender.pushEventTo(target, event, payload).then(resolve, reject)
  }).finally(() => bindings.forEach((binding) => view.channel.off(...binding)))
  // LiveView 1.0's `pushEventTo` resolves with the reply; later ones with a settled result for each target.
  if (!Array.isArray(result)) return result as Reply
  const [{ value, reason }] = result as [{ value?: { reply: Reply }; reason?: unknown }]
  if (!value) throw reason
  return value.reply
}

/** Whether a `<.portal>` put this node here, outside the markup that renders it. */
export function isTeleported(node: Node): boolean {
  return !!(node instanceof Element ? node : node.parentElement)?.closest("[data-phx-teleported]")
}

/** An element's parent as its view rendered it: out of a shadow root, back through a portal, and no further than the view. */
export function parentInView(element: Element): Element | null | undefined {
  if (element.hasAttribute("data-phx-session")) return null
  const portal = element.getAttribute("data-phx-teleported-src")
  if (portal) return document.getElementById(portal)
  return element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host
}

/** What `phx-hook={name}` would run, colocated and runtime hooks included. */
export function findHook({ liveSocket }: MountedHook, name: string): object | undefined {
  // LiveView looks names up in a plain object, where "constructor" finds something.
  if (!(name in {}))
    return (liveSocket.getHookDefinition ?? liveSocket.getHookCallbacks)?.call(liveSocket, name)
}

/** Makes a real `ViewHook` on the host's element, unknown to LiveView, if `definition` is an object or a hook class. */
export function createHook(host: MountedHook, definition: unknown): MountedHook | undefined {
  const { el } = host
  const { hookId } = el.phxPrivate!
  // `ViewHook` cannot be imported: 1.0 does not export it, and the app may bundle its own copy.
  let base = host
  while (!Object.hasOwn(base, "__cleanup__")) base = Object.getPrototypeOf(base) as MountedHook
  const ViewHook = base.constructor as HookClass
  try {
    if ((definition as HookClass | undefined)?.prototype instanceof ViewHook)
      return new (definition as HookClass)(host.__view(), el)
    if (definition && typeof definition === "object") return new ViewHook(host.__view(), el, definition)
  } finally {
    // The constructor gives the element a new id, under which LiveView would no longer find the host.
    el.phxPrivate!.hookId = hookId
  }
}

/** Runs a callback of a hook from `createHook`, as LiveView would. */
export function runCallback(hook: MountedHook, name: Callback, args: unknown[] = []): void {
  if (name !== "destroyed") return hook[`__${name}`]!(...args)
  // `__destroyed` would take the host's id off the element.
  try {
    hook.destroyed?.()
  } finally {
    hook.__cleanup__()
  }
}
