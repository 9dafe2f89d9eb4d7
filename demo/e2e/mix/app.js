/** Generates, edits, builds and serves a Phoenix app, outside the checkout. */
import { build } from "esbuild"
import assert from "node:assert/strict"
import { execSync, spawn } from "node:child_process"
import { once } from "node:events"
import { appendFileSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { delimiter, join } from "node:path"
import { after } from "node:test"
import { open } from "../support/browser.js"
import { freePort } from "../support/ports.js"
import { printed } from "./support.js"

assert.ok(process.env.DATABASE_URL, "Run this through tools/with-postgres.sh.")
export const scratch = mkdtempSync(join(tmpdir(), "lv-elements-mix-"))
after(() => rmSync(scratch, { recursive: true, force: true }))

/** Runs lines of shell, until one fails. */
export function run(cwd, commands, env) {
  try {
    return execSync(`set -e\n${commands}`, {
      cwd,
      env: { ...process.env, ...env },
      encoding: "utf8",
      stdio: "pipe",
    })
  } catch ({ stdout, stderr }) {
    assert.fail(`${commands}\n${stdout}${stderr}`)
  }
}

export function edit(file, pattern, replacement) {
  const source = readFileSync(file, "utf8")
  assert.match(source, pattern)
  writeFileSync(file, source.replace(pattern, replacement))
}

/** The app, on loopback, less the dependencies that download programs or watch files. daisyUI comes from npm. */
export function generate(name) {
  const app = join(scratch, name)
  const options = "--app my_app --no-install --no-mailer --no-dashboard --no-gettext --no-version-check"
  run(scratch, `mix phx.new ${name} ${options}`)
  edit(`${app}/mix.exs`, /\{:(phoenix_live_reload|esbuild|tailwind|heroicons|daisyui),[^}]*\},/g, "")
  edit(`${app}/lib/my_app_web/endpoint.ex`, /^.*Phoenix\.LiveReloader.*$/gm, "")
  edit(`${app}/config/dev.exs`, /watchers: \[.*?\n {2}\]/s, "watchers: []")
  edit(`${app}/config/dev.exs`, /config :phoenix_live_view,\n( {2}.*\n)+/, "")
  edit(`${app}/assets/css/app.css`, /@plugin ".*heroicons";/, "")
  edit(`${app}/assets/css/app.css`, /@plugin ".*daisyui"/, `@plugin "daisyui"`)
  edit(`${app}/assets/css/app.css`, /@plugin ".*daisyui-theme"/g, `@plugin "daisyui/theme"`)
  appendFileSync(
    `${app}/config/runtime.exs`,
    `config :my_app, MyApp.Repo, url: "${new URL(name, process.env.DATABASE_URL)}"
    config :my_app, MyAppWeb.Endpoint, http: [ip: {127, 0, 0, 1}]`,
  )
  return app
}

function tailwindPackages() {
  const folder = join(scratch, "tailwind")
  const install = "npm install --no-audit --no-fund --prefer-offline --prefix tailwind"
  if (!existsSync(folder)) run(scratch, `${install} @tailwindcss/cli@4 daisyui@5`)
  return join(folder, "node_modules")
}

/** With the options that Phoenix gives esbuild and Tailwind. */
async function buildAssets(app) {
  const script = "IO.write([?\\n, Path.dirname(Mix.Project.deps_paths().phoenix)])"
  const nodePaths = [run(app, `mix run --no-start -e '${script}'`).split("\n").at(-1), `${app}/_build/dev`]
  await build({
    absWorkingDir: `${app}/assets`,
    entryPoints: ["js/app.js"],
    outdir: "../priv/static/assets/js",
    nodePaths,
    bundle: true,
    target: "es2022",
  })
  const packages = tailwindPackages()
  run(
    app,
    `"${packages}/.bin/tailwindcss" --input=assets/css/app.css --output=priv/static/assets/css/app.css`,
    {
      NODE_PATH: [...nodePaths, packages].join(delimiter),
    },
  )
}

/** Builds and serves the app until the test ends, and opens one of its pages. */
export async function visit(t, app, path) {
  run(app, "mix ecto.setup")
  await buildAssets(app)
  const port = await freePort()
  const server = spawn("mix", ["phx.server"], { cwd: app, env: { ...process.env, PORT: port } })
  process.once("exit", () => server.kill("SIGKILL"))
  try {
    await printed(server, "Running MyAppWeb.Endpoint")
    return await open(t, path, { base: `http://127.0.0.1:${port}`, room: null })
  } finally {
    t.after(() => server.kill("SIGKILL") && once(server, "exit"))
  }
}
