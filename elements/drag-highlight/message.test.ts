import { expect } from "@open-wc/testing"
import { Gestures } from "./gestures.js"
import { check, colorOf, cut } from "./message.js"
import { message } from "./testing.js"

describe("a remote message", () => {
  it("is void when a field has the wrong type", () => {
    const faults = [
      { drag: 1 },
      { drag: "x".repeat(101) },
      { seq: "1" },
      { seq: 1.5 },
      { phase: ["move"] },
      { id: null },
      { list: 1 },
      { next: {} },
      { prev: [] },
      { copy: "no" },
      { items: "a" },
      { items: [1] },
    ]
    for (const input of [null, undefined, 1, "drag", [], ...faults.map(message)])
      expect(check(input)).to.be.undefined
  })

  it("names each item once, the held one included, and no more than 200 others", () => {
    expect(check(message({ items: ["b", "b"] })).items).to.eql(["b", "a"])
    expect(check(message({ items: Array.from({ length: 999 }, (_, n) => `${n}`) })).items).to.have.length(201)
  })

  it("has its label cut at 100 whole characters", () => {
    expect(cut(`a${"😀".repeat(200)}`)).to.equal(`a${"😀".repeat(99)}`)
    expect(cut({})).to.equal("")
  })

  it("keeps a colour, and gets its label's hue for anything else", () => {
    for (const color of ["red", "#0f766e", "oklch(60% 0.1 20)"])
      expect(colorOf(message({ color }))).to.equal(color)
    const hue = colorOf(message({ label: "Ada" }))
    for (const color of ["red;top:0", "url(/x)", "url(/x) var(--y,)", "v\\61r(--y)", "inherit", 7, ["red"]])
      expect(colorOf(message({ color, label: "Ada" }))).to.equal(hue)
    expect(colorOf(message({ label: "Bob" }))).not.to.equal(hue)
  })
})

describe("the record of gestures", () => {
  let gestures
  const receive = (fields, now = 0) => gestures.receive(check(message(fields)), now, 100)
  beforeEach(() => (gestures = new Gestures()))

  it("ignores a message that is stale, repeated or about another item", () => {
    receive({ seq: 5 })
    for (const fields of [{ seq: 4 }, { seq: 5 }, { seq: 6, id: "b" }]) receive({ ...fields, next: "x" }, 50)
    expect(gestures.sweep(99).map(({ place }) => place.next)).to.eql(["y"])
    expect(gestures.sweep(100)).to.eql([])
  })

  it("lets nothing revive a gesture that is over, even if the end came first", () => {
    for (const phase of ["end", "cancel"]) {
      receive({ drag: phase, seq: 3, phase })
      for (const seq of [2, 3, 4]) receive({ drag: phase, seq })
    }
    expect(gestures.sweep(0)).to.eql([])
  })

  it("revives an expired gesture on news, but not on a repeat", () => {
    receive({ seq: 1 })
    gestures.sweep(100)
    receive({ seq: 1 }, 100)
    expect(gestures.all.size).to.equal(0)
    receive({ seq: 2 }, 100)
    expect(gestures.all.size).to.equal(1)
  })

  it("tracks 200 at most, and makes room as they expire", () => {
    for (let n = 0; n < 300; n++) receive({ drag: `${n}` })
    expect(gestures.all.size).to.equal(200)
    receive({ drag: "later" }, 100)
    expect([...gestures.all.keys()]).to.eql(["later"])
  })

  it("remembers only the last 1,000 ends", () => {
    for (let n = 0; n <= 1000; n++) receive({ drag: `${n}`, phase: "cancel" })
    for (const drag of ["1", "0"]) receive({ drag })
    expect([...gestures.all.keys()]).to.eql(["0"])
  })
})
