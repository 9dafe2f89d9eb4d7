import { aTimeout, expect } from "@open-wc/testing"
import { sendMouse } from "@web/test-runner-commands"
import { emit } from "../../shared/dom.js"
import {
  $,
  box,
  centre,
  click,
  hidden,
  hover,
  leave,
  moveTo,
  opened,
  part,
  press,
  render,
  settle,
  shown,
  shows,
  until,
} from "../testing.js"

const button = (attributes = "", id = "a") =>
  `<button id="${id}">Save<lv-tooltip ${attributes}>Saves the draft</lv-tooltip></button>`
const NEVER = 600_000

describe("what opens a tooltip", () => {
  it("opens on hover and closes on leaving, with one event each", async () => {
    const [tooltip] = await render(button())
    const events = []
    for (const type of ["lv-show", "lv-hide"]) $("#a").addEventListener(type, () => events.push(type))
    await hover($("#a"))
    await shown(tooltip)
    expect([tooltip.open, tooltip.matches(":state(open)")]).to.deep.equal([true, true])
    expect(tooltip.getAttributeNames()).to.deep.equal([])
    await leave()
    await hidden(tooltip)
    expect([tooltip.open, tooltip.matches(":state(open)")]).to.deep.equal([false, false])
    expect(events).to.deep.equal(["lv-show", "lv-hide"])
  })

  it("waits for show-delay and hide-delay, but not on keyboard focus", async () => {
    const [slow, lasting] = await render(
      button(`show-delay="${NEVER}"`) + button(`hide-delay="${NEVER}"`, "b"),
    )
    await aTimeout(350) // Outlasts the time in which an earlier test's tooltip waives the delay.
    await hover($("#a"))
    await aTimeout(200)
    expect(shows(slow)).to.equal(false)
    await press("Tab")
    expect(shows(slow)).to.equal(true)
    $("#a").blur()
    await hover($("#b"))
    await shown(lasting)
    await leave()
    await aTimeout(200)
    expect(shows(lasting)).to.equal(true)
  })

  it("opens a neighbour at once, in place of the first", async () => {
    const [first, second] = await render(button() + button(`show-delay="${NEVER}"`, "b"))
    await hover($("#a"))
    await shown(first)
    await hover($("#b"))
    await shown(second)
    expect(shows(first)).to.equal(false)
  })

  it("follows keyboard focus, and outlasts a passing pointer", async () => {
    const [first, second] = await render(button(`hide-delay="0"`) + button("", "b"))
    await press("Tab")
    await hover($("#a"))
    await leave()
    await settle()
    expect(shows(first)).to.equal(true)
    await press("Tab")
    expect([shows(first), shows(second)]).to.deep.equal([false, true])
    $("#b").blur()
    await hidden(second)
  })

  it("does not stay for the focus that a click gives", async () => {
    const [tooltip] = await render(button())
    await click($("#a"))
    await leave()
    await hover($("#a"))
    await shown(tooltip)
    await leave()
    await hidden(tooltip)
  })

  for (const placement of ["top", "right", "bottom", "left"]) {
    it(`lets the pointer cross to it on the ${placement}`, async () => {
      const [tooltip] = await render(button(`placement="${placement}" hide-delay="0" distance="20"`))
      await hover($("#a"))
      await shown(tooltip)
      const [x, y] = centre($("#a"))
      const { top, right, bottom, left } = box($("#a"))
      const gap = {
        top: [x, top - 10],
        right: [right + 10, y],
        bottom: [x, bottom + 10],
        left: [left - 10, y],
      }
      await moveTo(gap[placement].map(Math.round))
      expect(shows(tooltip)).to.equal(true)
      await hover(part(tooltip))
      expect(shows(tooltip)).to.equal(true)
    })
  }

  it("closes on Escape, which then reaches nothing else", async () => {
    const [tooltip] = await render(`<dialog>${button()}</dialog>`)
    const heard = []
    const listening = new AbortController()
    for (const type of ["keydown", "keyup"]) addEventListener(type, () => heard.push(type), listening)
    $("dialog").showModal()
    await hover($("#a"))
    await shown(tooltip)
    await press("Escape")
    await settle()
    expect([shows(tooltip), $("dialog").open, heard]).to.deep.equal([false, true, []])
    await press("Escape")
    expect([$("dialog").open, heard]).to.deep.equal([false, ["keydown", "keyup"]])
    listening.abort()
  })

  it("opens only the innermost of nested anchors", async () => {
    const [inner, outer] = await render(
      `<p style="padding: 40px">${button()}<lv-tooltip>Row</lv-tooltip></p>`,
    )
    await hover($("#a"))
    await shown(inner)
    expect(shows(outer)).to.equal(false)
    await moveTo([Math.round(box($("p")).left + 3), Math.round(box($("p")).bottom - 3)])
    await shown(outer)
    expect(shows(inner)).to.equal(false)
  })

  it("explains a disabled control, even one that a framework takes pointer events from", async () => {
    const [tooltip] = await render(
      `<style>button:disabled { pointer-events: none }</style><button disabled>Pay<lv-tooltip>No card</lv-tooltip></button>`,
    )
    await hover($("button"))
    await shown(tooltip)
    await leave()
    await hidden(tooltip)
  })

  it("does not stick when its focused anchor is disabled", async () => {
    const [tooltip] = await render(button())
    await press("Tab")
    await shown(tooltip)
    $("#a").disabled = true
    await hidden(tooltip)
  })

  it("keeps a click on itself from its anchor", async () => {
    const tooltip = await opened(
      `<label><input type="checkbox"> Agree<lv-tooltip>Required</lv-tooltip></label>`,
    )
    const heard = []
    for (const type of ["pointerdown", "click"]) $("label").addEventListener(type, () => heard.push(type))
    await click(part(tooltip))
    expect([$("input").checked, heard, shows(tooltip)]).to.deep.equal([false, [], true])
  })

  it("lets a link in it work, and keeps that click from its anchor too", async () => {
    const tooltip = await opened(`<p>Terms<lv-tooltip><a href="#terms">Read them</a></lv-tooltip></p>`)
    let heard = false
    $("p").addEventListener("click", () => (heard = true))
    await click(tooltip.firstChild)
    await until(() => location.hash === "#terms")
    expect(heard).to.equal(false)
  })

  it("carries on at once when its node is replaced under the pointer, unless it was dismissed", async () => {
    const [tooltip] = await render(button())
    const replace = async () => {
      $("lv-tooltip").remove()
      $("#a").insertAdjacentHTML("beforeend", `<lv-tooltip show-delay="${NEVER}">New</lv-tooltip>`)
      await settle()
      return shows($("lv-tooltip"))
    }
    await hover($("#a"))
    await shown(tooltip)
    expect(await replace()).to.equal(true)
    await press("Escape")
    expect(await replace()).to.equal(false)
    await leave()
    $("lv-tooltip").showDelay = 0
    await hover($("#a"))
    await shown($("lv-tooltip"))
  })

  it("toggles with trigger=click, and closes on a click elsewhere", async () => {
    const [tooltip] = await render(button(`trigger="click"`))
    for (const expected of [true, false, true]) {
      await click($("#a"))
      expect(shows(tooltip)).to.equal(expected)
    }
    await leave()
    await aTimeout(150)
    expect(shows(tooltip)).to.equal(true)
    await sendMouse({ type: "click", position: [2, 2] })
    expect(shows(tooltip)).to.equal(false)
  })

  it("leaves trigger=manual to open, show() and hide()", async () => {
    const [tooltip] = await render(button(`trigger="manual" show-delay="0" hide-delay="0"`))
    await press("Tab")
    await click($("#a"))
    expect(shows(tooltip)).to.equal(false)
    tooltip.open = true
    await shown(tooltip)
    await leave()
    $("#a").blur()
    await settle()
    expect(shows(tooltip)).to.equal(true)
    tooltip.hide()
    expect(shows(tooltip)).to.equal(false)
  })

  it("stays closed when disabled, or when lv-show is cancelled", async () => {
    const [off, refused] = await render(button("disabled") + button("", "b"))
    refused.addEventListener("lv-show", (event) => event.preventDefault())
    await press("Tab")
    expect(shows(off)).to.equal(false)
    await press("Tab")
    expect(shows(refused)).to.equal(false)
  })

  it("works between the anchors of one shadow root", async () => {
    await render(`<p></p>`)
    const root = $("p").attachShadow({ mode: "open" })
    root.innerHTML = `${button()}<button id="b">B</button><lv-tooltip for="b">Second</lv-tooltip>`
    const [first, second] = root.querySelectorAll("lv-tooltip")
    expect(second.checkVisibility()).to.equal(false)
    await hover(root.getElementById("a"))
    await shown(first)
    await hover(root.getElementById("b"))
    await shown(second)
    expect(shows(first)).to.equal(false)
  })

  describe("during a drag", () => {
    it("opens nothing under a pressed pointer", async () => {
      const [tooltip] = await render(button(`show-delay="0"`))
      await sendMouse({ type: "down" })
      await hover($("#a"))
      await settle()
      const seen = shows(tooltip)
      await sendMouse({ type: "up" })
      expect(seen).to.equal(false)
    })

    it("shows none, and brings back one that the server holds open", async () => {
      const [focused, held] = await render(button() + button(`open trigger="manual"`, "b"))
      await press("Tab")
      emit($("#a"), "lv-drag-start", {})
      await settle()
      expect([shows(focused), shows(held)]).to.deep.equal([false, false])
      emit($("#a"), "lv-drag-end", {})
      await shown(held)
      expect(shows(focused)).to.equal(false)
    })

    it("shows none after the browser's own drag of an image in the item is cancelled", async () => {
      const [held] = await render(button(`open trigger="manual"`))
      emit($("#a"), "lv-drag-start", {})
      $("#a").addEventListener("dragstart", (event) => event.preventDefault())
      emit($("#a"), "dragstart", null, true)
      await settle()
      expect(shows(held)).to.equal(false)
    })

    it("works again when the browser's own drag ends with no event", async () => {
      const [tooltip] = await render(button())
      emit($("#a"), "dragstart", null)
      await hover($("#a"))
      await shown(tooltip)
    })

    it("works again when the dragged list leaves the page", async () => {
      const [tooltip] = await render(`<p></p>${button()}`)
      emit($("p"), "lv-drag-start", {})
      $("p").remove()
      await press("Tab")
      await shown(tooltip)
    })
  })
})
