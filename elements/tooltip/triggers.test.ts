import { expect } from "@open-wc/testing"
import { LONG_PRESS, Triggers, WARM } from "./triggers.js"

const SHOW = 150
const HIDE = 100

describe("the triggers", () => {
  let triggers, a, b, time, timers, shown

  const tip = (name, anchor = { isConnected: true }) => ({
    anchor,
    showDelay: SHOW,
    hideDelay: HIDE,
    get isOpen() {
      return shown.has(name)
    },
    show: () => shown.add(name),
    hide: () => shown.delete(name),
  })
  const pass = (milliseconds) => {
    time += milliseconds
    for (const timer of [...timers].filter(({ due }) => due <= time)) {
      timers.delete(timer)
      timer.callback()
    }
  }
  const is = (state, ...names) => {
    const { name, cause } = triggers.state
    expect([cause ? `${name} by ${cause}` : name, ...shown]).to.deep.equal([state, ...names])
  }
  const rest = (on) => {
    triggers.hover(on, true)
    pass(SHOW)
  }

  beforeEach(() => {
    time = 0
    timers = new Set()
    shown = new Set()
    a = tip("a")
    b = tip("b")
    triggers = new Triggers({
      now: () => time,
      after(delay, callback) {
        const timer = { due: time + delay, callback }
        timers.add(timer)
        return () => timers.delete(timer)
      },
    })
  })

  it("wait, open, linger and close for a hover", () => {
    triggers.hover(a, true)
    pass(SHOW - 1)
    is("waiting by hover")
    triggers.hover(a, true)
    pass(1)
    is("open by hover", "a")
    triggers.hover(undefined, true)
    pass(HIDE - 1)
    is("leaving by hover", "a")
    pass(1)
    is("idle")
  })

  it("open nothing for a pointer that only passes", () => {
    triggers.hover(a, true)
    triggers.hover(undefined, true)
    pass(SHOW)
    is("idle")
  })

  it("keep a tooltip that the pointer comes back to", () => {
    rest(a)
    triggers.hover(undefined, true)
    triggers.hover(a, true)
    pass(HIDE)
    is("open by hover", "a")
  })

  it("waive the delay while one is open and shortly after, and then no more", () => {
    rest(a)
    triggers.hover(b, true)
    is("open by hover", "b")
    for (const [pause, ...expected] of [
      [WARM - 1, "open by hover", "a"],
      [WARM, "waiting by hover"],
    ]) {
      triggers.hover(undefined, true)
      pass(HIDE)
      pass(pause)
      triggers.hover(a, true)
      is(...expected)
    }
  })

  it("start nothing when the page moves under the pointer, but carry one over to an anchor rendered anew", () => {
    triggers.hover(a, false)
    triggers.refresh(a, undefined)
    is("idle")
    rest(a)
    triggers.hover(b, false)
    pass(HIDE)
    is("idle")
    rest(a)
    a.anchor.isConnected = false
    triggers.hover(b, false)
    is("open by hover", "b")
  })

  it("open at once for the user's focus, and never for a script's", () => {
    triggers.focus(a, false)
    triggers.refresh(undefined, a)
    is("idle")
    triggers.focus(b, true)
    is("open by focus", "b")
    triggers.focus(a, false)
    pass(1)
    is("idle")
  })

  it("keep a tooltip whose focus is given straight back, and not one that gets it later", () => {
    triggers.focus(a, true)
    triggers.focus(undefined, false)
    triggers.focus(a, false)
    pass(1)
    is("open by focus", "a")
    triggers.focus(undefined, false)
    pass(1)
    triggers.focus(a, false)
    is("idle")
  })

  it("let either of the pointer and the focus hold a tooltip that the other leaves", () => {
    rest(a)
    triggers.focus(a, true)
    triggers.hover(undefined, true)
    pass(HIDE)
    is("open by focus", "a")
    triggers.hover(a, true)
    triggers.focus(undefined, true)
    pass(1)
    is("open by hover", "a")
  })

  it("go back to the focused tooltip after a hover elsewhere", () => {
    triggers.focus(a, true)
    triggers.hover(b, true)
    is("open by hover", "b")
    triggers.hover(undefined, true)
    pass(HIDE)
    is("open by focus", "a")
  })

  it("do not let a resting pointer take over from the keyboard", () => {
    rest(a)
    triggers.focus(b, true)
    triggers.refresh(tip("new", a.anchor), b)
    triggers.hover(a, true)
    is("open by focus", "b")
  })

  it("follow a tooltip that a patch replaces, takes away and gives back", () => {
    triggers.focus(a, true)
    triggers.refresh(undefined, b)
    is("open by focus", "b")
    triggers.refresh(undefined, undefined)
    pass(1)
    is("idle")
    triggers.refresh(undefined, a)
    is("open by focus", "a")
  })

  it("stay shut after a dismissal until the pointer has left, whatever a patch replaces", () => {
    rest(a)
    triggers.focus(a, true)
    triggers.dismiss()
    triggers.refresh(a, a)
    rest(tip("new", a.anchor))
    is("idle")
    a.anchor.isConnected = false
    triggers.refresh(b, undefined)
    rest(b)
    is("idle")
    triggers.hover(undefined, true)
    rest(b)
    is("open by hover", "b")
  })

  it("close on a press, and open nothing for the anchor that was pressed under the bubble", () => {
    rest(a)
    triggers.activate(b.anchor, undefined)
    rest(b)
    is("idle")
  })

  it("pin a hovered tooltip with a click, and close it with the next", () => {
    rest(a)
    triggers.activate(a.anchor, a)
    triggers.toggle(a)
    triggers.hover(undefined, true)
    triggers.focus(a, true)
    triggers.focus(undefined, false)
    pass(HIDE)
    is("open by click", "a")
    triggers.activate(a.anchor, a)
    triggers.toggle(a)
    is("idle")
  })

  it("keep a pinned tooltip that was clicked while the pointer was leaving", () => {
    rest(a)
    triggers.hover(undefined, true)
    triggers.toggle(a)
    pass(HIDE)
    is("open by click", "a")
  })

  it("close with a click one that the server opened", () => {
    a.show()
    triggers.toggle(a)
    is("idle")
  })

  it("open for a long press and not for a tap, until the next press", () => {
    triggers.touchStart(a)
    pass(LONG_PRESS - 1)
    triggers.touchEnd()
    pass(1)
    is("idle")
    triggers.touchStart(a)
    pass(LONG_PRESS)
    triggers.touchEnd()
    is("open by press", "a")
    triggers.activate(a.anchor, a)
    is("idle")
  })

  it("take the system's long press for theirs, only during a touch", () => {
    triggers.hover(a, true)
    triggers.longPress()
    is("waiting by hover")
    triggers.dismiss()
    triggers.touchStart(a)
    triggers.longPress()
    is("open by press", "a")
  })

  it("never show two, nor leave one behind, over every sequence of four inputs", () => {
    const inputs = [
      ...[a, b, undefined].flatMap((on) => [
        () => triggers.hover(on, true),
        () => triggers.hover(on, false),
        () => triggers.focus(on, true),
        () => triggers.focus(on, false),
        () => triggers.refresh(on, on),
      ]),
      ...[() => triggers.toggle(a), () => triggers.touchStart(b), () => pass(LONG_PRESS)],
    ]
    const faults = []
    for (let sequence = 0; sequence < inputs.length ** 4; sequence++) {
      for (let step = 0; step < 4; step++) {
        inputs[Math.floor(sequence / inputs.length ** step) % inputs.length]()
        const expected = /open|leaving/.test(triggers.state.name) ? 1 : 0
        if (shown.size !== expected) faults.push(sequence)
      }
      triggers.dismiss()
      if (shown.size || timers.size) faults.push(sequence)
    }
    expect(faults).to.deep.equal([])
  })
})
