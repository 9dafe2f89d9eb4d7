/** `lv-value-*`: keys of a payload that are read from paths on the event. */
import { attributesStarting } from "../payload.js"
import { report } from "../protocol.js"
import { routesOf } from "../routes.js"

const PATH = /^[\w$-]+(\.[\w$-]+)*$/
const REFUSED = new Set(["__proto__", "prototype", "constructor", "innerHTML", "outerHTML"])

type Reading = { value: unknown } | { missing: string } | { refused: true }

/** Follows a path such as `detail.item.value`. It reads properties, and calls nothing. */
export function readPath(start: object, path: string): Reading {
  const steps = path.split(".")
  if (!PATH.test(path) || steps.some((step) => REFUSED.has(step))) return { refused: true }
  let value: unknown = start
  for (const step of steps) {
    // An event may well have no item this time.
    if (value === null || value === undefined) break
    if (!(step in Object(value))) return { missing: step }
    value = Reflect.get(Object(value), step)
    if (typeof value === "function") return { refused: true }
  }
  return { value: value ?? null }
}

/** A path that gives nothing still gives its key, so that the server's pattern matches. */
export function valuesFromPaths(element: Element, event: Event): object {
  const entries = attributesStarting(element, "lv-value-").map(([key, path]) => {
    const reading = readPath(event, path)
    const written = `lv-value-${key}="${path}"`
    if ("refused" in reading) {
      report(element, `has ${written}. Write a path to data on the event, such as detail.item.value.`)
    } else if ("missing" in reading && forwardsOnly(element, event.type)) {
      report(
        element,
        `has ${written}, but the ${event.type} event has no "${reading.missing}". Correct the path.`,
      )
    }
    return [key, "value" in reading ? reading.value : null]
  })
  return Object.fromEntries(entries)
}

/** With several events in `lv-on`, a path may be meant for another of them. */
function forwardsOnly(element: Element, type: string): boolean {
  return routesOf(element, "lv-on").every(({ from, kind }) => from === type || kind === "exec")
}
