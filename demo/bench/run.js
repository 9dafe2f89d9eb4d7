/**
 * npm run bench [-- name …] [--rounds=5] [--only=variant,variant]
 *
 * Each other file in this folder is a benchmark, and exports by default:
 *   title
 *   variants   name → async (tab) => ({ metric: value }). Each sample gets a fresh tab (support/tab.js).
 *   targets    (median) => [{ name, value, atMost | atLeast }], where median(variant, metric) is a number.
 * The variants take turns, round after round, so that a change in the machine's load reaches them all.
 */
import { build } from "esbuild"
import { readdirSync } from "node:fs"
import { cpus } from "node:os"
import { parseArgs } from "node:util"
import puppeteer from "puppeteer-core"
import { findBrowser } from "../../tools/browsers.js"
import { launchOptions } from "../../tools/launch-options.mjs"
import { report } from "./support/report.js"
import { serve } from "./support/server.js"
import { openTab } from "./support/tab.js"

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string", default: "5" }, only: { type: "string" } },
})
const known = readdirSync(new URL(".", import.meta.url))
  .filter((file) => file.endsWith(".js") && file !== "run.js")
  .map((file) => file.slice(0, -3))
const unknown = positionals.find((name) => !known.includes(name))
if (unknown) throw new Error(`No benchmark is named "${unknown}". There are: ${known.join(", ")}.`)

process.env.CHROME_PATH = await findBrowser("chromium")
const { outputFiles } = await build({
  entryPoints: ["demo/bench/support/client.js"],
  bundle: true,
  format: "esm",
  target: "es2022",
  define: { "process.env.NODE_ENV": '"production"' },
  write: false,
})
const server = await serve(outputFiles[0].contents)
const browser = await puppeteer.launch({ ...launchOptions(), protocolTimeout: 600_000 })
console.log(
  `${await browser.version()}, ${cpus().length} × ${cpus()[0].model}. Median (least–most) of ${values.rounds} rounds.`,
)

let missed = 0
try {
  for (const name of positionals.length ? positionals : known) {
    const { title, variants, targets } = (await import(`./${name}.js`)).default
    const chosen = Object.keys(variants).filter(
      (variant) => values.only?.split(",").includes(variant) ?? true,
    )
    const samples = Object.fromEntries(chosen.map((variant) => [variant, []]))
    for (let round = 0; round < Number(values.rounds); round++) {
      for (const variant of round % 2 ? chosen.toReversed() : chosen) {
        const tab = await openTab(browser, server)
        samples[variant].push(await variants[variant](tab))
        await tab.close()
      }
    }
    missed += report(title, samples, values.only ? () => [] : targets)
  }
} finally {
  await browser.close()
  server.close()
}
console.log(`\nTargets missed: ${missed}`)
