/** Reads the README and the docs, for the tests that keep them true. */
import assert from "node:assert/strict"
import { readFileSync } from "node:fs"

export const ROOT = new URL("../../../", import.meta.url)
export const read = (path) => readFileSync(new URL(path, ROOT), "utf8")

const FENCED = /(?:<!-- from: (\S+) -->\s+)?^ *(```+|~~~+)(.*)\n([^]*?)^ *\2$/
const HEADING = /^#+ (.*)/

/** The anchor that GitHub gives a heading. */
function anchorOf(heading) {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-")
}

/**
 * A page's anchors, its text less the samples, and each sample's `code`, its `section` and the file that it is `from`. A
 * `text` block is a diagram, and no sample.
 */
export function parse(page) {
  const anchors = []
  const blocks = []
  const parts = new RegExp(`${FENCED.source}|${HEADING.source}`, "gm")
  const prose = read(page).replace(parts, (all, from, _fence, language, code, heading) => {
    if (heading) anchors.push(anchorOf(heading))
    else if (language !== "text") blocks.push({ code, from, section: `${page}#${anchors.at(-1)}` })
    return heading ? all : ""
  })
  return { anchors, blocks, prose }
}

/**
 * The samples under a heading that quote no file, for a test to run. `recipes.test.js` looks for calls with a literal
 * section, and `count` makes the test fail when the section gains a sample.
 */
export function samples(section, count) {
  const found = parse(section.split("#")[0]).blocks.filter(
    (block) => block.section === section && !block.from,
  )
  assert.equal(found.length, count, `the number of samples in ${section}`)
  return found.map(({ code }) => code)
}
