import { expect } from "@open-wc/testing"
import fc from "fast-check"
import { parseRoutes, type Route } from "./routes.js"

const RUNS = { seed: 20240611, numRuns: 2000 }

function write({ from, to, kind, modifiers }: Route): string {
  const flags = (["self", "prevent", "stop"] as const).filter((flag) => modifiers?.[flag])
  const brackets = modifiers ? `(${[...flags, ...modifiers.keys]})` : ""
  return `${from}${brackets}->${{ event: to, method: `${to}()`, property: `.${to}`, exec: `exec(${to})` }[kind]}`
}

describe("parseRoutes", () => {
  it("reads each form, and keeps case", () => {
    expect(parseRoutes(" a\n myEvent->c d->m() e->.p shown.bs.modal->x:y", true)).to.deep.equal({
      routes: [
        { from: "a", to: "a", kind: "event" },
        { from: "myEvent", to: "c", kind: "event" },
        { from: "d", to: "m", kind: "method" },
        { from: "e", to: "p", kind: "property" },
        { from: "shown.bs.modal", to: "x:y", kind: "event" },
      ],
      malformed: [],
    })
  })

  for (const word of ["a -> b", "a-> b", "a->b->c", "a,b", "a->()", "a->.", "a->.p()", "a()", ".a", "a=>b"]) {
    it(`sets "${word}" aside and keeps its neighbours`, () => {
      const { routes, malformed } = parseRoutes(`x ${word} y`, true)
      expect(routes.map(({ from }) => from)).to.deep.equal(["x", "y"])
      expect(malformed).to.deep.equal([word])
    })
  }

  it("takes methods and properties only where they are allowed", () => {
    expect(parseRoutes("a->m() b->.p", false)).to.deep.equal({ routes: [], malformed: ["a->m()", "b->.p"] })
  })

  it("reads modifiers, in one pair of brackets or several, and exec()", () => {
    const none = { self: false, prevent: false, stop: false, keys: [] }
    expect(
      parseRoutes("a(self) keyup(Enter, space)(stop,prevent)->b c->exec(data-x)", false).routes,
    ).to.deep.equal([
      { from: "a", to: "a", kind: "event", modifiers: { ...none, self: true } },
      {
        from: "keyup",
        to: "b",
        kind: "event",
        modifiers: { ...none, prevent: true, stop: true, keys: ["enter", " "] },
      },
      { from: "c", to: "data-x", kind: "exec" },
    ])
  })

  for (const word of [
    "a(slef)",
    "click(Enter)",
    "keyup(slef)",
    "a(self,)",
    "a(self",
    "a->b(self)",
    "a->exec()",
  ]) {
    it(`sets "${word}" aside in lv-on`, () => {
      expect(parseRoutes(`x ${word} y`, false).malformed).to.deep.equal([word])
    })
  }

  it("takes no modifier, command or prototype in lv-handle", () => {
    expect(parseRoutes("a(self) a->exec(b) a->.__proto__", true).routes).to.deep.equal([])
  })

  it("reads back any lv-on routes with modifiers and commands", () => {
    const name = fc.stringMatching(/^[\wéß:$-][\wéß:$.-]{0,8}$/)
    const keys = fc.array(fc.constantFrom("enter", "arrowup", "a", "/", ">", "é"), { maxLength: 2 })
    const modifiers = fc
      .record({ self: fc.boolean(), prevent: fc.boolean(), stop: fc.boolean(), keys })
      .filter(({ self, prevent, stop, keys }) => self || prevent || stop || keys.length > 0)
    const route = fc
      .record(
        { from: name, to: name, kind: fc.constantFrom("event", "exec"), modifiers },
        { requiredKeys: ["from", "to", "kind"] },
      )
      .map((route) => (route.modifiers?.keys.length ? { ...route, from: "keydown" } : { ...route }))
    fc.assert(
      fc.property(fc.uniqueArray(route, { selector: write }), (written) => {
        expect(parseRoutes(written.map(write).join(" "), false)).to.deep.equal({
          routes: written,
          malformed: [],
        })
      }),
      RUNS,
    )
  })

  it("gives one route for a word that is repeated", () => {
    expect(parseRoutes("a->b a->c a->b", false).routes.map(({ to }) => to)).to.deep.equal(["b", "c"])
  })

  it("reads back any routes that are written out, however they are spaced", () => {
    const name = fc.stringMatching(/^[\wéß:$-][\wéß:$.-]{0,8}$/)
    const route = fc.record({ from: name, to: name, kind: fc.constantFrom("event", "method", "property") })
    const routes = fc.uniqueArray(route, { selector: write })
    fc.assert(
      fc.property(routes, fc.stringMatching(/^[ \t\n]{1,3}$/), (written, gap) => {
        const parsed = parseRoutes(gap + written.map(write).join(gap) + gap, true)
        expect(parsed).to.deep.equal({ routes: written, malformed: [] })
      }),
      RUNS,
    )
  })

  it("accounts for every word of any text, and invents no name", () => {
    const marks = ["->", "-", ">", ".", "(", ")", "()", ",", " ", "\n"]
    const piece = fc.constantFrom(...marks, "a", "B", "__proto__", "(self)", "exec(a)")
    const text = fc.string({ unit: fc.oneof(piece, piece, fc.string({ unit: "binary", maxLength: 1 })) })
    fc.assert(
      fc.property(text, fc.boolean(), (source, members) => {
        const { routes, malformed } = parseRoutes(source, members)
        for (const { from, to, kind } of routes) {
          for (const name of [from, to]) expect(name).to.match(/^[^\s(),>]+$/)
          expect(source).to.contain(from).and.contain(to)
          expect(members || kind === "event" || kind === "exec").to.equal(true)
        }
        const accounted = [...malformed, ...routes.map(write)].join(" ")
        // A modifier that is repeated counts once.
        const words = source.replace(/(\(self\))+/g, "(self)").match(/\S+/g) ?? []
        for (const word of words) expect(accounted.replace(/(\(self\))+/g, "(self)")).to.contain(word)
      }),
      RUNS,
    )
  })
})
