import { expect, nextFrame, waitUntil } from "@open-wc/testing"
import { patch } from "../shared/testing.js"
import { held, highlight, list, message, orders, parts } from "./testing.js"

describe("what is drawn of a remote drag", () => {
  let host
  const box = (target) =>
    (typeof target === "string" ? document.getElementById(target) : target).getBoundingClientRect()
  const show = (fields) => (
    host.show(message({ label: "Ada", color: "rgb(0, 0, 128)", ...fields })),
    nextFrame()
  )
  const said = () => host.shadowRoot.querySelector("[aria-live=polite]").textContent
  afterEach(async () => {
    host.remove()
    await nextFrame()
  })

  it("is an outline and a chip in the dragger's colour, with no node or style among the server's", async () => {
    host = await highlight()
    await show({ label: "<img src=x onerror=alert(1)>" })
    const [chip] = parts(host, "chip")
    expect([chip.textContent, chip.children.length]).to.eql(["<img src=x onerror=alert(1)>", 0])
    expect(getComputedStyle(chip).backgroundColor).to.equal("rgb(0, 0, 128)")
    expect(getComputedStyle(document.getElementById("a")).outlineColor).to.equal("rgb(0, 0, 128)")
    expect([host.children.length, host.querySelector("[style]")]).to.eql([2, null])
  })

  it("gives two people on one item a chip each, and the outline to the one who stays", async () => {
    host = await highlight()
    await show()
    await show({ drag: "h", label: "Bob", color: "red" })
    const [first, second] = parts(host, "chip").map(box)
    expect(second.top).to.be.at.least(first.bottom)
    await show({ drag: "h", seq: 2, phase: "cancel" })
    expect(getComputedStyle(document.getElementById("a")).outlineColor).to.equal("rgb(0, 0, 128)")
  })

  it("follows its item inside a transformed scroller, and hides when that scrolls it away", async () => {
    host = await highlight(
      list("one", "abcdefghijkl"),
      'style="height: 60px; overflow: hidden; transform: translate(40px, 30px)"',
    )
    await show({ id: "b", phase: "start" })
    const offset = () =>
      parts(host, "chip").map((chip) => [box(chip).x - box("b").x, Math.round(box(chip).y - box("b").y)])
    expect(offset()).to.eql([[8, -10]])
    host.scrollTop = 15
    await nextFrame()
    expect(offset()).to.eql([[8, -10]])
    expect(host.shadowRoot.querySelector(":popover-open [part=chip]")).to.exist
    host.scrollTop = 120
    await waitUntil(() => !offset().length, "the chip hides", { timeout: 10_000 })
  })

  it("moves to the node that a patch puts in its item's place, whatever the id", async () => {
    const id = `1 a.b:"c'`
    host = await highlight()
    document.getElementById("a").id = id
    await show({ id })
    patch(host, () =>
      document.getElementById(id).replaceWith(Object.assign(document.createElement("p"), { id })),
    )
    await nextFrame()
    expect([held(), orders(host)]).to.eql([id, `bc x${id}y`])
  })

  it("is a line on the edge where the item would land, in a column, a row, right to left and an empty list", async () => {
    const row = 'group="g" style="display: flex"'
    const lists =
      list("one", "abc") +
      list("two", "xy", row) +
      list("rtl", "mn", `${row} dir="rtl"`) +
      list("none", "", 'group="g" style="height: 20px"')
    host = await highlight(lists, 'preview="line"')
    const cases = [
      ["one", "c", "c", "left", "top", "width"],
      ["one", null, "c", "left", "bottom", "width"],
      ["two", "y", "y", "left", "top", "height"],
      ["two", null, "y", "right", "top", "height"],
      ["rtl", "n", "n", "right", "top", "height"],
      ["rtl", null, "n", "left", "top", "height"],
      ["none", null, "none", "left", "top", "width"],
    ]
    for (const [seq, [list, next, at, x, y, length]] of cases.entries()) {
      await show({ seq, list, next })
      const line = box(parts(host, "line")[0])
      for (const [ours, theirs] of [
        ["x", x],
        ["y", y],
        [length, length],
      ])
        expect(line[ours], `${list} ${next} ${ours}`).to.be.closeTo(box(at)[theirs], 0.1)
    }
  })

  it("is announced once, at the pick-up, and not on the heels of another", async () => {
    host = await highlight()
    await show()
    expect(said()).to.equal("Ada is moving Card a")
    await show({ drag: "h", id: "b", label: "Bob" })
    await show({ seq: 2, next: "x" })
    expect(said()).to.equal("Ada is moving Card a")
  })

  it("is announced in the page's own words", async () => {
    host = await highlight(undefined, 'announcement="{item}: {label} verschiebt"')
    document.getElementById("a").ariaLabel = "Karte"
    await show({ label: "$& {item}" })
    expect(said()).to.equal("Karte: $& {item} verschiebt")
  })
})
