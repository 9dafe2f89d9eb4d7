import { expect } from "@open-wc/testing"
import { guessLast, merge } from "./merge.js"

type Value = string | null
const merged = (name: string, last: Value, next: Value, live: Value) => merge(name, { last, next, live })

describe("the merge of an attribute", () => {
  it("keeps the element's write, or removal, while the server's value stays", () => {
    expect(merged("open", null, null, "")).to.equal("")
    expect(merged("open", "", "", null)).to.equal(null)
  })

  it("takes the server's change, or removal, over the element's", () => {
    expect(merged("role", "a", "b", "c")).to.equal("b")
    expect(merged("role", "a", null, "c")).to.equal(null)
  })

  it("merges classes by token", () => {
    expect(merged("class", "a b c", "b c d", "a c own")).to.equal("c own d")
    expect(merged("class", "a", null, "a own")).to.equal("own")
  })

  it("merges styles by property, through shorthands and priorities", () => {
    expect(merged("style", "top: 0; left: 0", "top: 1px", "top: 5px; left: 0; color: red")).to.equal(
      "top: 1px; color: red;",
    )
    expect(merged("style", "margin: 0", "margin: 0; top: 0", "margin: 0; margin-top: 2px")).to.equal(
      "margin: 2px 0px 0px; top: 0px;",
    )
    expect(merged("style", "top: 0", "top: 0 !important", "top: 0; --x: 1")).to.contain("top: 0px !important")
  })

  it("follows the server's shorthand that holds a var()", () => {
    const live = "padding: var(--a); top: 0"
    expect(merged("style", "padding: var(--a)", "padding: var(--b)", live)).to.contain("padding: var(--b)")
    expect(merged("style", "padding: var(--a)", null, live)).to.equal("top: 0px;")
  })

  it("takes for the element's what was there unwatched, and is not in the server's markup", () => {
    expect(guessLast("role", "tab", null)).to.equal(null)
    expect(guessLast("title", "old", "new")).to.equal("old")
    expect(guessLast("class", "a own", "a b")).to.equal("a")
  })
})
