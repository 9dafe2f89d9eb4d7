import { expect, fixtureSync } from "@open-wc/testing"
import { payloadOf, toData } from "./payload.js"

function payload(markup: string, event = new Event("x"), from?: string): unknown {
  const element = fixtureSync(markup)
  ;(from ? element.querySelector(from)! : element).dispatchEvent(event)
  return toData(payloadOf(element, event))
}
const custom = (detail: unknown) => new CustomEvent("x", { detail })
const nested = (levels: number): object => (levels > 1 ? { a: nested(levels - 1) } : {})

describe("a payload", () => {
  it("holds phx-value-*, then the control's value, then the detail", () => {
    const markup = `<input value="typed" phx-value-id="1" phx-value-value="static" phx-value-kind="a">`
    expect(payload(markup)).to.deep.equal({ id: "1", value: "typed", kind: "a" })
    expect(payload(markup, custom({ kind: "b", value: 2 }))).to.deep.equal({ id: "1", value: 2, kind: "b" })
  })

  it("says whether a checkbox or a radio button is checked", () => {
    expect(payload(`<input type="checkbox" value="v">`)).to.deep.equal({ value: "v", checked: false })
    expect(payload(`<input type="radio" value="v" checked>`)).to.deep.equal({ value: "v", checked: true })
  })

  it("lists what a multiple select has chosen", () => {
    const markup = `<select multiple><option selected>a<option>b<option selected>c</select>`
    expect(payload(markup)).to.deep.equal({ value: ["a", "c"] })
  })

  it("takes the value of the control that the event came from, when the element has none", () => {
    expect(payload(`<div><input value="inner"></div>`, undefined, "input")).to.deep.equal({ value: "inner" })
  })

  it("takes no value from a list item or a form, and no click count from a click", () => {
    expect(payload(`<li></li>`, new MouseEvent("click", { detail: 2 }))).to.deep.equal({})
    expect(payload(`<form><input name="value"></form>`)).to.deep.equal({})
  })

  it("holds a detail that is no object as its value", () => {
    for (const value of [0, false, "", "text", [1, 2]])
      expect(payload("<p></p>", custom(value))).to.deep.equal({ value })
    expect(payload("<p></p>", custom(new Date(0)))).to.deep.equal({ value: "1970-01-01T00:00:00.000Z" })
  })

  it("holds a node's id in its place", () => {
    const node = fixtureSync(`<b id="node"></b>`)
    expect(payload("<p></p>", custom(node))).to.deep.equal({ value: "node" })
    expect(toData({ all: [node, document.createElement("i"), new Text()] })).to.deep.equal({
      all: ["node", null, null],
    })
  })

  it("keeps __proto__ as plain data", () => {
    const data = payload(`<p phx-value-constructor="c"></p>`, custom(JSON.parse(`{"__proto__":{"admin":1}}`)))
    expect(JSON.stringify(data)).to.equal(`{"constructor":"c","__proto__":{"admin":1}}`)
    expect(Object.getPrototypeOf(data)).to.equal(Object.prototype)
  })

  it("replaces half an emoji, and leaves text that only looks like one", () => {
    expect(toData({ cut: "🙂".slice(0, 1), whole: "🙂", text: "\\ud83d" })).to.deep.equal({
      cut: "\ufffd",
      whole: "🙂",
      text: "\\ud83d",
    })
  })

  it("may be 32 levels deep, and no deeper", () => {
    expect(toData(nested(32))).to.deep.equal(nested(32))
    expect(() => toData(nested(33))).to.throw("payload over 32 levels deep")
  })

  it("may be a million bytes, and no more", () => {
    const overhead = `{"a":""}`.length
    expect(() => toData({ a: "x".repeat(1e6 - overhead) })).not.to.throw()
    expect(() => toData({ a: "x".repeat(1e6 - overhead + 1) })).to.throw("payload over 1 MB")
    expect(() => toData({ a: "é".repeat(500_000) })).to.throw("payload over 1 MB")
  })

  it("is refused without being walked to its end", () => {
    let billion: unknown = 1
    for (let level = 0; level < 30; level++) billion = [billion, billion]
    expect(() => toData({ billion })).to.throw("payload over 1 MB")
  })
})
