import { expect } from "@open-wc/testing"
import fc from "fast-check"
import { parseRoutes, type Route } from "./routes.js"

const RUNS = { seed: 20240611, numRuns: 2000 }

function write({ from, to, kind }: Route): string {
  return `${from}->${{ event: to, method: `${to}()`, property: `.${to}` }[kind]}`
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
    const piece = fc.constantFrom("->", "-", ">", ".", "(", ")", "()", ",", " ", "\n", "a", "B", "__proto__")
    const text = fc.string({ unit: fc.oneof(piece, piece, fc.string({ unit: "binary", maxLength: 1 })) })
    fc.assert(
      fc.property(text, fc.boolean(), (source, members) => {
        const { routes, malformed } = parseRoutes(source, members)
        for (const { from, to, kind } of routes) {
          for (const name of [from, to]) expect(name).to.match(/^[^\s(),>]+$/)
          expect(source).to.contain(from).and.contain(to)
          expect(members || kind === "event").to.equal(true)
        }
        const accounted = [...malformed, ...routes.map(write)].join(" ")
        for (const word of source.match(/\S+/g) ?? []) expect(accounted).to.contain(word)
      }),
      RUNS,
    )
  })
})
