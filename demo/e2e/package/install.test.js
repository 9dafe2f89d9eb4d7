/** Uses the library as its users do: installed from a tarball or from git, outside the checkout. */
import { build } from "esbuild"
import assert from "node:assert/strict"
import { execFileSync } from "node:child_process"
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs"
import { tmpdir } from "node:os"
import { join, resolve } from "node:path"
import { after, before, test } from "node:test"
import { pathToFileURL } from "node:url"
import { gzipSync } from "node:zlib"
import { serve } from "../../bench/support/server.js"
import { eventually, open, sent } from "../support/browser.js"
import { dragTo, orderOf } from "../support/input.js"

const scratch = mkdtempSync(join(tmpdir(), "lv-elements-"))
const app = join(scratch, "from-tarball")
const installed = (file) => join(app, "node_modules/lv-elements", file)
let tarball

function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" })
  } catch ({ stdout, stderr }) {
    assert.fail(`${command} ${args.join(" ")}\n${stdout}${stderr}`)
  }
}
const tool = (cwd, name, ...args) => run(cwd, resolve("node_modules/.bin", name), ...args)

function install(folder, ...packages) {
  mkdirSync(folder, { recursive: true })
  if (!existsSync(join(folder, "package.json")))
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }')
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...packages)
}

/** Bundles as Phoenix's esbuild does, where Phoenix's own packages come from a folder on NODE_PATH. */
async function bundle(folder, contents) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: folder },
    nodePaths: [resolve("node_modules")],
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    metafile: true,
    write: false,
  })
  const packages = Object.keys(metafile.inputs).flatMap(
    (file) => /node_modules\/(@?[^/]+)/.exec(file)?.[1] ?? [],
  )
  return {
    code: outputFiles[0].contents,
    packages: [...new Set(packages)].filter((name) => name !== "lv-elements").sort(),
  }
}

async function gzippedSize(entry) {
  const code = entry.endsWith(".js")
    ? readFileSync(join(app, "node_modules", entry))
    : (await bundle(app, `export * from "${entry}"`)).code
  return gzipSync(code, { level: 9 }).length
}

async function assertDrags(t, folder, specifier) {
  const { code } = await bundle(
    folder,
    `import { LiveBridge } from "${specifier}"
    import { Socket } from "phoenix"
    import { LiveSocket } from "phoenix_live_view"
    new LiveSocket("/live", Socket, { hooks: { LiveBridge } }).connect()`,
  )
  const server = await serve(code)
  t.after(server.close)
  const page = await open(t, "/", { base: server.url, room: null })
  const render = (ids) => {
    const items = [...ids].map((id) => `<p id="${id}">${id}</p>`).join("")
    server.view.markup = `<lv-sortable-list id="list" phx-hook="LiveBridge" lv-on="lv-reorder->move">${items}</lv-sortable-list>`
  }
  server.view.handleEvent = () => render("bcad")
  server.view.socket.send(() => render("abc"))
  await page.waitForSelector("#c")
  await dragTo(page, "#a", "#c", { y: 0.9 })
  await eventually(() => orderOf(page, "#list"), ["b", "c", "a", "d"])
  assert.deepEqual(
    (await sent(page, "move")).map(({ id, prev }) => [id, prev]),
    [["a", "c"]],
  )
}

before(() => {
  tarball = join(
    scratch,
    run(".", "npm", "pack", "--silent", "--pack-destination", scratch).trim().split("\n").at(-1),
  )
  install(app, tarball)
})
after(() => rmSync(scratch, { recursive: true, force: true }))

test("installed from a tarball, it drags", (t) => assertDrags(t, app, "lv-elements"))

test("installed from a git URL, it drags", (t) => {
  const folder = join(scratch, "from-git")
  install(folder, `git+${pathToFileURL(resolve("."))}`)
  return assertDrags(t, folder, "lv-elements")
})

test("copied alone into a vendor folder, the self-contained module drags", async (t) => {
  const folder = join(scratch, "vendored")
  mkdirSync(folder)
  copyFileSync(installed("dist/lv-elements.js"), join(folder, "lv-elements.js"))
  assert.deepEqual((await bundle(folder, 'export * from "./lv-elements.js"')).packages, [])
  await assertDrags(t, folder, "./lv-elements.js")
})

for (const [entry, dependencies] of [
  ["lv-elements", ["@floating-ui", "@lit", "sortablejs"]],
  ["lv-elements/bridge", []],
  ["lv-elements/tooltip", ["@floating-ui", "@lit"]],
  ["lv-elements/sortable-list", ["@lit", "sortablejs"]],
  ["lv-elements/drag-highlight", ["@lit"]],
  ["lv-elements/dist/lv-elements.js", []],
]) {
  test(`${entry} brings only its own dependencies`, async (t) => {
    assert.deepEqual((await bundle(app, `export * from "${entry}"`)).packages, dependencies)
    t.diagnostic(`${await gzippedSize(entry)} bytes gzipped`)
  })
}

