/** `lv-on="a->exec(attribute)"`. */
import { attempt } from "../attempt.js"
import { execCommands, isCommands } from "../internals/bindings.js"
import type { MountedHook } from "../internals/socket.js"
import { report } from "../protocol.js"

/** The attributes whose commands are running. A command may dispatch the very event that ran it. */
const running: [element: Element, attribute: string][] = []

/** Runs the `Phoenix.LiveView.JS` commands in one of an element's attributes. */
export function runCommands(bridge: MountedHook, element: Element, attribute: string, cause: Event): void {
  const commands = element.getAttribute(attribute)
  if (commands === null || !isCommands(commands)) {
    report(element, `has no JS commands in ${attribute}, which lv-on runs. Write ${attribute}={JS.…}.`)
    return
  }
  if (running.some(([busy, name]) => busy === element && name === attribute)) return
  running.push([element, attribute])
  attempt(() => execCommands(bridge, element, commands, cause))
  running.pop()
}
