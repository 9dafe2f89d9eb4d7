/** How LiveView finds a push's target, and sends to it. */
import type { Reply } from "../protocol.js"
import { isConnected, viewOf, type MountedHook, type PushResult, type View } from "./socket.js"

/** The elements that a `phx-target` names, or with none the hook's view. */
export function findTargets(hook: MountedHook, target: string | null): Element[] {
  if (!target) return [viewOf(hook).el]
  if (/^\d+$/.test(target)) {
    // Each view numbers its components from 1.
    const numbered = [...document.querySelectorAll(`[data-phx-component="${target}"]`)]
    return numbered.filter((element) => hook.liveSocket.owner(element) === viewOf(hook))
  }
  try {
    return [...document.querySelectorAll(target)]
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
  const sender: MountedHook = Object.create(hook, { el: { value: document.createElement("i") } })
  const result = await new Promise<PushResult>((resolve, reject) => {
    // After a crash or a lost socket LiveView leaves a push open until its own 30 s timeout. The timer lets a
    // reply win that closed the channel itself, as `push_navigate` does. The simulator delays only that reply.
    const stopWatching = onChannelEnd(view, () => {
      setTimeout(reject, hook.liveSocket.getLatencySim() ?? 0, new Error("disconnected"))
    })
    sender.pushEventTo(target, event, payload).then(resolve, reject).finally(stopWatching)
  })
  return replyIn(result)
}

/** Calls back when a view's channel fails or closes. Returns the remover. */
function onChannelEnd({ channel }: View, callback: () => void): () => void {
  const refs = new Map<string, number>()
  const stop = (): void => refs.forEach((ref, event) => channel.off(event, ref))
  for (const event of ["phx_error", "phx_close"]) {
    const ref = channel.on(event, () => {
      stop()
      callback()
    })
    refs.set(event, ref)
  }
  return stop
}

/** LiveView 1.0's `pushEventTo` resolves with the reply; later ones with a settled result for each target. */
function replyIn(result: PushResult): Reply {
  if (!Array.isArray(result)) return result
  const [settled] = result
  if (settled.status === "rejected") throw settled.reason
  return settled.value.reply
}
