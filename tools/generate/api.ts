/** Lists every name that the package makes public. */
import { readFileSync } from "node:fs"
import ts from "typescript"
import { ENTRIES } from "../entries.js"
import type { Declaration } from "./manifest.js"

const KINDS = ["attributes", "members", "events", "cssParts", "cssProperties", "cssStates"] as const

export function publicNames(declarations: Declaration[]): string[] {
  const { exports } = JSON.parse(readFileSync("package.json", "utf8")) as { exports: object }
  return [
    ...Object.keys(exports).map((entry) => `entry ${entry}`),
    ...exportedNames(),
    ...declarations.flatMap((element) => [
      element.tagName,
      ...KINDS.flatMap((kind) =>
        (element[kind] ?? []).map(({ name }) => `${element.tagName} ${kind} ${name}`),
      ),
    ]),
  ]
}

/** Each entry's exports, values and types alike, and the fields of the interfaces among them: the payloads. */
function exportedNames(): string[] {
  const program = ts.createProgram(Object.values(ENTRIES), { module: ts.ModuleKind.NodeNext, types: [] })
  const checker = program.getTypeChecker()
  return Object.entries(ENTRIES).flatMap(([entry, file]) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!)
      .flatMap((exported) => {
        const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
        const fields = (symbol.declarations ?? [])
          .filter(ts.isInterfaceDeclaration)
          .flatMap(({ members }) =>
            members.flatMap(({ name }) =>
              name ? [`field ${exported.name}.${(name as ts.Identifier).text}`] : [],
            ),
          )
        return [`export ${entry} ${exported.name}`, ...fields]
      }),
  )
}
