import { expect, fixture } from "@open-wc/testing"
import { indexAt, stepFor } from "./geometry.js"
import { pull } from "../input/scroll.js"

const COLUMN = { horizontal: false, reversed: false, columns: 0 }
const ROW = { ...COLUMN, horizontal: true }
const GRID = { ...ROW, columns: 3 }

describe("a list's geometry", () => {
  const steps = (flow) => ["Up", "Down", "Left", "Right"].map((way) => stepFor(`Arrow${way}`, flow))

  /** Items of 20 by 20 pixels, from the window's corner. */
  async function boxes(count, width) {
    const parent = await fixture(
      `<div style="position: fixed; inset: 0 auto auto 0; display: flex; flex-wrap: wrap; width: ${width}px">
        ${'<i style="width: 20px; height: 20px"></i>'.repeat(count)}</div>`,
    )
    return [...parent.children]
  }

  it("turns each arrow into a step that follows the screen", () => {
    expect(steps(COLUMN)).to.eql([-1, 1, 0, 0])
    expect(steps({ ...COLUMN, reversed: true })).to.eql([1, -1, 0, 0])
    expect(steps(ROW)).to.eql([0, 0, -1, 1])
    expect(steps({ ...GRID, reversed: true })).to.eql([-3, 3, 1, -1])
  })

  it("passes an item at its middle", async () => {
    const items = await boxes(3, 20)
    expect([-5, 9, 11, 49, 51, 500].map((y) => indexAt(items, 5, y, COLUMN))).to.eql([0, 0, 1, 2, 3, 3])
    expect(indexAt([], 5, 5, COLUMN)).to.equal(0)
  })

  it("reads a grid row by row", async () => {
    const items = await boxes(5, 60)
    expect(indexAt(items, 55, 5, GRID)).to.equal(3)
    expect(indexAt(items, 15, 25, GRID)).to.equal(4)
    expect(indexAt(items, 0, 90, GRID)).to.equal(5)
  })

  it("looks past hidden items", async () => {
    const items = await boxes(5, 20)
    for (const index of [1, 2]) items[index].hidden = true
    expect([5, 25, 35].map((y) => indexAt(items, 5, y, COLUMN))).to.eql([0, 1, 4])
  })

  it("scrolls faster nearer an edge, and leaves the middle of a small box still", () => {
    expect([-10, 24, 200, 376, 410].map((at) => pull(at, 0, 400))).to.eql([-1, -0.5, 0, 0.5, 1])
    expect(pull(15, 0, 40)).to.equal(0)
  })
})
