/**
 * `JS.add_class` does nothing, and remembers nothing, for a class that the element has at that moment. Just before it
 * looks, it reads the element's private record of earlier commands.
 */

type WithPrivates = Element & { phxPrivate?: { sticky?: unknown } }

/** Calls back whenever a JS command may be about to read the element's classes. */
export function beforeClassCommands(element: WithPrivates, callback: () => void): void {
  const privates = (element.phxPrivate ??= {})
  let { sticky } = privates
  Object.defineProperty(privates, "sticky", {
    configurable: true,
    enumerable: true,
    get() {
      callback()
      return sticky
    },
    set(value: unknown) {
      sticky = value
    },
  })
}
