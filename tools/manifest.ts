/** Writes custom-elements.json from the JSDoc. With `--check`, fails when the committed one is stale. */
import { execFileSync } from "node:child_process"
import { readFileSync, writeFileSync } from "node:fs"

const globs = ["tooltip", "sortable-list", "drag-highlight"].map((name) => `elements/${name}/${name}.ts`)
const analyzer = "node_modules/@custom-elements-manifest/analyzer/cem.js"
execFileSync(process.execPath, [
  analyzer,
  "analyze",
  "--litelement",
  "--quiet",
  "--outdir",
  ".cache",
  "--globs",
  ...globs,
  "--config",
  "custom-elements-manifest.config.mjs",
])
const fresh = readFileSync(".cache/custom-elements.json", "utf8")

if (!process.argv.includes("--check")) {
  writeFileSync("custom-elements.json", fresh)
} else if (readFileSync("custom-elements.json", "utf8") !== fresh) {
  console.error("custom-elements.json is stale. Run `npm run manifest`.")
  process.exitCode = 1
}
