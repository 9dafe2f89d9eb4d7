import { expect, fixture } from "@open-wc/testing"
import * as ledger from "./ledger.js"
import { patch } from "./testing.js"

describe("the ledger", () => {
  let list, added
  const order = () => [...list.children].map(({ id }) => id).join("")
  const byId = (id) => document.getElementById(id)
  const move = (id, before, layer = ledger.DROP) => {
    const entry = {
      layer,
      scope: () => [list],
      apply: (put) => byId(id) && put(byId(id), list, byId(before)),
    }
    ledger.add(entry)
    added.push(entry)
    return entry
  }

  beforeEach(async () => {
    added = []
    list = await fixture(`<div>${[..."abcd"].map((id) => `<button id="${id}"></button>`).join("")}</div>`)
  })
  afterEach(() => added.forEach(ledger.remove))

  it("shows a patch the server's order, and the user their own", () => {
    const rendered = list.innerHTML
    move("d", "a")
    patch(list, () => expect(list.innerHTML).to.equal(rendered))
    expect(order()).to.equal("dabc")
  })

  it("leaves a move alone during a patch elsewhere", async () => {
    move("d", "a")
    patch(await fixture("<p></p>"), () => expect(order()).to.equal("dabc"))
  })

  it("takes back an early move and keeps a later one", () => {
    const first = move("d", "a")
    move("c", "b")
    ledger.remove(first)
    expect(order()).to.equal("acbd")
  })

  it("keeps a committed move under the others", () => {
    const preview = move("b", "a", ledger.PREVIEW)
    ledger.commit(move("d", "c"))
    ledger.remove(preview)
    expect(order()).to.equal("abdc")
    patch(list, () => expect(order()).to.equal("abdc"))
  })

  it("reads the order without a layer", () => {
    move("b", "a", ledger.PREVIEW)
    move("d", "c", ledger.DRAG)
    expect(ledger.view(({ layer }) => layer !== ledger.PREVIEW, order)).to.equal("abdc")
    expect(order()).to.equal("badc")
    expect(ledger.movedBy(ledger.PREVIEW, byId("b"))).to.be.true
    expect(ledger.movedBy(ledger.PREVIEW, byId("d"))).to.be.false
  })

  it("does not bring back a node that was removed meanwhile", () => {
    const entry = move("d", "a")
    byId("d").remove()
    ledger.remove(entry)
    expect(order()).to.equal("abc")
    expect(list.childNodes.length).to.equal(3)
  })

  it("keeps the focus through an undo, with or without moveBefore", () => {
    for (const moveBefore of [list.moveBefore, undefined]) {
      list.moveBefore = moveBefore
      byId("d").focus()
      const entry = move("d", "a")
      patch(list, () => expect(document.activeElement.id).to.equal("d"))
      expect(document.activeElement.id).to.equal("d")
      ledger.remove(entry)
    }
  })
})
