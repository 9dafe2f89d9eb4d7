/** Makes dist/: an ES module for each entry, their types, one self-contained module, and editor data. */
import { build } from "esbuild"
import { execFileSync } from "node:child_process"
import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { ENTRIES } from "../entries.js"
import { declarationsOf, type Manifest } from "../generate/manifest.js"
import { compactCss } from "./compact-css.js"
import { htmlData, webTypes } from "./editor-data.js"
import { buildStandalone } from "./standalone.js"

const readJson = <Content>(file: string): Content => JSON.parse(readFileSync(file, "utf8")) as Content

rmSync("dist", { recursive: true, force: true })
await build({
  entryPoints: ENTRIES,
  outdir: "dist",
  bundle: true,
  format: "esm",
  target: "es2022",
  sourcemap: true,
  packages: "external",
  plugins: [compactCss],
  // The entries share chunks, so that a page which imports two of them has one ledger.
  splitting: true,
  chunkNames: "chunks/[hash]",
})
await buildStandalone()
copyFileSync("elements/styles.css", "dist/styles.css")
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json"], {
  stdio: "inherit",
})

const declarations = declarationsOf(readJson<Manifest>("custom-elements.json"))
const { version } = readJson<{ version: string }>("package.json")
writeFileSync("dist/vscode.html-data.json", JSON.stringify(htmlData(declarations), null, 2))
writeFileSync("dist/web-types.json", JSON.stringify(webTypes(declarations, version), null, 2))
