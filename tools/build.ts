/** Makes dist/: an ES module for each entry, their types, and one self-contained module. */
import { build, type BuildOptions } from "esbuild"
import { execFileSync } from "node:child_process"
import { copyFileSync, rmSync } from "node:fs"

const common: BuildOptions = {
  bundle: true,
  format: "esm",
  target: "es2022",
  sourcemap: true,
  outdir: "dist",
}

rmSync("dist", { recursive: true, force: true })
await build({
  ...common,
  entryPoints: {
    index: "elements/index.ts",
    classes: "elements/classes.ts",
    bridge: "bridge/index.ts",
    tooltip: "elements/tooltip/index.ts",
    "sortable-list": "elements/sortable-list/index.ts",
    "drag-highlight": "elements/drag-highlight/index.ts",
  },
  // The entries share chunks, so that a page which imports two of them has one ledger.
  splitting: true,
  chunkNames: "chunks/[hash]",
  packages: "external",
})
await build({ ...common, entryPoints: { "lv-elements": "elements/index.ts" }, minify: true })
copyFileSync("elements/styles.css", "dist/styles.css")
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json"], {
  stdio: "inherit",
})
