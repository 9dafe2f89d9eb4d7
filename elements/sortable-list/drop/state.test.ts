import { expect } from "@open-wc/testing"
import { advance, ASKING, isSpent } from "./state.js"

describe("a drop's life", () => {
  const QUIET = {
    settle: 1000,
    isApplied: () => true,
    heldBack: false,
    sightings: [],
    whole: true,
    inPlace: false,
  }
  const ACCEPTED = { type: "accepted", reply: 5 }
  const EXPIRED = { type: "expired", lastArrival: 8 }
  const LOOKED = { type: "looked" }
  const upTo = (applied) => ({ isApplied: (number) => number <= applied })
  const seen = (diff, certain = true) => ({ sightings: [{ diff, certain }] })

  /** The state after each `[event, circumstances]`. */
  function life(...steps) {
    let state = ASKING
    return steps.map(([event, now]) => {
      state = advance(state, event, { ...QUIET, ...now })
      return state.ending ?? state.name
    })
  }

  it("waits for an answer, whatever the patches do", () => {
    expect(life([LOOKED, { ...seen(3), inPlace: true }], [EXPIRED])).to.eql(["asking", "asking"])
  })

  it("ends at a refusal, even under a lock, and for good", () => {
    expect(life([{ type: "refused" }, { heldBack: true }], [ACCEPTED])).to.eql(["refused", "refused"])
  })

  it("starts to wait only once the page has caught up with the reply", () => {
    expect(life([ACCEPTED, upTo(4)], [EXPIRED, upTo(4)], [LOOKED])).to.eql(["queued", "queued", "waiting"])
  })

  it("takes any move in the reply's own diff for its render, and none from before", () => {
    expect(life([ACCEPTED, seen(5, false)])).to.eql(["rendered"])
    expect(life([ACCEPTED, seen(4)])).to.eql(["waiting"])
  })

  it("takes a later patch for its render when that is certain, or leaves the items in place", () => {
    expect(life([ACCEPTED, seen(6, false)], [LOOKED, seen(7)])).to.eql(["waiting", "rendered"])
    expect(life([ACCEPTED], [LOOKED, { inPlace: true }])).to.eql(["waiting", "rendered"])
  })

  it("holds on while an item is missing or doubled", () => {
    expect(life([ACCEPTED, { ...seen(5), whole: false }], [LOOKED, seen(5)])).to.eql(["waiting", "rendered"])
  })

  it("outlasts `settle` under a lock, and while a diff that came in time is queued", () => {
    expect(life([ACCEPTED], [EXPIRED, { heldBack: true }], [LOOKED, upTo(7)], [LOOKED, upTo(8)])).to.eql([
      ...["waiting", "overdue", "overdue", "unrendered"],
    ])
  })

  it("is spent once its reply's diff is in the page, before anyone has read the reply", () => {
    expect(isSpent(ASKING, 5, { ...QUIET, ...seen(5) })).to.equal(true)
    expect(isSpent(ASKING, 5, { ...QUIET, ...seen(4), ...upTo(4) })).to.equal(false)
    expect(isSpent(ASKING, undefined, { ...QUIET, ...seen(5) })).to.equal(false)
  })

  it("with no `settle`, ends as soon as all that came before the reply is in", () => {
    expect(life([ACCEPTED, { settle: 0, ...upTo(4) }], [LOOKED, { settle: 0, ...upTo(5) }])).to.eql([
      ...["queued", "unrendered"],
    ])
  })
})