// An entry over its aim is reported on every run, and one over its cap fails. Either calls for a look at what grew,
// never for shorter source. docs/performance.md says what the bytes are.
for (const [entry, aim, cap] of [
  ["lv-elements/bridge", 8, 16],
  ["lv-elements/tooltip", 18, 22],
  ["lv-elements", 56, 86],
  ["lv-elements/dist/lv-elements.js", 56, 81],
]) {
  test(`${entry} is at most ${cap} kB gzipped`, async (t) => {
    const size = (await gzippedSize(entry)) / 1000
    if (size > aim) t.diagnostic(`ALARM: ${size.toFixed(1)} kB is over the aim of ${aim} kB`)
    assert.ok(size <= cap, `${size} kB`)
  })
}

test("every entry can be imported in Node", () => {
  const { exports } = JSON.parse(readFileSync(installed("package.json"), "utf8"))
  for (const entry of Object.keys(exports).filter((name) => exports[name].types)) {
    const script = `console.log(Object.keys(await import("lv-elements${entry.slice(1)}")).length)`
    assert.ok(Number(run(app, process.execPath, "--input-type=module", "-e", script)) > 0, entry)
  }
})

test("the classes come with no tag defined", async (t) => {
  const { code } = await bundle(
    app,
    `import * as classes from "lv-elements/classes"
    window.found = [Object.keys(classes), ["tooltip", "sortable-list", "drag-highlight"].filter((name) => customElements.get("lv-" + name))]
    document.querySelector("#view").className = "phx-connected"`,
  )
  const server = await serve(code)
  t.after(server.close)
  const page = await open(t, "/", { base: server.url, room: null })
  assert.deepEqual(await page.evaluate(() => window.found), [
    ["LvDragHighlight", "LvSortableList", "LvTooltip"],
    [],
  ])
})

test("a consumer type-checks without LiveView's types, and with them", () => {
  const folder = join(scratch, "typed")
  const [node, bundler] = [
    ["nodenext", "nodenext"],
    ["esnext", "bundler"],
  ]
  const check = (modes, ...flags) => {
    for (const [module, resolution] of modes) {
      tool(
        folder,
        "tsc",
        "--noEmit",
        "--strict",
        "--target",
        "es2022",
        "--module",
        module,
        "--moduleResolution",
        resolution,
        ...flags,
      )
    }
  }
  install(folder, tarball)
  copyFileSync(new URL("consumer.ts.txt", import.meta.url), join(folder, "consumer.ts"))
  assert.equal(existsSync(join(folder, "node_modules/phoenix_live_view")), false)
  check([node, bundler], "consumer.ts")

  install(folder, "phoenix_live_view@1.2", "@types/phoenix")
  writeFileSync(
    join(folder, "socket.ts"),
    `import { Socket } from "phoenix"
    import { LiveSocket } from "phoenix_live_view"
    import { hooks } from "./consumer.js"
    new LiveSocket("/live", Socket, { hooks })
    // @ts-expect-error A hook is no number, so LiveView's types are in force.
    new LiveSocket("/live", Socket, { hooks: 1 })`,
  )
  // LiveView's declarations import each other with no file extension, so under nodenext they are all `any`.
  check([bundler], "--skipLibCheck", "socket.ts")
})

test("publint and are-the-types-wrong find nothing", () => {
  tool(".", "publint", "--strict", tarball)
  tool(".", "attw", tarball, "--profile", "esm-only", "--exclude-entrypoints", "styles.css")
})

test("the package holds the manifest, editor data, source maps and licences, and no demo or test", () => {
  const files = run(scratch, "tar", "-tzf", tarball)
    .trim()
    .split("\n")
    .map((file) => file.replace("package/", ""))
  for (const file of [
    "custom-elements.json",
    "LICENSE",
    "README.md",
    "dist/styles.css",
    "dist/web-types.json",
  ]) {
    assert.ok(files.includes(file), file)
  }
  for (const file of files.filter((name) => name.endsWith(".js")))
    assert.ok(files.includes(`${file}.map`), file)
  assert.deepEqual(
    files.filter((file) => /demo|test|tools/.test(file)),
    [],
  )

  const { tags } = JSON.parse(readFileSync(installed("dist/vscode.html-data.json"), "utf8"))
  assert.deepEqual(
    tags.map(({ name }) => name),
    ["lv-tooltip", "lv-sortable-list", "lv-drag-highlight"],
  )
  assert.ok(tags[1].attributes.some(({ name }) => name === "group"))
  const notices = readFileSync(installed("dist/THIRD-PARTY-NOTICES.txt"), "utf8")
  for (const name of ["@floating-ui/dom", "@lit/reactive-element", "sortablejs"])
    assert.ok(notices.includes(`${name}\n=`), name)
})
