/**
 * Writes what is made from the source: custom-elements.json, the docs' reference tables and the snapshot of
 * the public API. With `--check` it writes nothing, and fails when one of them is stale.
 */
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs"
import { publicNames } from "./api.js"
import { analyze, declarationsOf } from "./manifest.js"
import { fillReference } from "./reference.js"

const SNAPSHOT = "tools/generate/public-api.txt"
const read = (file: string): string => (existsSync(file) ? readFileSync(file, "utf8") : "")

function fail(message: string): void {
  console.error(message)
  process.exitCode = 1
}

function update(file: string, content: string): void {
  if (read(file) === content) return
  if (process.argv.includes("--check")) fail(`${file} is stale. Run \`npm run generate\`.`)
  else writeFileSync(file, content)
}

const manifest = analyze()
const declarations = declarationsOf(manifest)
update("custom-elements.json", `${JSON.stringify(manifest, null, 2)}\n`)

for (const page of readdirSync("docs").filter((name) => name.endsWith(".md"))) {
  update(`docs/${page}`, fillReference(read(`docs/${page}`), declarations))
}

// The snapshot only grows, so generating it again cannot hide a name that has gone.
const names = new Set(publicNames(declarations))
const promised = read(SNAPSHOT).split("\n").filter(Boolean)
for (const name of promised)
  if (!names.has(name)) fail(`"${name}" has gone from the public API. Put it back.`)
update(SNAPSHOT, `${[...new Set([...promised, ...names])].sort().join("\n")}\n`)
