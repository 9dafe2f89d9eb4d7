/**
 * npm test                      the unit tests, then the end-to-end tests on the stand-in
 * npm test -- unit [files]
 * npm test -- e2e [files]       on the stand-in, or on the server at LIVEVIEW_URL
 * npm test -- phoenix [files]   the end-to-end tests on the Phoenix demo, which it starts
 * npm test -- webkit            the main journeys in WebKitGTK
 * npm test -- package           packs the library, and installs and uses it outside the checkout
 *
 * `--grep=pattern` picks end-to-end tests by name. TEST_BROWSER=firefox picks the browser.
 */
import { spawn } from "node:child_process"
import { once } from "node:events"
import { readdirSync } from "node:fs"
import { parseArgs, stripVTControlCharacters } from "node:util"
import { findBrowser, findWebKit } from "./browsers.js"
import { preparePhoenix } from "./phoenix.js"
import { startEmbedded, startPhoenix, type RunningServer } from "./servers.js"

const { positionals, values } = parseArgs({ allowPositionals: true, options: { grep: { type: "string" } } })
const [suite = "all", ...files] = positionals
const total = { passed: 0, failed: 0, skipped: 0, todo: 0 }
type Count = keyof typeof total

/** Runs Node, shows its output, and adds the counts in it to the total. A run that breaks counts as a failure. */
async function run(
  args: string[],
  env: NodeJS.ProcessEnv,
  patternOf: (count: Count) => string,
): Promise<void> {
  const child = spawn(process.execPath, args, {
    env: { ...process.env, ...env },
    stdio: ["ignore", "pipe", "inherit"],
  })
  let output = ""
  child.stdout.on("data", (chunk: Buffer) => (output += chunk.toString())).pipe(process.stdout)
  const [code] = (await once(child, "close")) as [number | null]
  const last = (count: Count): number =>
    Number([...stripVTControlCharacters(output).matchAll(new RegExp(patternOf(count), "g"))].at(-1)?.[1] ?? 0)
  for (const count of ["passed", "skipped", "todo"] as const) total[count] += last(count)
  total.failed += Math.max(last("failed"), code === 0 ? 0 : 1)
}

function unit(): Promise<void> {
  return run(["node_modules/@web/test-runner/dist/bin.js", ...files], {}, (count) => `(\\d+) ${count}`)
}

/** Runs the named files, or else every test file in a folder. */
function nodeTests(folder: string, env: NodeJS.ProcessEnv, flags: string[] = []): Promise<void> {
  const all = readdirSync(folder).filter((name) => name.endsWith(".test.js"))
  const args = [
    ...[...flags, "--test", "--test-reporter=spec", "--test-concurrency=2"],
    ...(values.grep ? [`--test-name-pattern=${values.grep}`] : []),
    ...(files.length ? files : all.map((name) => `${folder}/${name}`)),
  ]
  const names = { passed: "pass", failed: "fail", skipped: "skipped", todo: "todo" }
  return run(args, env, (count) => `ℹ ${names[count]} (\\d+)`)
}

async function endToEnd(folder: string, { url, stop }: RunningServer): Promise<void> {
  await nodeTests(folder, { LIVEVIEW_URL: url })
  stop()
}

async function runningOrEmbedded(): Promise<RunningServer> {
  const url = process.env.LIVEVIEW_URL
  return url ? { url, stop() {} } : startEmbedded()
}

const SUITES: Record<string, () => Promise<void>> = {
  unit,
  e2e: async () => endToEnd("demo/e2e", await runningOrEmbedded()),
  all: () => unit().then(SUITES.e2e),
  async phoenix() {
    const missing = await preparePhoenix()
    if (missing) throw new Error(missing)
    await endToEnd("demo/e2e", await startPhoenix())
  },
  async webkit() {
    findWebKit()
    await endToEnd("demo/e2e/webkit", await runningOrEmbedded())
  },
  package: () => nodeTests("demo/e2e/package", {}, ["--import", "tsx"]),
}

const chosen = SUITES[suite]
if (!chosen) throw new Error(`No suite is named "${suite}". There are: ${Object.keys(SUITES).join(", ")}.`)
if (process.env.TEST_BROWSER === "firefox") process.env.FIREFOX_PATH = await findBrowser("firefox")
else process.env.CHROME_PATH = await findBrowser("chromium")

await chosen()
const shown = Object.entries(total).filter(([count, number]) => number || /passed|failed/.test(count))
console.log(`\n${shown.map(([count, number]) => `${number} ${count}`).join(", ")}`)
process.exitCode = total.failed ? 1 : 0
