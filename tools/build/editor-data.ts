/** Completion data for editors, from the manifest. */
import type { Declaration, Named } from "../generate/manifest.js"

const BRIDGE_ATTRIBUTES = [
  {
    name: "lv-on",
    description:
      "DOM events to push to the server: `a`, `a->name` or `a->exec(attribute)`. After `a`: `(self)`, `(prevent)`, `(stop)` or a key.",
  },
  {
    name: "lv-keep",
    description:
      "Keeps through patches what the custom elements here wrote on themselves. `children` also keeps the children that this one drew, and `none` opts out.",
    values: [{ name: "children" }, { name: "none" }],
  },
  { name: "lv-props", description: "A JSON object of properties to set on this custom element." },
  {
    name: "lv-handle",
    description: "Server events to receive: `a`, `a->event`, `a->method()` or `a->.property`.",
  },
  { name: "lv-hooks", description: 'More hooks to run on the element that has `phx-hook="LiveBridge"`.' },
]

/** The words that an attribute takes, when its type is a union of string literals. */
function valuesOf({ type }: Named): { name: string }[] | undefined {
  const words = [...(type?.text ?? "").matchAll(/"([^"]+)"/g)].map(([, name]) => ({ name: name! }))
  return words.length ? words : undefined
}

/** For VS Code's `html.customData`. */
export function htmlData(declarations: Declaration[]): object {
  const tags = declarations.map(({ tagName, description, attributes = [] }) => ({
    name: tagName,
    description,
    attributes: attributes.map((attribute) => ({
      name: attribute.name,
      description: attribute.description,
      values: valuesOf(attribute),
    })),
  }))
  return { version: 1.1, tags, globalAttributes: BRIDGE_ATTRIBUTES }
}

/** For JetBrains editors, which find it through package.json. */
export function webTypes(declarations: Declaration[], version: string): object {
  const brief = (all: Named[] = []): Named[] => all.map(({ name, description }) => ({ name, description }))
  const elements = declarations.map(({ tagName, description, attributes, events }) => ({
    name: tagName,
    description,
    attributes: brief(attributes),
    js: { events: brief(events) },
  }))
  return {
    name: "lv-elements",
    version,
    "description-markup": "markdown",
    contributions: { html: { elements, attributes: brief(BRIDGE_ATTRIBUTES) } },
  }
}
