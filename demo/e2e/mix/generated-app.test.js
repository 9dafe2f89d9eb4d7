/**
 * Follows the README and the manual in newly generated Phoenix apps. Needs Hex, the phx_new archive and PostgreSQL:
 * tools/with-postgres.sh npm test -- package demo/e2e/mix/generated-app.test.js
 */
import assert from "node:assert/strict"
import { spawn } from "node:child_process"
import { appendFileSync, readFileSync, writeFileSync } from "node:fs"
import { join, resolve } from "node:path"
import { before, test } from "node:test"
import { pathToFileURL } from "node:url"
import { connected, eventually, open } from "../support/browser.js"
import { dragTo, moveTo, orderOf, pickUp } from "../support/input.js"
import { read, samples } from "../support/manual.js"
import { freePort } from "../support/ports.js"
import { tooltips } from "../support/tooltips.js"
import { edit, generate, run, scratch, visit } from "./app.js"
import { printed } from "./support.js"

const clone = join(scratch, "lv-elements")
const [pack, start, runTests] = samples("README.md#lv-elements", 1)[0].trim().split("\n")
const [withNpm, withCopies, script, styles] = samples("README.md#install", 4)

before(() => {
  run(scratch, `git clone --quiet "${resolve(".")}" lv-elements`)
  run(clone, pack)
})

/** Does what `act` does, and waits for the reply to its push. */
async function answered(page, act) {
  await page.evaluate(() => void (window.reply = new Promise((done) => addEventListener("lv-reply", done))))
  await act()
  await page.evaluate(() => window.reply.then(() => {}))
}

test("in a clone, the README's commands start the demo, and its tests are those that CI runs", async (t) => {
  const port = await freePort()
  const demo = spawn(start, { cwd: clone, env: { ...process.env, PORT: port }, shell: true, detached: true })
  try {
    await printed(demo, `http://127.0.0.1:${port}`)
    await open(t, "/", { base: `http://127.0.0.1:${port}` })
  } finally {
    t.after(() => process.kill(-demo.pid))
  }
  assert.ok(read(".ci/run").includes(`\nsuite ${runTests.split("#")[0].trim()}\n`))
})

/** `choose` picks one of the two paths that a sample's import offers. */
function followTheReadme(app, commands, choose) {
  run(app, commands)
  edit(`${app}/assets/js/app.js`, /const liveSocket = .*?^\}\)\n/ms, choose(script))
  edit(`${app}/assets/css/app.css`, /(^@import .*\n)+/m, (imports) => imports + choose(styles))
  writeFileSync(`${app}/lib/my_app_web/tasks_live.ex`, samples("README.md#use", 1)[0])
  const [, route] = read("README.md").match(/`(live "\/tasks".*?)`/)
  edit(`${app}/lib/my_app_web/router.ex`, /get "\/", .*/, (line) => `${line}\n${route}`)
  run(app, "mix deps.get")
}

async function assertTasksWork(page) {
  await moveTo(page, "#Ship")
  await eventually(() => tooltips(page), ["All about Ship"])
  await answered(page, () => dragTo(page, "#Plan", "#Ship", { y: 0.8 }))
  await answered(page, () => dragTo(page, "#Ship", "#Build", { y: 0.2 }))
  // Once the default `settle` has passed, the order is the one that the server rendered.
  await page.evaluate(() => new Promise((done) => setTimeout(done, 1000)))
  assert.deepEqual(await orderOf(page, "#tasks"), ["Ship", "Build", "Plan"])
}

