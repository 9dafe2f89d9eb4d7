/** Fills the `<!-- reference: lv-tag -->` blocks of a doc page from the manifest. */
import type { Declaration, Member, Named } from "./manifest.js"

export function fillReference(page: string, declarations: Declaration[]): string {
  return page.replace(/(<!-- reference: (\S+) -->)[^]*?(<!-- \/reference -->)/g, (_all, open, tag, close) => {
    const declaration = declarations.find(({ tagName }) => tagName === tag)
    if (!declaration) throw new Error(`A doc page asks for the reference of ${tag}, which is no element.`)
    return `${open}\n\n${tablesOf(declaration)}\n\n${close}`
  })
}

function tablesOf({
  attributes,
  members = [],
  events,
  cssParts,
  cssProperties,
  cssStates,
}: Declaration): string {
  const mirrored = (member: Member): boolean =>
    !!member.attribute || !!attributes?.some(({ name }) => name === member.name)
  const methods = members
    .filter(({ kind }) => kind === "method")
    .map((method) => ({ ...method, name: signature(method) }))
  return [
    table("Attribute", attributes),
    table(
      "Property",
      members.filter((member) => member.kind === "field" && !mirrored(member)),
    ),
    table("Method", methods),
    table("Event", events),
    table("Part", cssParts),
    table("Custom property", cssProperties),
    table("State", cssStates),
  ]
    .filter(Boolean)
    .join("\n\n")
}

function signature({ name, parameters = [] }: Member): string {
  return `${name}(${parameters.map((parameter) => parameter.name + (parameter.optional || parameter.default ? "?" : "")).join(", ")})`
}

function table(heading: string, rows: Named[] = []): string {
  const cell = (text: string): string => text.replace(/\s*\n\s*/g, " ").replaceAll("|", "\\|")
  const lines = rows.map(({ name, description = "", default: fallback }) => {
    const meaning =
      fallback && !/default/i.test(description) ? `${description} Default: \`${fallback}\`.` : description
    return `| \`${name}\` | ${cell(meaning)} |`
  })
  return lines.length ? [`| ${heading} | Meaning |`, "| --- | --- |", ...lines].join("\n") : ""
}
