/** How LiveView finds a push's target, and sends to it. */
import type { Reply } from "../protocol.js"
import { isConnected, type MountedHook } from "./socket.js"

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
