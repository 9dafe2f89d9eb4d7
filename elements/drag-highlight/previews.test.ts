import { expect } from "@open-wc/testing"
import fc from "fast-check"
import { listFor } from "../shared/lists.js"
import { patch } from "../shared/testing.js"
import { fakeClock, held, highlight, list, message, orders, parts } from "./testing.js"

describe("a remote drag's preview", () => {
  let clock, host
  const byId = (id) => document.getElementById(id)
  const show = (fields) => {
    host.show(message(fields))
    clock.tick()
    return orders(host)
  }
  async function setUp(...markup) {
    host = await highlight(...markup)
    clock = fakeClock()
  }
  afterEach(() => {
    clock.tick(60_000)
    clock.restore()
  })

  it("travels at the next frame, and returns on a cancel or after 5 s of silence", async () => {
    await setUp()
    expect(show({ phase: "start", list: "one", next: "b" })).to.equal("abc xy")
    expect(held()).to.equal("a")
    expect(show({ seq: 2, list: "one", next: null })).to.equal("bca xy")
    expect(show({ seq: 3, phase: "cancel" })).to.equal("abc xy")
    show({ drag: "h" })
    clock.tick(4980)
    expect(orders(host)).to.equal("bc xay")
    clock.tick(4)
    expect([orders(host), held(), clock.idle()]).to.eql(["abc xy", "", true])
  })

  it("in a crowd, moves only the item whose place changed, and still undoes them all", async () => {
    const crowd = [..."abcdefghij"]
    await setUp(
      list("one", crowd) + list("two", "uvw") + list("three", "xyz") + list("full", "q", 'group="g" max="1"'),
    )
    const places = Object.fromEntries(crowd.map((id) => [id, "u"]))
    const homeOf = (next) => ("uvw".includes(next) ? "two" : "three")
    let seq = 0
    const move = (id, next, to = homeOf(next)) => show({ drag: id, seq: ++seq, id, list: to, next })
    for (const id of crowd) move(id, "u")

    const observer = new MutationObserver(() => {})
    observer.observe(host, { childList: true, subtree: true })
    expect(move("c", (places.c = "y"))).to.equal(" abdefghijuvw xcyz q")
    expect(observer.takeRecords().flatMap(({ addedNodes }) => [...addedNodes])).to.eql([byId("c")])
    observer.disconnect()

    const step = fc.tuple(fc.constantFrom(...crowd), fc.constantFrom(..."uvwxyz"), fc.nat(5))
    for (const [id, next, patched] of fc.sample(step, { seed: 7, numRuns: 200 })) {
      move(id, (places[id] = next))
      if (!patched) patch(host, () => expect(orders(host)).to.equal("abcdefghij uvw xyz q"))
      for (const held of crowd) expect(orders(host)).to.match(new RegExp(`${held}[a-j]*${places[held]}`))
    }
    expect(move("a", "q", "full")).to.match(/^a .* q$/)
    clock.tick(5000)
    expect(orders(host)).to.equal("abcdefghij uvw xyz q")
  })

  it("follows the dragger's last item when the list here goes on", async () => {
    await setUp()
    expect(show({ list: "two", next: null, prev: "x" })).to.equal("bc xay")
    expect(show({ seq: 2, list: "two", next: null, prev: "gone" })).to.equal("bc xya")
  })

  it("slides", async () => {
    await setUp()
    byId("one").setAttribute("animation", "150")
    show()
    const slides = (id) =>
      byId(id)
        .getAnimations()
        .some(({ playState }) => playState === "running")
    expect(["a", "b", "y"].map(slides)).to.eql([true, true, false])
  })

  it("moves only a list's item, and only into a list here that takes it", async () => {
    const lists = [
      list("one", "abc"),
      list("two", "xy", 'group="other"'),
      list("off", "z", 'group="g" disabled'),
    ]
    await setUp(`<p id="p">Text</p>${lists.join("")}`)
    const places = [
      {},
      { list: "off", next: "z" },
      { list: "outside", next: null },
      { list: "p", next: null },
      { list: "one", next: "x" },
      { list: "one", next: "gone" },
      { list: null, next: "o" },
    ]
    const ids = ["p", "two", "o", "gone"].map((id) => ({ id, list: "one", next: "c" }))
    const before = host.parentElement.textContent
    for (const [drag, fields] of [...places, ...ids].entries()) {
      show({ drag: `${drag}`, ...fields })
      expect(host.parentElement.textContent).to.equal(before)
    }
    expect(byId("o").hasAttribute("data-lv-remote-drag")).to.be.false
  })

  it("stays ahead of a footer, moves several items as a block, and never carries another drag along", async () => {
    await setUp(list("one", "abcdf", 'items=":not(#f)"'))
    expect(show({ list: "one", next: null, items: ["a", "c"] })).to.equal("bdacf")
    expect(show({ drag: "h", id: "d", list: "one", next: "a" })).to.equal("dbacf")
  })

  it("leaves each list its tab stop, and then travels with no pass over any list's items", async () => {
    await setUp()
    const stops = () => [...host.querySelectorAll("[tabindex='0']")].map(({ id }) => id)
    await show({ next: "x" })
    await Promise.resolve()
    expect(stops()).to.eql(["b", "x"])

    const passes = []
    for (const element of host.children) {
      const model = listFor(element)
      const { items } = model
      model.items = () => (passes.push(element.id), items.call(model))
    }
    await show({ seq: 2, next: null })
    await show({ seq: 3, list: "one", next: "c" })
    await show({ seq: 4 })
    await Promise.resolve()
    expect([orders(host), passes]).to.eql(["bc xay", []])
  })

  it("is undone for a patch, and outlives its neighbours' changes", async () => {
    await setUp()
    show({ id: "b" })
    patch(host, () => {
      expect(orders(host)).to.equal("abc xy")
      byId("c").remove()
    })
    patch(host, () => byId("a").remove())
    expect(orders(host)).to.equal(" xby")
  })

  it("keeps its place when the item after it leaves the list", async () => {
    await setUp()
    show({ next: "x" })
    patch(host, () => byId("one").append(byId("x")))
    expect(orders(host)).to.equal("bcx ay")
    expect(show({ seq: 2, next: "x" })).to.equal("bcx ay")
  })

  it("gives way to a render that moves its item, until the dragger moves again", async () => {
    await setUp()
    show()
    patch(host, () => byId("one").append(byId("a")))
    expect(orders(host)).to.equal("bca xy")
    expect(show({ seq: 2 })).to.equal("bca xy")
    expect(show({ seq: 3, next: "x" })).to.equal("bc axy")
  })

  it("ends where the server says, whether the end or the render comes first", async () => {
    await setUp()
    show()
    patch(host, () => byId("two").append(byId("a")))
    expect(show({ seq: 2, phase: "end", next: "x" })).to.equal("bc xya")

    show({ drag: "h", id: "b" })
    expect(show({ drag: "h", id: "b", seq: 2, phase: "end", next: "x" })).to.equal("c bxya")
    expect(held()).to.equal("")
    patch(host, () => byId("two").append(byId("b")))
    expect(orders(host)).to.equal("c xyab")
  })

  it("goes back after the list's settle time when no render follows the end", async () => {
    await setUp()
    show()
    show({ seq: 2, phase: "end" })
    clock.tick(980)
    expect(orders(host)).to.equal("bc xay")
    clock.tick(4)
    expect(orders(host)).to.equal("abc xy")
  })

  it("does not bring back an item that the server deleted", async () => {
    await setUp()
    show()
    patch(host, () => byId("a").remove())
    expect([show({ seq: 2, next: "x" }), parts(host, "chip")]).to.eql(["bc xy", []])
  })

  it("follows a change of the preview attribute", async () => {
    await setUp()
    show()
    for (const [preview, order, lines] of [
      ["line", "abc xy", 1],
      ["none", "abc xy", 0],
      ["move", "bc xay", 0],
    ]) {
      host.setAttribute("preview", preview)
      clock.tick()
      expect([orders(host), parts(host, "line").length, held()]).to.eql([order, lines, "a"])
    }
  })

  it("leaves the server's DOM, however messages are dropped, repeated, reordered and garbled", async () => {
    await setUp(list("one", "abcd") + list("two", "xy") + list("three", ""), 'highlight-class="held"')
    const item = fc.constantFrom(..."abcdxy")
    const place = fc.record({
      list: fc.constantFrom("one", "two", "three"),
      next: fc.option(item, { freq: 3 }),
    })
    const gesture = fc.record({
      id: item,
      items: fc.array(item, { maxLength: 2 }),
      places: fc.array(place, { minLength: 2, maxLength: 6 }),
      last: fc.constantFrom("end", "cancel"),
    })
    const field = fc.constantFrom(..."drag seq phase id list next prev items copy label color".split(" "))
    const garble = fc.option(
      fc.tuple(field, fc.oneof(fc.jsonValue(), item, fc.constantFrom("o", "outside", "one"))),
      { freq: 2 },
    )
    // Picking messages at random drops some, repeats some and shuffles the rest.
    const event = fc.oneof(
      { weight: 6, arbitrary: fc.record({ pick: fc.nat(), garble }) },
      { weight: 3, arbitrary: fc.record({ wait: fc.constantFrom(16, 16, 900, 3000) }) },
      fc.record({ render: fc.tuple(item, place) }),
    )
    const server = host.cloneNode(true)
    const render = (root, [id, { list, next }]) =>
      root
        .querySelector(`#${list}`)
        .insertBefore(root.querySelector(`#${id}`), root.querySelector(`#${list} > #${next}:not(#${id})`))
    // The lists mark their own items, for the keyboard.
    const markup = (root) => root.innerHTML.replace(/ (tabindex|role|aria-\w+)="[^"]*"/g, "")
    let runs = 0
    let previewed = 0

    fc.assert(
      fc.property(
        fc.array(gesture, { minLength: 1, maxLength: 4 }),
        fc.array(event, { maxLength: 40, size: "max" }),
        (gestures, events) => {
          runs++
          const messages = gestures.flatMap(({ places, last, ...rest }, n) =>
            places.map((place, seq) => ({
              ...rest,
              ...place,
              drag: `${runs}-${n}`,
              seq,
              phase: !seq ? "start" : seq < places.length - 1 ? "move" : last,
            })),
          )
          for (const { pick, garble, wait, render: move } of events) {
            if (wait) clock.tick(wait)
            else if (!move)
              host.show({ ...messages[pick % messages.length], ...(garble && { [garble[0]]: garble[1] }) })
            else
              patch(host, () => {
                expect(orders(host)).to.equal(orders(server))
                for (const root of [host, server]) render(root, move)
              })
            previewed += orders(host) !== orders(server)
            expect([...orders(host)].sort().join("").trim()).to.equal("abcdxy")
          }
          clock.tick(5000)
          expect(markup(host)).to.equal(markup(server))
          expect([parts(host, "chip"), host.getAnimations({ subtree: true }), clock.idle()]).to.eql([
            [],
            [],
            true,
          ])
        },
      ),
      { seed: 20_260_611, numRuns: 300 },
    )
    expect(previewed).to.be.above(300)
  })
})
