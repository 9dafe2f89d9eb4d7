/** Templates. Like HEEx, they escape every value and keep their static text apart from it. */
import type { Child, Embedded } from "./view.js"
import type { StreamChanges } from "./stream.js"

export class Template {
  constructor(
    readonly statics: readonly string[],
    readonly values: Value[],
  ) {}
}

export class Raw {
  constructor(readonly markup: string) {}
}

export type Value =
  string | number | false | null | undefined | Template | Raw | Embedded | Child | StreamChanges | Value[]

export function html(statics: TemplateStringsArray, ...values: Value[]): Template {
  return new Template(statics, values)
}

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
}

export function escape(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character]!)
}

/** Attributes as HEEx writes them: `true` is bare, and `false` and `null` are left out. */
export function attrs(attributes: Record<string, string | number | boolean | null | undefined>): Raw {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== false && value != null)
    .map(([name, value]) => (value === true ? name : `${name}="${escape(String(value))}"`))
  return new Raw(written.join(" "))
}

/** The attributes of `<.link patch={href}>` or `<.link navigate={href}>`. */
export function link(kind: "patch" | "navigate", href: string): Raw {
  return attrs({
    href,
    "data-phx-link": kind === "patch" ? "patch" : "redirect",
    "data-phx-link-state": "push",
  })
}
