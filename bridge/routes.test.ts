import { expect } from "@open-wc/testing"
import { parseRoutes } from "./routes.js"

describe("parseRoutes", () => {
  it("reads each form, and keeps case", () => {
    expect(parseRoutes(" a\n myEvent->c d->m() e->.p").routes).to.deep.equal([
      { from: "a", to: "a", kind: "event" },
      { from: "myEvent", to: "c", kind: "event" },
      { from: "d", to: "m", kind: "method" },
      { from: "e", to: "p", kind: "property" },
    ])
  })

  it("sets malformed words aside and keeps the rest", () => {
    const { routes, malformed } = parseRoutes("->a b-> ok c->d->e")
    expect(routes.map(({ from }) => from)).to.deep.equal(["ok"])
    expect(malformed).to.deep.equal(["->a", "b->", "c->d->e"])
  })
})
