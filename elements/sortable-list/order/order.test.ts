import { expect, fixture } from "@open-wc/testing"
import { arrange } from "./arrange.js"
import { parseRule, sortByKey } from "./keys.js"
import { replay } from "./replay.js"

describe("order-by's keys", () => {
  const sorted = (keys, descending = false) =>
    sortByKey(
      keys.map((key, id) => ({ key, id: `${id}` })),
      descending,
    ).map(({ key }) => key)

  it("are numbers when all are, and exact to 64 bits", () => {
    expect(sorted(["10", "-2", "9.5", "1e3"])).to.eql(["-2", "9.5", "10", "1e3"])
    const huge = ["9223372036854775807", "9223372036854775806"]
    expect(sorted(huge)).to.eql([huge[1], huge[0]])
  })

  it("are otherwise compared by code unit", () => {
    expect(sorted(["a0", "Zz", "10", "9"], true)).to.eql(["a0", "Zz", "9", "10"])
  })

  it("are named by one word and a direction", () => {
    expect(parseRule(" due-on DESC ")).to.eql({ attribute: "data-due-on", descending: true })
    for (const bad of ["", "a b", "a, b", "[a]"]) expect(parseRule(bad)).to.be.undefined
  })
})

describe("arranging children", () => {
  it("moves the fewest, and none of the others", async () => {
    for (const [wanted, result, moves] of [
      ["abcd", "HabcdF", 0],
      ["bcda", "HbcdaF", 1],
      ["dabc", "HdabcF", 1],
      ["dcba", "HdcbaF", 3],
    ]) {
      const parent = await fixture(
        `<div>${[..."HabcdF"].map((id) => `<i title="${id}"></i>`).join("")}</div>`,
      )
      const observer = new MutationObserver(() => {})
      observer.observe(parent, { childList: true })
      arrange(
        parent,
        [...wanted].map((id) => parent.querySelector(`[title=${id}]`)),
      )
      expect([...parent.children].map(({ title }) => title).join("")).to.equal(result)
      expect(observer.takeRecords().filter(({ addedNodes }) => addedNodes.length)).to.have.length(moves)
    }
  })
})

describe("a replay of streams", () => {
  const insert = (id, at = -1, rest = {}) => ({ id, at, limit: null, updateOnly: false, ...rest })
  const patch = (container, change) => ({
    type: "patch",
    changes: new Map([[container, { reset: false, deletes: [], inserts: [], ...change }]]),
  })
  const move = (id, to, gap) => ({
    type: "move",
    move: { items: [{ id, key: id }], from: ["left", "right"], to, prev: null, next: null, index: 0, ...gap },
  })
  function after(...steps) {
    const snapshots = Object.entries({ left: "abcP", right: "Q" }).map(([container, children]) => ({
      ...{ type: "snapshot", container, children: [...children] },
    }))
    const cast = { keys: new Map([..."abcmnA"].map((id) => [id, id.toLowerCase()])), fixed: new Set("PQ") }
    return [...replay([...snapshots, ...steps], cast).values()].map((ids) => ids.join("")).join(" ")
  }

  it("inserts by index, and at the end ahead of a placeholder", () => {
    expect(after(patch("left", { inserts: [insert("m", 1), insert("n")] }))).to.equal("ambcnP Q")
  })

  it("moves an item only when it was deleted first", () => {
    expect(after(patch("left", { inserts: [insert("a", 2)] }))).to.equal("abcP Q")
    expect(after(patch("left", { deletes: ["a"], inserts: [insert("a", 2)] }))).to.equal("bcaP Q")
  })

  it("shifts no locked item for a move of an item that is in no stream", () => {
    const pins = new Map([["b", 0]])
    expect(after(move("c", "right", { pins }))).to.equal("baP cQ")
    expect(after(move("m", "right", { pins }))).to.equal("abcP Q")
  })

  it("does not count a moved item once its new stream renders it under another DOM id", () => {
    const render = patch("right", { inserts: [insert("m"), insert("A", 1)] })
    expect(after(move("a", "right"), render)).to.equal("bcP mAQ")
  })

  it("follows resets, limits and update_only", () => {
    expect(after(patch("left", { reset: true, inserts: [insert("c"), insert("a")] }))).to.equal("caP Q")
    expect(after(patch("left", { inserts: [insert("m", 0, { limit: 2 })] }))).to.equal("maP Q")
    expect(after(patch("left", { inserts: [insert("m", -1, { limit: -3 })] }))).to.equal("cmP Q")
    expect(after(patch("left", { inserts: [insert("m", 0, { updateOnly: true })] }))).to.equal("abcP Q")
  })

  it("counts later inserts from an unrendered move", () => {
    expect(after(move("a", "left", { prev: "c" }), patch("left", { inserts: [insert("m", 2)] }))).to.equal(
      "bcmaP Q",
    )
    expect(after(move("b", "right"), patch("right", { inserts: [insert("m", 1)] }))).to.equal("acP bmQ")
  })
})
