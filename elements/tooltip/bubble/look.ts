/** The two parts of a bubble's look that CSS cannot decide alone. */
import { adoptStyles } from "@lit/reactive-element"
import { daisyColors, PROBE_TAG, styles } from "../styles.js"

/** What a rule such as `.toolbar > *` could spoil a bubble with. */
const GUARDED = [
  ...["width", "min-width", "max-width", "height", "min-height", "max-height", "aspect-ratio"],
  ...["padding", "border-width", "border-radius", "transform", "translate", "rotate", "scale"],
  ...["font-size", "line-height", "white-space", "color", "background-color", "opacity", "pointer-events"],
]

export class Look {
  /** Passes the host's styles on to the bubble, less those that were not meant for it. */
  readonly filter = document.createElement("div")
  /** Has the default styles, which no rule of the page can reach. */
  readonly #reference = document.createElement("div")
  readonly #root: ShadowRoot
  #isThemed = false
  /** The values that the filter was last worked out from. */
  #seen = ""

  constructor(root: ShadowRoot) {
    this.#root = root
    this.filter.className = "filter"
    this.#reference.className = "reference"
    adoptStyles(root, [styles])
    root.append(this.filter, this.#reference)
  }

  update(): void {
    const isThemed = takesDaisyColors(this.#root.host)
    if (isThemed !== this.#isThemed) adoptStyles(this.#root, isThemed ? [styles, daisyColors] : [styles])
    this.#isThemed = isThemed
    this.#filterStyles()
  }

  /**
   * Rules on the tag style the bubble, and its parent's rules for all children must not. A value is of the second
   * kind when a nameless sibling gets it too.
   */
  #filterStyles(): void {
    const actual = guardedValues(this.#root.host)
    const defaults = guardedValues(this.#reference)
    const seen = JSON.stringify([actual, defaults])
    if (seen === this.#seen) return
    this.#seen = seen
    const changed = GUARDED.filter((name) => actual[name] !== defaults[name])
    const siblings = changed.length ? this.#probe() : {}
    this.filter.style.cssText = ""
    for (const name of changed) {
      if (actual[name] === siblings[name]) this.filter.style.setProperty(name, defaults[name] ?? "")
    }
  }

  #probe(): Record<string, string> {
    const probe = document.createElement(PROBE_TAG)
    probe.attachShadow({ mode: "open" }).adoptedStyleSheets = [...this.#root.adoptedStyleSheets]
    this.#root.host.after(probe)
    const values = guardedValues(probe)
    probe.remove()
    return values
  }
}

function guardedValues(element: Element): Record<string, string> {
  const style = getComputedStyle(element)
  return Object.fromEntries(GUARDED.map((name) => [name, style.getPropertyValue(name)]))
}

/** The two colours go together or not at all: half of a theme may be unreadable. */
function takesDaisyColors(host: Element): boolean {
  const style = getComputedStyle(host)
  const isSet = (name: string): boolean => style.getPropertyValue(name) !== ""
  const hasTheme = isSet("--color-neutral") && isSet("--color-neutral-content")
  return hasTheme && !isSet("--lv-tooltip-background") && !isSet("--lv-tooltip-color")
}
