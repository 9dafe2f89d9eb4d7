/**
 * Follows the manual in a newly generated Phoenix app. Needs Hex, the phx_new archive and PostgreSQL:
 * tools/with-postgres.sh npm test -- package demo/e2e/mix/generated-app.test.js
 */
import { build } from "esbuild"
import assert from "node:assert/strict"
import { execFileSync, spawn } from "node:child_process"
import { once } from "node:events"
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join, resolve } from "node:path"
import { after, test } from "node:test"
import { pathToFileURL } from "node:url"
import { connected, eventually, open } from "../support/browser.js"
import { dragTo } from "../support/input.js"
import { samples } from "../support/manual.js"
import { freePort } from "../support/ports.js"
import { printed } from "./support.js"

assert.ok(process.env.DATABASE_URL, "Run this through tools/with-postgres.sh.")
const scratch = mkdtempSync(join(tmpdir(), "lv-elements-mix-"))
after(() => rmSync(scratch, { recursive: true, force: true }))

const [migration, field, query, markup, handler] = samples("docs/tables.md#a-generated-table", 5)

function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" })
  } catch ({ stdout, stderr }) {
    assert.fail(`${command} ${args.join(" ")}\n${stdout}${stderr}`)
  }
}

function edit(file, pattern, replacement) {
  const source = readFileSync(file, "utf8")
  assert.match(source, pattern)
  writeFileSync(file, source.replace(pattern, replacement))
}

/** The app, less the dependencies that download programs or watch files, on loopback. */
function generate(name, port) {
  const app = join(scratch, name)
  const options = "--app my_app --no-install --no-mailer --no-dashboard --no-gettext --no-version-check"
  run(scratch, "mix", "phx.new", app, ...options.split(" "))
  edit(`${app}/mix.exs`, /\{:(phoenix_live_reload|esbuild|tailwind|heroicons|daisyui),[^}]*\},/g, "")
  edit(`${app}/lib/my_app_web/endpoint.ex`, /^.*Phoenix\.LiveReloader.*$/gm, "")
  edit(`${app}/config/dev.exs`, /watchers: \[.*?\n {2}\]/s, "watchers: []")
  edit(`${app}/config/dev.exs`, /config :phoenix_live_view,\n( {2}.*\n)+/, "")
  appendFileSync(
    `${app}/config/runtime.exs`,
    `config :my_app, MyApp.Repo, url: "${new URL(name, process.env.DATABASE_URL)}"
    config :my_app, MyAppWeb.Endpoint, http: [ip: {127, 0, 0, 1}, port: ${port}]`,
  )
  return app
}

function addProducts(app) {
  const output = run(app, "mix", "phx.gen.live", "Catalog", "Product", "products", "name")
  edit(`${app}/lib/my_app_web/router.ex`, /get "\/", .*/, output.match(/live "\/products.*/g).join("\n"))
  writeFileSync(
    `${app}/priv/repo/seeds.exs`,
    "for name <- ~w(Anvil Bell Cog), do: {:ok, _} = MyApp.Catalog.create_product(%{name: name})",
  )
}

function followTheManual(app) {
  const index = `${app}/lib/my_app_web/live/product_live/index.ex`
  writeFileSync(
    `${app}/priv/repo/migrations/30000101000000_add_position.exs`,
    `defmodule AddPosition do\nuse Ecto.Migration\n${migration}end`,
  )
  edit(`${app}/lib/my_app/catalog/product.ex`, /field :name.*\n/, (line) => line + field)
  edit(`${app}/lib/my_app/catalog.ex`, /def list_products.*?end/s, query)
  edit(index, /<\.table.*<\/\.table>/s, (table) =>
    markup.replace(/<\.table.*<\/\.table>/s, table).replaceAll("\n", "\n    "),
  )
  edit(index, /def handle_event/, (start) => handler + start)
}

/** With the options that Phoenix gives esbuild. The stylesheet is the vendored one alone, with no Tailwind. */
async function buildAssets(app) {
  const script = "IO.write([?\\n, Path.dirname(Mix.Project.deps_paths().phoenix)])"
  const deps = run(app, "mix", "run", "--no-start", "-e", script).split("\n").at(-1)
  await build({
    absWorkingDir: app,
    entryPoints: { "js/app": "assets/js/app.js", "css/app": "assets/vendor/lv-elements.css" },
    outdir: "priv/static/assets",
    nodePaths: [deps, `${app}/_build/dev`],
    bundle: true,
    target: "es2022",
  })
}

async function assertSortable(t, name, source) {
  const port = await freePort()
  const app = generate(name, port)
  edit(`${app}/mix.exs`, /\{:jason,/, (next) => `{:lv_elements, ${source}},\n${next}`)
  run(app, "mix", "deps.get")
  assert.match(run(app, "mix", "lv_elements.install"), /lv-elements is installed/)
  assert.match(readFileSync(`${app}/assets/css/app.css`, "utf8"), /^@import "..\/vendor\/lv-elements.css";$/m)
  addProducts(app)
  followTheManual(app)
  run(app, "mix", "ecto.setup")
  await buildAssets(app)

  const server = spawn("mix", ["phx.server"], { cwd: app })
  process.once("exit", () => server.kill("SIGKILL"))
  try {
    await printed(server, "Running MyAppWeb.Endpoint")
    await assertSavesDrops(await open(t, "/products", { base: `http://127.0.0.1:${port}`, room: null }))
  } finally {
    t.after(() => server.kill("SIGKILL") && once(server, "exit"))
  }
}

async function assertSavesDrops(page) {
  const names = () =>
    page.$$eval("#products > tr[id] > td:first-child", (cells) => cells.map((cell) => cell.innerText))
  const answered = () =>
    page.evaluate(() => void (window.reply = new Promise((done) => addEventListener("lv-reply", done))))

  for (const [row, over, y, order] of [
    ["#products-3", "#products-1", 0.2, ["Cog", "Anvil", "Bell"]],
    ["#products-1", "#products-2", 0.8, ["Cog", "Bell", "Anvil"]],
  ]) {
    await answered()
    await dragTo(page, `${row} td`, `${over} td`, { y })
    await page.evaluate(() => window.reply.then(() => {}))
    await eventually(names, order)
    await page.reload()
    await connected(page)
    assert.deepEqual(await names(), order)
  }
}

test("from the built package, a generated table is sortable and saved", (t) => {
  const folder = join(scratch, "package")
  run(".", "npm", "run", "pack:mix", "--", folder)
  return assertSortable(t, "packaged", `path: "${folder}"`)
})

test("from a git URL, a generated table is sortable and saved", (t) => {
  const ref = run(".", "git", "rev-parse", "HEAD").trim()
  return assertSortable(
    t,
    "from_git",
    `git: "${pathToFileURL(resolve("."))}", ref: "${ref}", subdir: "elixir"`,
  )
})
