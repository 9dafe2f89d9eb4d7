import assert from "node:assert/strict"
import { readFileSync } from "node:fs"
import { test } from "node:test"

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8")
const linesOf = (text) => text.split("\n").map((line) => line.trim())

for (const page of ["docs/list-recipes.md", "docs/saving.md", "docs/tables.md"]) {
  test(`${page} quotes tested code as it is, less some lines`, () => {
    const quotes = [...read(page).matchAll(/<!-- from: (\S+) -->\s+```\w+\n(.*?)```/gs)]
    assert.ok(quotes.length > 0)
    for (const [, path, code] of quotes) {
      const source = linesOf(read(path))
      let at = 0
      for (const line of linesOf(code).filter((line) => line && line !== "…")) {
        at = source.indexOf(line, at) + 1
        assert.ok(at > 0, `${path} no longer has: ${line}`)
      }
    }
  })
}
