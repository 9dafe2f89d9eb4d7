/** Before its definition an element has no methods or listeners, and a property would hide its accessor. */
import { report } from "../protocol.js"

const MAX_WAITING = 100
/** Weak, and found again through the page, so that nothing keeps an element whose tag is never defined. */
const waiting = new WeakMap<Element, Set<() => void>>()
const awaitedTags = new Set<string>()

/** Runs `task` now, or else when the element is defined: in order, and once however often it is given. */
export function whenDefined(element: Element, task: () => void): void {
  if (element.matches(":defined")) {
    // The element may have been out of the page when its tag was defined.
    runWaiting(element)
    task()
    return
  }
  const tasks = waiting.get(element) ?? new Set()
  waiting.set(element, tasks.add(task))
  if (tasks.size > MAX_WAITING) {
    const [oldest] = tasks
    tasks.delete(oldest!)
    report(element, `is not defined, and keeps only its last ${MAX_WAITING} events. Import its definition.`)
  }
  awaitTag(element.getAttribute("is") ?? element.localName)
}

function awaitTag(tag: string): void {
  if (awaitedTags.has(tag)) return
  awaitedTags.add(tag)
  void customElements.whenDefined(tag).then(() => {
    awaitedTags.delete(tag)
    document.querySelectorAll(`${CSS.escape(tag)},[is]:defined`).forEach(runWaiting)
  })
}

function runWaiting(element: Element): void {
  const tasks = waiting.get(element)
  waiting.delete(element)
  for (const task of tasks ?? []) task()
}
