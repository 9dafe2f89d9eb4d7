import { expect, fixture } from "@open-wc/testing"
import { restingRect, slide } from "./slide.js"

describe("a sliding item", () => {
  const nextFrame = () => new Promise(requestAnimationFrame)
  const nextTask = () => new Promise((resolve) => setTimeout(resolve))
  function stall(ms) {
    for (const end = performance.now() + ms; performance.now() < end;);
  }

  for (const style of ["", "zoom: 0.5", "scale: 2; transform-origin: 0 0"]) {
    it(`is measured where it will rest, however late the frame${style && `, under ${style}`}`, async () => {
      const parent = await fixture(
        `<div style="${style}">${'<div style="height: 40px"></div>'.repeat(2)}</div>`,
      )
      const [first, second] = parent.children
      const { top } = first.getBoundingClientRect()
      const start = second.getBoundingClientRect().top
      slide([first], 600, () => first.before(second))
      expect(second.getBoundingClientRect().top).to.be.closeTo(start, 0.5)
      for (let frame = 0; frame < 3; frame++) {
        await nextFrame()
        await nextTask()
        stall(100)
        expect(restingRect(second).top).to.be.closeTo(top, 0.5)
      }
    })
  }
})
