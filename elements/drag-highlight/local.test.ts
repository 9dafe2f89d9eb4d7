import { expect } from "@open-wc/testing"
import { emit } from "../shared/dom.js"
import { dropOutcomes } from "../shared/lists.js"
import { fakeClock, held, highlight, list, message, orders } from "./testing.js"

describe("a local drag's reports", () => {
  let clock, host, sent, source
  const byId = (id) => document.getElementById(id)
  const steps = () => sent.map(({ phase, next }) => `${phase} ${next}`)

  /** Dispatches what a list does, so that time can stand still. */
  function fire(type, next, { outcome, ...fields } = {}) {
    const item = byId("a") ?? source.firstElementChild
    const detail = {
      item,
      items: [item],
      list: byId(next)?.parentElement ?? source,
      next: byId(next),
      ...fields,
    }
    if (outcome) dropOutcomes.set(detail, outcome)
    return emit(source, `lv-drag-${type}`, detail, true)
  }
  async function setUp(...markup) {
    host = await highlight(...markup)
    source = host.firstElementChild
    sent = []
    host.addEventListener("lv-drag", ({ detail }) => sent.push(detail))
    clock = fakeClock()
  }
  afterEach(async () => {
    host.remove()
    await Promise.resolve()
    clock.tick()
    clock.restore()
  })

  it("go out only on a change, once a throttle, with the last one always sent", async () => {
    await setUp()
    fire("start", "b")
    clock.tick(0)
    for (const next of ["c", "x", "y"]) fire("move", next)
    clock.tick(49)
    expect(steps()).to.eql(["start b"])
    clock.tick(1)
    expect(steps()).to.eql(["start b", "move y"])
    for (const next of ["x", "y"]) fire("move", next)
    clock.tick(500)
    fire("move", "y")
    fire("move", "c")
    expect(steps()).to.eql(["start b", "move y", "move c"])
  })

  it("repeat every 2 s while the item is held still, and stop at the end", async () => {
    await setUp()
    fire("start", "b")
    clock.tick(3999)
    expect(sent.map(({ seq }) => seq)).to.eql([0, 1])
    clock.tick(1)
    fire("end", "b", { cancelled: true })
    await Promise.resolve()
    clock.tick(9000)
    expect(steps()).to.eql(["start b", "start b", "start b", "cancel b"])
    expect(clock.idle()).to.be.true
  })

  it("end once the server has answered, with no move after the drop", async () => {
    await setUp()
    let answer
    fire("start", "b")
    clock.tick(0)
    fire("move", "y")
    fire("end", "y", { outcome: new Promise((resolve) => (answer = resolve)) })
    clock.tick(500)
    expect(steps()).to.eql(["start b"])
    await answer(true)
    expect(steps()).to.eql(["start b", "end y"])
  })

  it("are not sent for a pick-up that a listener forbids, which freezes nothing", async () => {
    await setUp()
    source.addEventListener("lv-drag-start", (event) => event.preventDefault())
    fire("start", "b")
    host.show(message())
    clock.tick(3000)
    await Promise.resolve()
    expect([sent, orders(host)]).to.eql([[], "bc xay"])
  })

  it("give each gesture an id of its own, and their echoes are ignored", async () => {
    await setUp()
    for (let n = 0; n < 2; n++) {
      fire("start", "b")
      fire("end", "b", { cancelled: true })
      await Promise.resolve()
    }
    expect(new Set(sent.map(({ drag }) => drag)).size).to.equal(2)
    host.show(sent[0])
    clock.tick()
    expect(held()).to.equal("")
  })

  it("stop when the element leaves the page, but not when it is only moved", async () => {
    await setUp()
    fire("start", "b")
    host.parentElement.append(host)
    await Promise.resolve()
    clock.tick(2000)
    expect(steps()).to.eql(["start b", "start b"])
    host.remove()
    for (let turn = 0; turn < 2; turn++) await Promise.resolve()
    clock.tick(9000)
    expect(clock.idle()).to.be.true
  })

  it("name the last item at the end of a list that has no id", async () => {
    await setUp(list("", "abc") + list("", "xy"))
    fire("start", "b")
    fire("move", null, { list: host.lastElementChild })
    clock.tick(50)
    expect(sent[1]).to.include({ list: null, next: null, prev: "y" })
    fire("end", "b", { cancelled: true })
    host.show({ ...sent[1], drag: "theirs" })
    clock.tick()
    expect(orders(host)).to.equal("bc xya")
  })

  it("are refused under lock while someone else holds the item", async () => {
    await setUp(undefined, "lock")
    host.show(message({ id: "b", items: ["a", "b"] }))
    expect(fire("start", "b")).to.be.false
    host.show(message({ id: "b", seq: 2, phase: "cancel" }))
    expect(fire("start", "b")).to.be.true
  })

  it("ask for an id on a draggable element that has none", async () => {
    await setUp(`<p draggable="true">No id</p>`)
    const { error } = console
    const logged = []
    console.error = (_format, text) => logged.push(text)
    source.dispatchEvent(new DragEvent("dragstart", { bubbles: true }))
    clock.tick()
    console.error = error
    expect(logged.join()).to.contain("<p> is draggable but has no id")
    expect(sent).to.eql([])
  })

  it("cancel a native drag whose element is gone, though no dragend comes", async () => {
    await setUp(`<p id="a" draggable="true">A</p>`)
    source.dispatchEvent(new DragEvent("dragstart", { bubbles: true }))
    clock.tick()
    source.remove()
    host.dispatchEvent(new PointerEvent("pointermove", { bubbles: true }))
    await Promise.resolve()
    expect(steps()).to.eql(["start null", "cancel null"])
  })
})
