/** `lv-props`: JSON from the server to a custom element's properties. */
import { attempt } from "../attempt.js"
import { PRIVATE } from "../internals/names.js"
import { toData } from "../payload.js"
import { report } from "../protocol.js"
import { setUnlessTyping } from "../typing.js"
import { whenDefined } from "./definitions.js"

interface Prop {
  /** The server's value. It is kept as text, since the element may change the object that it was given. */
  json: string
  /** What the property was before, and is again when the server drops it. */
  original: unknown
}

const propsOf = new WeakMap<Element, Props>()

class Props {
  readonly #element: Element
  readonly #set = new Map<string, Prop>()
  #source: string | null = null

  constructor(element: Element) {
    this.#element = element
  }

  /** Sets what has changed. After bad JSON the element stays as it was. */
  readonly sync = (): void => {
    const source = this.#element.getAttribute("lv-props")
    if (source === this.#source) return
    this.#source = source
    const values = source === null ? {} : parse(this.#element, source)
    if (!values) return
    for (const [name, { original }] of this.#set) {
      if (Object.hasOwn(values, name)) continue
      this.#set.delete(name)
      this.#assign(name, original)
    }
    for (const [name, value] of Object.entries(values)) this.#update(name, value)
  }

  has(name: string): boolean {
    return this.#set.has(name)
  }

  reset(name: string): boolean {
    const prop = this.#set.get(name)
    if (prop) this.#assign(name, JSON.parse(prop.json))
    return !!prop
  }

  #update(name: string, value: unknown): void {
    const known = this.#set.get(name)
    const json = JSON.stringify(value)
    if (json === known?.json) return
    if (holdsPrototypeKey(value)) {
      report(this.#element, `has "__proto__" inside "${name}" in lv-props. Rename that key.`)
      return
    }
    if (!known && isRefused(this.#element, name)) {
      report(
        this.#element,
        `has "${name}" in lv-props. Name only its own properties; render the rest as attributes.`,
      )
      return
    }
    const original: unknown = known ? known.original : Reflect.get(this.#element, name)
    this.#set.set(name, { json, original })
    this.#assign(name, value)
  }

  #assign(name: string, value: unknown): void {
    const element = this.#element
    const assign = (): void => {
      if (Reflect.set(element, name, value)) return
      report(element, `has "${name}" in lv-props, which is read-only. Take it out.`)
    }
    if (name !== "value") {
      attempt(assign)
      return
    }
    setUnlessTyping(element, value, () => {
      // An editor would load even the same text anew, and lose its selection and its history.
      if (Reflect.get(element, name) !== value) assign()
    })
  }
}

/** Brings an element's properties up to date with its `lv-props`, now or when it is defined. */
export function syncProps(element: Element): void {
  if (!propsOf.has(element) && !element.hasAttribute("lv-props")) return
  if (!element.localName.includes("-") && !element.hasAttribute("is")) {
    report(element, "has lv-props, which is for custom elements. Render attributes instead.")
    return
  }
  const props = propsOf.get(element) ?? new Props(element)
  propsOf.set(element, props)
  whenDefined(element, props.sync)
}

export function hasProp(element: Element, name: string): boolean {
  return !!propsOf.get(element)?.has(name)
}

/** Gives a property the server's value again. Returns `false` when `lv-props` does not have it. */
export function resetProp(element: Element, name: string): boolean {
  // The patch in hand may have changed the attribute.
  syncProps(element)
  return !!propsOf.get(element)?.reset(name)
}

function parse(element: Element, source: string): Record<string, unknown> | undefined {
  let values: unknown
  try {
    values = JSON.parse(source)
  } catch {
    // The message is the one for JSON that is no object.
  }
  if (!isRecord(values)) {
    report(element, "has lv-props that is not a JSON object. Write lv-props={JSON.encode!(%{…})}.")
    return undefined
  }
  try {
    toData(values)
  } catch {
    report(element, "has lv-props over 1 MB or 32 levels deep. Send less, or fetch the data.")
    return undefined
  }
  return values
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value)
}

/** An element that merges its options deeply would write through that key to a prototype. */
function holdsPrototypeKey(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false
  return Object.hasOwn(value, "__proto__") || Object.values(value).some(holdsPrototypeKey)
}

/** What a built-in element has is refused, and so are methods and LiveView's own data. */
function isRefused(element: Element, name: string): boolean {
  if (name in HTMLElement.prototype || name === PRIVATE) return true
  if (!element.localName.includes("-") && name in document.createElement(element.localName)) return true
  return typeof Reflect.get(element, name) === "function"
}
