import { expect, fixture } from "@open-wc/testing"
import { mark, unmark } from "./marks.js"
import { patch } from "./testing.js"

describe("marks", () => {
  const owner = {}
  let element
  beforeEach(async () => {
    element = await fixture(`<p class="card" title="server"></p>`)
    mark(element, owner, { class: ["held"], title: "ours", tabindex: "0" })
  })

  it("add tokens, replace values, and give the server's back", () => {
    expect(element.outerHTML).to.equal(`<p class="card held" title="ours" tabindex="0"></p>`)
    unmark(element, owner)
    expect(element.outerHTML).to.equal(`<p class="card" title="server"></p>`)
  })

  it("ride along on a patch's markup", async () => {
    const incoming = await fixture(`<p class="done"></p>`)
    patch(element, (beforeUpdate) => beforeUpdate(element, incoming))
    expect(incoming.outerHTML).to.equal(`<p class="done held" title="ours" tabindex="0"></p>`)
  })

  it("come back after a change with no signal", async () => {
    element.setAttribute("class", "done")
    element.removeAttribute("tabindex")
    await Promise.resolve()
    expect([element.className, element.tabIndex]).to.deep.equal(["done held", 0])
    unmark(element, owner)
    expect(element.className).to.equal("done")
  })

  it("leave a script's class and take their own", () => {
    element.classList.add("open")
    unmark(element, owner)
    expect(element.className).to.equal("card open")
  })

  it("leave a script's ARIA reference and take their own", () => {
    mark(element, owner, { "aria-describedby": ["ours"] })
    element.setAttribute("aria-describedby", `${element.getAttribute("aria-describedby")} theirs`)
    unmark(element, owner)
    expect(element.getAttribute("aria-describedby")).to.equal("theirs")
  })

  it("stay out of the copy that LiveView makes of a locked element", () => {
    patch(element, () => expect(element.outerHTML).to.equal(`<p class="card" title="server"></p>`), [element])
    expect(element.className).to.equal("card held")
  })

  it("keep one owner's marks when another leaves", () => {
    const other = {}
    mark(element, other, { class: ["held", "remote"] })
    unmark(element, other)
    expect(element.className).to.equal("card held")
  })
})
