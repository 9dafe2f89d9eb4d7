/** Runs several hooks on one element. Each is a real `ViewHook`, so it has its own `this` and the whole hook API. */
import { attempt } from "./attempt.js"
import { createHook, findHook, runCallback } from "./internals/hooks.js"
import type { MountedHook } from "./internals/socket.js"
import { report } from "./protocol.js"

/** A hook's `this`. LiveView's own types say more, but an app need not have them installed. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a hook keeps what it likes on `this`
export type HookInstance = { el: HTMLElement } & Record<string, any>

/** An object of callbacks, or a class that extends `ViewHook`. */
export type HookDefinition = object & ThisType<HookInstance>

/** What `LiveSocket`'s `hooks` option takes. */
export type Hook = { mounted(): void }

const delegates = new WeakMap<MountedHook, Set<MountedHook>>()

/** Makes one hook of many. They run in this order, and one that throws does not stop the others. */
export function composeHooks(...hooks: HookDefinition[]): Hook {
  return {
    mounted(this: HookInstance) {
      for (const hook of hooks) delegate(this, hook)
    },
  }
}

/**
 * Mounts `hook` on the element of a mounted hook, whose later callbacks it then follows.
 * Returns the new hook's `this`, or `undefined` if it could not be made.
 */
export function delegate(host: { el: HTMLElement }, hook: HookDefinition): HookInstance | undefined {
  // The public type leaves LiveView's private members out.
  return mountOn(host as MountedHook, hook)
}

function mountOn(host: MountedHook, hook: HookDefinition): MountedHook | undefined {
  return attempt(() => {
    const instance = createHook(host, hook)
    if (!instance) {
      report(host.el, "has a bad hook. Use an object or a ViewHook class.")
      return undefined
    }
    delegatesOf(host).add(instance)
    attempt(() => runCallback(instance, "mounted"))
    return instance
  })
}

/** Mounts and destroys the difference between `lv-hooks` and the hooks that are `running` by name. */
export function syncListedHooks(host: MountedHook, running: Map<string, MountedHook | undefined>): void {
  const names: string[] = host.el.getAttribute("lv-hooks")?.match(/\S+/g) ?? []
  for (const [name, instance] of running) {
    if (names.includes(name)) continue
    running.delete(name)
    if (instance && delegatesOf(host).delete(instance)) attempt(() => runCallback(instance, "destroyed"))
  }
  for (const name of names) {
    if (running.has(name)) continue
    const hook = findHook(host, name)
    if (hook) running.set(name, mountOn(host, hook))
    else report(host.el, `has the unknown hook "${name}" in lv-hooks. Register it, and write its full name.`)
  }
}

/** The hooks that follow a host. The first call makes the host's callbacks run theirs too. */
function delegatesOf(host: MountedHook): Set<MountedHook> {
  const known = delegates.get(host)
  if (known) return known
  const hooks = new Set<MountedHook>()
  delegates.set(host, hooks)
  for (const name of ["beforeUpdate", "updated", "destroyed", "disconnected", "reconnected"] as const) {
    const own = host[name]
    host[name] = (...args) => {
      // The host's callback may add hooks, which this call is too early for, and remove some.
      const before = [...hooks]
      attempt(() => own?.apply(host, args))
      for (const hook of before) {
        if (hooks.has(hook)) attempt(() => runCallback(hook, name, args))
      }
    }
  }
  return hooks
}
