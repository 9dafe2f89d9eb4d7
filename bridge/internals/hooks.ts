/** How LiveView finds, makes and runs a hook. */
import type { Callback, MountedHook, View } from "./socket.js"

type HookClass = new (view: View, el: Element, callbacks?: object) => MountedHook

/** What `phx-hook={name}` would run, colocated and runtime hooks included. */
export function findHook({ liveSocket }: MountedHook, name: string): object | undefined {
  // LiveView looks names up in a plain object, where "constructor" finds something.
  if (name in Object.prototype) return undefined
  const lookUp = liveSocket.getHookDefinition ?? liveSocket.getHookCallbacks
  return lookUp?.call(liveSocket, name)
}

/** Makes a real `ViewHook` on the host's element, unknown to LiveView, if `definition` is an object or a hook class. */
export function createHook(host: MountedHook, definition: unknown): MountedHook | undefined {
  const { el } = host
  const { hookId } = el.phxPrivate!
  const ViewHook = viewHookClassOf(host)
  try {
    if (isSubclass(definition, ViewHook)) return new definition(host.__view(), el)
    if (definition && typeof definition === "object") return new ViewHook(host.__view(), el, definition)
  } finally {
    // The constructor gives the element a new id, under which LiveView would no longer find the host.
    el.phxPrivate!.hookId = hookId
  }
}

/** `ViewHook` cannot be imported: 1.0 does not export it, and the app may bundle its own copy. */
function viewHookClassOf(hook: MountedHook): HookClass {
  let prototype = Object.getPrototypeOf(hook)
  while (!Object.hasOwn(prototype, "__cleanup__")) prototype = Object.getPrototypeOf(prototype)
  return prototype.constructor
}

function isSubclass(definition: unknown, base: HookClass): definition is HookClass {
  return typeof definition === "function" && definition.prototype instanceof base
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
