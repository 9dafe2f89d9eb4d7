/** The migration page accounts for all of SortableJS's README, and its tooltips work as written. */
import assert from "node:assert/strict"
import { test } from "node:test"
import { read, samples } from "./support/manual.js"
import { bubbleOf, boxOf, tooltipStage } from "./support/tooltips.js"

const readme = read("node_modules/sortablejs/README.md").replaceAll("\r", "")
const page = read("docs/migrating.md")

const captures = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name)

/** The text under a heading, up to the next one of that level or a higher one. */
function section(text, heading) {
  const start = text.indexOf(`\n${heading}`)
  assert.notEqual(start, -1, `there is no ${heading}`)
  const level = heading.indexOf(" ")
  return text.slice(start + 1).split(new RegExp(`^(?=#{1,${level}} )`, "m"))[0]
}

/** The cells of each row of the tables under a heading of the page. */
const rowsOf = (heading) => captures(section(page, heading), /^\| (.*) \|$/gm).map((row) => row.split(" | "))
const wordsInCode = (text) => captures(text, /`([^`]+)`/g).flatMap((code) => code.match(/\w+/g) ?? [])

/** The names that have a row: they are in its first cell, and the second one says something. */
const answered = (heading) =>
  rowsOf(heading).flatMap(([theirs, ours]) => (ours?.trim() ? wordsInCode(theirs) : []))

const options = section(readme, "### Options")
const keys = captures(options.split("---")[0], /^\t(\w+):/gm)
const isCallback = (name) => /^on[A-Z]/.test(name)
const statics = section(readme, "### Static methods")

const KINDS = [
  {
    kind: "option",
    names: [
      ...keys.filter((name) => !isCallback(name)),
      ...captures(options, /^#### `(\w+)` option/gm),
      ...captures(section(readme, "#### `group` option"), /^ \* (\w+):/gm),
      ...captures(section(readme, "### Store"), /^\t\t(\w+): function/gm),
    ],
    known: ["group", "setData", "revertClone", "get"],
    onPage: answered("### Options"),
  },
  {
    kind: "callback and key of an event",
    names: [...keys.filter(isCallback), ...captures(section(readme, "### Event object"), /^ - (\w+):/gm)],
    known: ["onChange", "pullMode", "willInsertAfter"],
    onPage: answered("### Events"),
  },
  {
    kind: "method",
    names: [
      ...captures(section(readme, "### Methods"), /^##### (\w+)/gm),
      ...captures(statics, /^##### Sortable\.(\w+)/gm),
    ],
    known: ["destroy", "mount"],
    onPage: answered("### Methods"),
  },
  {
    kind: "utility",
    names: captures(statics, /^\* (\w+)/gm),
    known: ["on", "expando"],
    onPage: wordsInCode(rowsOf("### Methods").find(([theirs]) => theirs === "`Sortable.utils`")[1]),
  },
  {
    kind: "plugin",
    names: captures(section(readme, "### Plugins"), /^ - \[(\w+)\]/gm),
    known: ["MultiDrag", "OnSpill"],
    onPage: answered("### Plugins"),
  },
]

for (const { kind, names, known, onPage } of KINDS) {
  test(`the migration page answers every ${kind} in SortableJS's README`, () => {
    const missing = (wanted, found) => wanted.filter((name) => !found.includes(name))
    assert.deepEqual(missing(known, names), [], "the README's layout has changed")
    assert.deepEqual(missing(names, onPage), [])
  })
}

test("the attributes and events that the page gives in their place exist", () => {
  const { modules } = JSON.parse(read("custom-elements.json"))
  const declarations = modules.flatMap((module) => module.declarations)
  const elsewhere = /^(data-|phx-|lv-(on|sortable-list)$)/

  for (const [heading, tag] of [
    ["## SortableJS, name by name", "lv-sortable-list"],
    ["## A Tippy or Popper hook", "lv-tooltip"],
  ]) {
    const { attributes, events } = declarations.find(({ tagName }) => tagName === tag)
    const real = [...attributes, ...events].map(({ name }) => name)
    const given = rowsOf(heading).flatMap(([, ours]) =>
      captures(ours, /`([a-z]+(?:-[a-z]+)+(?=`)|[a-z-]+(?==))/g),
    )
    assert.notEqual(given.length, 0)
    assert.deepEqual(
      given.filter((name) => !real.includes(name) && !elsewhere.test(name)),
      [],
    )
  }
})

test("the tooltips that replace a Tippy hook open, with no bridge", async (t) => {
  const [attribute, tag] = samples("docs/migrating.md#a-tippy-or-popper-hook", 2)
  const { page, start, hover, shows } = await tooltipStage(t, { bridge: false })

  await start(attribute)
  await hover("#root button")
  await shows("Moves it out of the inbox")
  assert.ok((await bubbleOf(page)).left > (await boxOf(page, "#root button")).right)

  await start(tag)
  await hover("#root button")
  await shows("Moves it to All mail")
})
