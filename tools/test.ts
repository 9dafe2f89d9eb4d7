/**
 * npm test                      the unit tests, then the end-to-end tests on the stand-in
 * npm test -- unit [files]
 * npm test -- e2e [files]       on the stand-in, or on the server at LIVEVIEW_URL
 * npm test -- phoenix [files]   the end-to-end tests on the Phoenix demo, which it starts
 *
 * `--grep=pattern` picks end-to-end tests by name. TEST_BROWSER=firefox picks the browser.
 */
import { spawn } from "node:child_process"
import { once } from "node:events"
import { readdirSync } from "node:fs"
import { parseArgs, stripVTControlCharacters } from "node:util"
import { findBrowser } from "./browsers.js"
import { preparePhoenix } from "./phoenix.js"
import { startEmbedded, startPhoenix, type RunningServer } from "./servers.js"

const { positionals, values } = parseArgs({ allowPositionals: true, options: { grep: { type: "string" } } })
const [suite = "all", ...files] = positionals
const total = { passed: 0, failed: 0, skipped: 0 }

/** Runs Node, shows its output, and adds the counts in it to the total. A run that breaks counts as a failure. */
async function run(
  args: string[],
  env: NodeJS.ProcessEnv,
  patterns: Record<keyof typeof total, RegExp>,
): Promise<void> {
  const child = spawn(process.execPath, args, {
    env: { ...process.env, ...env },
    stdio: ["ignore", "pipe", "inherit"],
  })
  let output = ""
  child.stdout.on("data", (chunk: Buffer) => (output += chunk.toString())).pipe(process.stdout)
  const [code] = (await once(child, "close")) as [number | null]
  const last = (pattern: RegExp): number =>
    Number([...stripVTControlCharacters(output).matchAll(pattern)].at(-1)?.[1] ?? 0)
  total.passed += last(patterns.passed)
  total.skipped += last(patterns.skipped)
  total.failed += Math.max(last(patterns.failed), code === 0 ? 0 : 1)
}

function unit(): Promise<void> {
  const patterns = { passed: /(\d+) passed/g, failed: /(\d+) failed/g, skipped: /(\d+) skipped/g }
  return run(["node_modules/@web/test-runner/dist/bin.js", ...files], {}, patterns)
}

async function endToEnd(server: RunningServer): Promise<void> {
  const all = readdirSync("demo/e2e").filter((name) => name.endsWith(".test.js"))
  const args = [
    ...["--test", "--test-reporter=spec", "--test-concurrency=2"],
    ...(values.grep ? [`--test-name-pattern=${values.grep}`] : []),
    ...(files.length ? files : all.map((name) => `demo/e2e/${name}`)),
  ]
  await run(
    args,
    { LIVEVIEW_URL: server.url },
    { passed: /ℹ pass (\d+)/g, failed: /ℹ fail (\d+)/g, skipped: /ℹ skipped (\d+)/g },
  )
  server.stop()
}

async function server(): Promise<RunningServer> {
  if (suite === "phoenix") {
    const missing = await preparePhoenix()
    if (missing) throw new Error(missing)
    return startPhoenix()
  }
  const url = process.env.LIVEVIEW_URL
  return url ? { url, stop() {} } : startEmbedded()
}

if (!["all", "unit", "e2e", "phoenix"].includes(suite))
  throw new Error(`No suite is named "${suite}". Use unit, e2e or phoenix.`)
if (process.env.TEST_BROWSER === "firefox") process.env.FIREFOX_PATH = await findBrowser("firefox")
else process.env.CHROME_PATH = await findBrowser("chromium")

if (suite === "all" || suite === "unit") await unit()
if (suite !== "unit") await endToEnd(await server())
console.log(
  `\n${total.passed} passed, ${total.failed} failed${total.skipped ? `, ${total.skipped} skipped` : ""}`,
)
process.exitCode = total.failed ? 1 : 0
