/** Every sample in the docs is quoted from tested code or run by a test, and every link leads somewhere. */
import assert from "node:assert/strict"
import { existsSync, readdirSync } from "node:fs"
import { posix } from "node:path"
import { test } from "node:test"
import { parse, read, ROOT, samples } from "./support/manual.js"

const TESTED = /^(demo\/(assets|e2e|phoenix\/(lib|test))|elixir\/test)\//
const LINK = /\]\(([^\s)]+)\)/g
const PATH = /`((?:bridge|demo|docs|elements|elixir|tools)\/[\w./-]*)`/g
const BUILT = ["elixir/dist"]

const filesIn = (folder, ending) =>
  readdirSync(new URL(folder, ROOT), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`)
const exists = (path) => existsSync(new URL(path, ROOT))
const linesOf = (text) => text.split("\n").map((line) => line.trim())

const docs = filesIn("docs", ".md")
const pages = new Map(["README.md", "elixir/README.md", ...docs].map((page) => [page, parse(page)]))
const run = new Map(
  filesIn("demo/e2e", ".test.js")
    .flatMap((file) => [...read(file).matchAll(/\bsamples\("(\S+)", (\d+)\)/g)])
    .map(([, section, count]) => [section, Number(count)]),
)

/** A quotation may change only its lines' indentation. It may leave lines out, unless it is a module. */
function faultOfSample({ code, from, section }) {
  if (!from) return run.has(section) ? [] : `${section} has a sample that no test runs, and no "from" comment`
  if (!TESTED.test(from) || !exists(from)) return `${from} is not tested code`
  const source = linesOf(read(from))
  if (code.startsWith("defmodule") && !source.join("\n").includes(linesOf(code).join("\n")))
    return `${from} differs from the module in ${section}`
  let at = 0
  for (const line of linesOf(code).filter((line) => line && line !== "…")) {
    at = source.indexOf(line, at) + 1
    if (at === 0) return `${from} no longer has: ${line}`
  }
  return []
}

function faultOfLink(page, [, target]) {
  if (/^https?:/.test(target)) return []
  const [path, anchor] = target.split("#")
  const file = path ? posix.join(posix.dirname(page), path) : page
  if (!exists(file)) return `there is no ${file}`
  if (anchor && !pages.get(file)?.anchors.includes(anchor)) return `${file} has no #${anchor}`
  return []
}

for (const [page, { blocks, prose }] of pages) {
  test(`${page} has only tested samples, and links and paths that exist`, () => {
    const paths = [...prose.matchAll(PATH)].map(([, path]) => path).filter((path) => !BUILT.includes(path))
    const faults = [
      ...blocks.flatMap(faultOfSample),
      ...[...prose.matchAll(LINK)].flatMap((link) => faultOfLink(page, link)),
      ...paths.filter((path) => !exists(path)).map((path) => `there is no ${path}`),
    ]
    assert.deepEqual(faults, [])
  })
}

test("each section that a test runs has as many samples as that test takes", () => {
  for (const [section, count] of run) samples(section, count)
})

test("the README leads to every page", () => {
  const linked = [...pages.get("README.md").prose.matchAll(LINK)].map(([, target]) => target)
  assert.deepEqual(
    docs.filter((page) => !linked.includes(page)),
    [],
  )
})
