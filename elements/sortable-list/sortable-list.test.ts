import { expect, fixture } from "@open-wc/testing"
import { patch } from "../shared/testing.js"
import "./index.js"

describe("<lv-sortable-list> with no LiveView", () => {
  let root, left, right, drops, errors
  const { error } = console
  const order = () => [left, right].map((list) => [...list.children].map(({ id }) => id).join("")).join("|")
  const answerWith = (reply) => root.addEventListener("lv-reorder", (event) => event.respondWith(reply()))

  beforeEach(async () => {
    const items = (ids) =>
      [...ids].map((id) => `<p id="${id}" data-id="${id.toUpperCase()}">${id}</p>`).join("")
    root = await fixture(`<div>
      <lv-sortable-list id="left" group="g" animation="0">${items("abc")}</lv-sortable-list>
      <lv-sortable-list id="right" group="g" animation="0">${items("x")}</lv-sortable-list></div>`)
    ;[left, right] = root.children
    drops = []
    errors = []
    root.addEventListener("lv-reorder", ({ detail }) => drops.push(detail))
    console.error = (_format, message) => errors.push(message)
  })
  afterEach(() => (console.error = error))

  it("moves an item given as an element, a DOM id or a data-id", async () => {
    expect(await left.move(left.children[0])).to.be.true
    expect(await left.move("b", "right", 0)).to.be.true
    expect(await left.move("C", right, 1)).to.be.true
    expect(order()).to.equal("a|bcx")
    expect(drops[2]).to.eql({
      ...{ id: "C", old: 0, new: 1, prev: "B", next: "X" },
      ...{ from: { id: "left" }, to: { id: "right" } },
    })
  })

  it("takes an index out of range as the nearest end", async () => {
    await left.move("b", left, -4)
    await left.move("a", left, 40)
    expect(order()).to.equal("bca|x")
  })

  it("makes no move that a drag could not make, and none in place", async () => {
    expect(await left.move("a", left, 0)).to.be.false
    right.max = 1
    expect(await left.move("a", right)).to.be.false
    left.disabled = true
    expect(await left.move("a")).to.be.false
    expect([order(), drops, errors]).to.eql(["abc|x", [], []])
  })

  it("reports a bad argument once, and moves nothing", async () => {
    for (const given of [["x"], [null], ["a", "nowhere"], ["a", root], ["a", left, "top"]])
      expect(await left.move(...given)).to.be.false
    expect(order()).to.equal("abc|x")
    expect(errors).to.have.length(1)
    expect(errors[0]).to.contain('<lv-sortable-list id="left"> got a bad argument in move()')
  })

  it("takes back a refused move and keeps a later one", async () => {
    const answers = []
    answerWith(() => new Promise((resolve) => answers.push(resolve)))
    const [first, second] = [left.move("a", right), left.move("c", left, 0)]
    expect(order()).to.equal("cb|xa")
    answers[0]({ error: "No." })
    expect(await first).to.be.false
    expect(order()).to.equal("acb|x")
    answers[1](null)
    expect(await second).to.be.true
    patch(root, () => left.children[1].before(left.children[2]))
    expect(order()).to.equal("acb|x")
  })

  it("keeps an only item ahead of its footer when a drag brings it back", async () => {
    right.items = "p"
    right.insertAdjacentHTML("beforeend", '<footer id="F"></footer>')
    await right.updateComplete
    right.children[0].focus()
    for (const key of [" ", "ArrowLeft", "ArrowRight"])
      document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }))
    expect(order()).to.equal("abc|xF")
    document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key: "Escape", bubbles: true }))
  })

  it("falls back to its defaults after a bad number or bad JSON", async () => {
    for (const [name, value] of [
      ["max", "few"],
      ["settle", "1s"],
      ["touch-delay", "-1"],
      ["messages", "{"],
    ])
      right.setAttribute(name, value)
    await right.updateComplete
    expect(await left.move("a", right)).to.be.true
    expect(document.querySelector("[data-lv-announcer]").textContent).to.contain("Dropped a.")
    expect(errors).to.have.length(4)
  })
})
