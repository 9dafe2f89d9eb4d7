/** Reads the elements' JSDoc into a Custom Elements Manifest. */
import { execFileSync } from "node:child_process"
import { mkdirSync, readFileSync, writeFileSync } from "node:fs"
import { ELEMENTS } from "../entries.js"

export interface Named {
  name: string
  description?: string
  type?: { text: string }
  default?: string
}

export interface Member extends Named {
  kind: "field" | "method"
  privacy?: string
  static?: boolean
  attribute?: string
  parameters?: (Named & { optional?: boolean })[]
}

export interface Declaration extends Named {
  tagName: string
  attributes?: (Named & { fieldName?: string })[]
  members?: Member[]
  events?: Named[]
  slots?: Named[]
  cssParts?: Named[]
  cssProperties?: Named[]
  cssStates?: Named[]
}

export interface Manifest {
  schemaVersion: string
  modules: { kind?: string; path: string; declarations: Declaration[]; exports?: object[] }[]
}

export function analyze(): Manifest {
  mkdirSync(".cache", { recursive: true })
  writeFileSync(".cache/analyzer.mjs", "export default { packagejson: false }")
  execFileSync(process.execPath, [
    ...["node_modules/@custom-elements-manifest/analyzer/cem.js", "analyze", "--litelement", "--quiet"],
    ...["--config", ".cache/analyzer.mjs", "--outdir", ".cache"],
    ...["--globs", ...ELEMENTS.map((name) => `elements/${name}/${name}.ts`)],
  ])
  const found = JSON.parse(readFileSync(".cache/custom-elements.json", "utf8")) as Manifest
  const all = found.modules.flatMap(({ declarations }) => declarations)
  // The package has no source files, so each element is described at the entry that ships it.
  const modules = ELEMENTS.map((element) => {
    const declaration = all.find(({ tagName }) => tagName === `lv-${element}`)
    if (!declaration)
      throw new Error(`The JSDoc in elements/${element}/${element}.ts has no "@tag lv-${element}".`)
    const path = `dist/${element}.js`
    const reference = { name: declaration.name, module: path }
    return {
      kind: "javascript-module",
      path,
      declarations: [{ ...declaration, members: declaration.members?.filter(isPublic) }],
      exports: [
        { kind: "js", name: declaration.name, declaration: reference },
        { kind: "custom-element-definition", name: declaration.tagName, declaration: reference },
      ],
    }
  })
  return { schemaVersion: found.schemaVersion, modules }
}

/** The members that users may rely on are the documented ones. */
function isPublic({ name, privacy = "public", description, ...member }: Member): boolean {
  return privacy === "public" && !name.startsWith("#") && !member.static && !!description
}

export function declarationsOf({ modules }: Manifest): Declaration[] {
  return modules.flatMap(({ declarations }) => declarations)
}
