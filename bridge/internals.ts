/** Every use of something in LiveView that its guides do not document. */
import type { Reply } from "./protocol.js"

/** The part of a mounted LiveView hook that the bridge relies on. */
export interface MountedHook {
  el: HTMLElement
  liveSocket: object
  pushEvent(event: string, payload: object): Promise<unknown>
  pushEventTo(target: string | Element, event: string, payload: object): Promise<unknown>
}

export interface DomCallbacks {
  onPatchStart(container: Element): void
  onPatchEnd(container: Element): void
  onBeforeElUpdated(from: Element, to: Element): void
}

/** Adds to the `dom:` callbacks of a running socket. False when this LiveView keeps them elsewhere. */
export function chainDomCallbacks(liveSocket: object, ours: DomCallbacks): boolean {
  const { domCallbacks } = liveSocket as { domCallbacks?: DomCallbacks }
  if (!domCallbacks?.onPatchStart) return false
  const theirs = { ...domCallbacks }
  // Ours go outermost at the start and last at the end, so the user's see the DOM that the server rendered.
  domCallbacks.onPatchStart = (container) => {
    ours.onPatchStart(container)
    theirs.onPatchStart.call(domCallbacks, container)
  }
  domCallbacks.onBeforeElUpdated = (from, to) => {
    theirs.onBeforeElUpdated.call(domCallbacks, from, to)
    ours.onBeforeElUpdated(from, to)
  }
  domCallbacks.onPatchEnd = (container) => {
    theirs.onPatchEnd.call(domCallbacks, container)
    ours.onPatchEnd(container)
  }
  return true
}

/**
 * Pushes an event and locks nothing. LiveView locks a hook's `el` until the reply and hides every patch
 * inside it, which would freeze a page under a bridge. So the hook pushes with a throwaway `el`.
 * (Unlocking in `phx:push` would also release every form and button below the bridge too early.)
 */
export async function pushUnlocked(
  hook: MountedHook,
  target: string | Element | null,
  event: string,
  payload: object,
): Promise<Reply> {
  const sender = Object.create(hook, { el: { value: document.createElement("i") } }) as MountedHook
  if (target === null) return (await sender.pushEvent(event, payload)) as Reply
  const result = await sender.pushEventTo(target, event, payload)
  // LiveView 1.0 resolves with the reply; later ones with a settled result for each target.
  if (!Array.isArray(result)) return result as Reply
  const [first] = result as PromiseSettledResult<{ reply: Reply }>[]
  if (first?.status !== "fulfilled") throw first?.reason ?? new Error("no target")
  return first.value.reply
}

/** The elements whose patches LiveView holds back until a reply. */
export function lockedElements(): Element[] {
  return [...document.querySelectorAll("[data-phx-ref-lock]")]
}

/** Whether a `<.portal>` put this node here, outside the markup that renders it. */
export function isTeleported(node: Node): boolean {
  return !!(node instanceof Element ? node : node.parentElement)?.closest("[data-phx-teleported]")
}
