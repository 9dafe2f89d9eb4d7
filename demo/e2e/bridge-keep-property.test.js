/** Random runs of writes in the browser and renders from the server, against a model of what `lv-keep` promises. */
import assert from "node:assert/strict"
import { test } from "node:test"
import fc from "fast-check"
import { answered, bridgeStage, holdPushes, kept } from "./support/bridge.js"

const RUNS = { seed: Number(process.env.KEEP_SEED ?? 20240612), numRuns: Number(process.env.KEEP_RUNS ?? 6) }
/** Each run has this many elements, which go their own ways. */
const ELEMENTS = 20

/** An element's state is a value, or `null`, for each of these attributes, class tokens and style properties. */
const SLOTS = {
  open: [""],
  role: ["tab", "link"],
  "data-x": ["1", "2"],
  ".a": [""],
  ".b": [""],
  ".c": [""],
  "style top": ["1px", "2px"],
  "style --x": ["1", "2"],
}

const change = fc
  .constantFrom(...Object.keys(SLOTS))
  .chain((slot) => fc.tuple(fc.constant(slot), fc.constantFrom(null, ...SLOTS[slot])))
const changes = fc.array(fc.array(change, { maxLength: 3 }), { minLength: ELEMENTS, maxLength: ELEMENTS })
const step = fc.record({ by: fc.constantFrom("client", "client", "server", "server", "lock"), changes })
const run = fc.record({ first: changes, steps: fc.array(step, { minLength: 12, maxLength: 16 }) })

function markupOf(states) {
  const elements = states.map((state, index) => {
    const set = Object.entries(state).filter(([, value]) => value !== null)
    const classes = set.filter(([slot]) => slot[0] === ".").map(([slot]) => slot.slice(1))
    const styles = set
      .filter(([slot]) => slot.startsWith("style "))
      .map(([slot, value]) => `${slot.slice(6)}:${value}`)
    const attributes = set
      .filter(([slot]) => /^[\w-]+$/.test(slot))
      .map(([slot, value]) => `${slot}="${value}"`)
    if (classes.length) attributes.push(`class="${classes.join(" ")}"`)
    if (styles.length) attributes.push(`style="${styles.join(";")}"`)
    // The others give themselves an id.
    if (index % 2) attributes.push(`id="e${index}"`)
    return `<x-any ${attributes.join(" ")}></x-any>`
  })
  return kept(
    `<form id="form" phx-change="change"><input id="field" name="field">${elements.join("")}</form>`,
  )
}

function writeInPage(all) {
  for (const [index, element] of document.querySelectorAll("x-any").entries()) {
    element.id ||= `own${index}`
    for (const [slot, value] of all[index]) {
      if (slot[0] === ".") element.classList.toggle(slot.slice(1), value !== null)
      else if (slot.startsWith("style ")) element.style.setProperty(slot.slice(6), value)
      else if (value === null) element.removeAttribute(slot)
      else element.setAttribute(slot, value)
    }
  }
}

function readInPage(slots) {
  const read = (element, slot) => {
    if (slot[0] === ".") return element.classList.contains(slot.slice(1)) ? "" : null
    if (slot.startsWith("style ")) return element.style.getPropertyValue(slot.slice(6)) || null
    return element.getAttribute(slot)
  }
  return [...document.querySelectorAll("x-any")].map((element) =>
    Object.fromEntries(slots.map((slot) => [slot, read(element, slot)])),
  )
}

const apply = (states, all) => states.map((state, index) => ({ ...state, ...Object.fromEntries(all[index]) }))
const differences = (before, after) =>
  after.map((state, index) => Object.entries(state).filter(([slot, value]) => value !== before[index][slot]))

test("each attribute, class and style property is as its last writer left it", async (t) => {
  const { page, render } = await bridgeStage(t, "")
  const blank = Array(ELEMENTS).fill(Object.fromEntries(Object.keys(SLOTS).map((slot) => [slot, null])))

  const check = async ({ first, steps }) => {
    let server = apply(blank, first)
    // The last render that has reached the elements. A locked form holds the later ones back.
    let applied = server
    let expected = server
    let release
    const toggleLock = async () => {
      if (release) {
        await release()
        await answered(page)
        release = undefined
      } else {
        release = await holdPushes(page)
        await page.type("#field", "x")
      }
    }
    await render("")
    await render(markupOf(server))
    for (const { by, changes } of steps) {
      if (by === "client") {
        await page.evaluate(writeInPage, changes)
        expected = apply(expected, changes)
      } else if (by === "server") {
        server = apply(server, changes)
        await render(markupOf(server))
      } else {
        await toggleLock()
      }
      if (!release) {
        expected = apply(expected, differences(applied, server))
        applied = server
      }
      assert.deepEqual(await page.evaluate(readInPage, Object.keys(SLOTS)), expected)
    }
    if (release) await toggleLock()
  }
  await fc.assert(fc.asyncProperty(run, check), { ...RUNS, endOnFailure: true })
})