test("the README's steps work with npm, and so do the Tailwind variants", async (t) => {
  const app = generate("with_npm")
  followTheReadme(app, withNpm, (sample) => sample)
  const [variants] = samples("docs/tailwind.md#variants", 1)
  const names = [...variants.matchAll(/@custom-variant (\S+)/g)].map(([, name]) => name)
  const classes = names.map((name, index) => `${name}:order-${index + 1}`).join(" ")
  appendFileSync(`${app}/assets/css/app.css`, variants)
  edit(`${app}/lib/my_app_web/tasks_live.ex`, /^ *\{task\}$/m, `<span class="${classes}">{task}</span>`)

  const page = await visit(t, app, "/tasks")
  await assertTasksWork(page)

  const variantOn = (selector) =>
    page.$eval(`${selector} span`, (span, all) => all[getComputedStyle(span).order - 1], names)
  await pickUp(page, "#Plan")
  await eventually(() => variantOn("#Plan"), "drag-ghost")
  await page.mouse.up()
  for (const [name, attribute, value] of [
    ["drag-item", "class", "drag-item"],
    ["drag-selected", "class", "drag-selected"],
    ["remote-drag", "data-lv-remote-drag", ""],
    ["lv-loading", "data-lv-loading", ""],
  ]) {
    await page.$eval("#Ship", (item, ...mark) => item.setAttribute(...mark), attribute, value)
    assert.equal(await variantOn("#Ship"), name)
    await page.$eval("#Ship", (item, mark) => item.removeAttribute(mark), attribute)
  }
})

test("the README's steps work without npm, and function components take lv- attributes", async (t) => {
  const app = generate("with_copies")
  followTheReadme(app, withCopies, (sample) =>
    sample.replace(/"lv-elements.*without npm: (".*")( \*\/)?/, "$1;"),
  )
  await assertTasksWork(await visit(t, app, "/tasks"))

  edit(
    `${app}/lib/my_app_web/tasks_live.ex`,
    /<lv-sortable-list/,
    `<.button lv-on="click->go">Go</.button>$&`,
  )
  assert.match(run(app, "mix compile 2>&1"), /undefined attribute "lv-on"/)
  for (const line of samples("docs/install.md#function-components", 1)[0].trim().split("\n"))
    edit(`${app}/lib/my_app_web.ex`, new RegExp(`${line.split(",")[0]}$`, "m"), line)
  assert.doesNotMatch(run(app, "mix compile 2>&1"), /undefined attribute/)
})

function addProducts(app) {
  const output = run(app, "mix phx.gen.live Catalog Product products name")
  edit(`${app}/lib/my_app_web/router.ex`, /get "\/", .*/, output.match(/live "\/products.*/g).join("\n"))
  writeFileSync(
    `${app}/priv/repo/seeds.exs`,
    "for name <- ~w(Anvil Bell Cog), do: {:ok, _} = MyApp.Catalog.create_product(%{name: name})",
  )
}

function makeTheTableSortable(app) {
  const [migration, field, query, markup, handler] = samples("docs/tables.md#a-generated-table", 5)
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

async function assertSortable(t, name, source) {
  const app = generate(name)
  edit(`${app}/mix.exs`, /\{:jason,/, (next) => `{:lv_elements, ${source}},\n${next}`)
  assert.match(run(app, samples("docs/install.md#with-mix", 1)[0]), /lv-elements is installed/)
  assert.match(readFileSync(`${app}/assets/css/app.css`, "utf8"), /^@import "..\/vendor\/lv-elements.css";$/m)
  addProducts(app)
  makeTheTableSortable(app)

  const page = await visit(t, app, "/products")
  const names = () =>
    page.$$eval("#products > tr[id] > td:first-child", (cells) => cells.map((cell) => cell.innerText))
  for (const [row, over, y, order] of [
    ["#products-3", "#products-1", 0.2, ["Cog", "Anvil", "Bell"]],
    ["#products-1", "#products-2", 0.8, ["Cog", "Bell", "Anvil"]],
  ]) {
    await answered(page, () => dragTo(page, `${row} td`, `${over} td`, { y }))
    await eventually(names, order)
    await page.reload()
    await connected(page)
    assert.deepEqual(await names(), order)
  }
}

test("from the built package, a generated table is sortable and saved", (t) => {
  run(clone, "npm run pack:mix")
  return assertSortable(t, "packaged", `path: "${clone}/elixir/dist"`)
})

test("from a git URL, a generated table is sortable and saved", (t) => {
  const ref = run(clone, "git rev-parse HEAD").trim()
  return assertSortable(t, "from_git", `git: "${pathToFileURL(clone)}", ref: "${ref}", subdir: "elixir"`)
})
