import { expect } from "@open-wc/testing"
import fc from "fast-check"
import { readPath } from "./paths.js"

describe("a path on an event", () => {
  it("reads through objects, lists and text, and gives null past an empty step", () => {
    const event = { detail: { list: ["ab"], none: undefined } }
    expect(readPath(event, "detail.list.0.length")).to.deep.equal({ value: 2 })
    expect(readPath(event, "detail.none.id")).to.deep.equal({ value: null })
    expect(readPath(event, "detail.lsit.0")).to.deep.equal({ missing: "lsit" })
  })

  it("calls nothing, and reaches no function, prototype or markup, whatever it says", () => {
    let calls = 0
    const target = Object.assign(document.createElement("p"), {
      innerHTML: "<b></b>",
      onclick: () => calls++,
    })
    const event = { target, detail: { target, call: () => calls++ } }
    const steps =
      "target detail call call() onclick innerHTML outerHTML __proto__ constructor prototype [0] name "
    const path = fc.array(fc.constantFrom(...steps.split(" ")), { maxLength: 4 }).map((all) => all.join("."))
    fc.assert(
      fc.property(path, (written) => {
        const reading = readPath(event, written)
        if ("value" in reading) expect([target, event.detail]).to.contain(reading.value)
      }),
      { seed: 20240613, numRuns: 2000 },
    )
    expect(calls).to.equal(0)
  })
})
