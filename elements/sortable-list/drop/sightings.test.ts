import { expect } from "@open-wc/testing"
import { crossings } from "./sightings.js"

describe("the items that cross a dropped item", () => {
  const at = (order) => ({ ids: [...order], index: order.indexOf("X") })

  it("are none after inserts, deletes and moves on one side of it", () => {
    for (const after of ["nabXcd", "bXc", "baXdc", "X"]) expect(crossings(at("abXcd"), at(after))).to.equal(0)
  })

  it("are those that changed sides", () => {
    expect(crossings(at("abXcd"), at("abcXd"))).to.equal(1)
    expect(crossings(at("abXcd"), at("Xabcd"))).to.equal(2)
    expect(crossings(at("abXcd"), at("dcXba"))).to.equal(4)
  })
})
