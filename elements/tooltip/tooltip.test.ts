import { expect } from "@open-wc/testing"
import {
  $,
  box,
  description,
  hidden,
  hover,
  near,
  opened,
  part,
  press,
  render,
  settle,
  shown,
  shows,
  until,
} from "./testing.js"
import { LvTooltip } from "./tooltip.js"

const button = (attributes = "", text = "Tip") =>
  `<button>Save<lv-tooltip ${attributes}>${text}</lv-tooltip></button>`

describe("<lv-tooltip>", () => {
  const { error } = console
  let messages
  beforeEach(() => {
    messages = []
    console.error = (_format, message) => messages.push(message)
  })
  afterEach(() => {
    console.error = error
    expect(messages).to.deep.equal([])
  })

  it("has no shadow root before its first show, and leaves its anchor alone", async () => {
    const [tooltip] = await render(button())
    await tooltip.updateComplete
    expect([tooltip.shadowRoot, $("button").getAttributeNames()]).to.deep.equal([null, []])
  })

  it("reads back the default of each option that is unset, removed or cleared", async () => {
    const defaults = {
      ...{
        placement: "top",
        distance: 8,
        skidding: 0,
        showDelay: 150,
        hideDelay: 100,
        trigger: "hover focus",
      },
      ...{ disabled: false, withoutArrow: false, asLabel: false, whenTruncated: false, followPointer: false },
    }
    const read = (tooltip) => Object.fromEntries(Object.keys(defaults).map((key) => [key, tooltip[key]]))
    expect(read(document.createElement("lv-tooltip"))).to.deep.equal(defaults)
    const [tooltip] = await render(button(`placement="left" distance="3" when-truncated`))
    expect(read(tooltip)).to.deep.equal({ ...defaults, placement: "left", distance: 3, whenTruncated: true })
    tooltip.removeAttribute("placement")
    tooltip.removeAttribute("when-truncated")
    tooltip.distance = undefined
    expect(read(tooltip)).to.deep.equal(defaults)
  })

  it("does not report a bad option again for a copy that is not in the page", async () => {
    const [tooltip] = await render(button(`distance="far"`))
    await until(() => messages.length)
    $("button").cloneNode(true)
    expect([tooltip.distance, messages.splice(0).length]).to.deep.equal([8, 1])
  })

  it("adds no listener, observer or timer of its own while it is closed", async () => {
    await render(button())
    const calls = []
    const restores = [
      [EventTarget.prototype, "addEventListener"],
      [MutationObserver.prototype, "observe"],
      [ResizeObserver.prototype, "observe"],
      [IntersectionObserver.prototype, "observe"],
      [window, "setTimeout"],
      [window, "setInterval"],
      [window, "requestAnimationFrame"],
    ].map(([owner, name]) => {
      const real = owner[name]
      owner[name] = () => calls.push(name)
      return () => (owner[name] = real)
    })
    $("button").insertAdjacentHTML("afterend", button(`placement="left"`).repeat(20))
    await Promise.all([...document.querySelectorAll("lv-tooltip")].map((each) => each.updateComplete))
    restores.forEach((restore) => restore())
    expect(calls).to.deep.equal([])
  })

  it("is hidden by styles.css on a page where the script has not run", async () => {
    await render(`<iframe></iframe>`)
    $("iframe").srcdoc =
      `<link rel="stylesheet" href="/elements/styles.css">${button(`style="display: flex"`)}`
    await until(
      () =>
        $("iframe").contentDocument.querySelector("link")?.sheet &&
        $("iframe").contentDocument.querySelector("button"),
    )
    expect($("iframe").contentDocument.querySelector("button").innerText).to.equal("Save")
  })

  it("opens and closes with the open attribute, and waits while it is disabled", async () => {
    const [tooltip] = await render(button("open"))
    await shown(tooltip)
    tooltip.toggleAttribute("disabled")
    await hidden(tooltip)
    tooltip.toggleAttribute("disabled")
    await shown(tooltip)
    tooltip.removeAttribute("open")
    await hidden(tooltip)
  })

  it("does not read as open while it is disabled", async () => {
    const [tooltip] = await render(button("open disabled"))
    await settle()
    expect([tooltip.open, shows(tooltip)]).to.deep.equal([false, false])
    tooltip.open = true
    expect(tooltip.open).to.equal(false)
  })

  it("shows nothing while it is empty, and appears with its content", async () => {
    const tooltip = await opened(button("", " <span></span> "))
    expect([shows(tooltip), tooltip.open, description($("button"))]).to.deep.equal([false, false, ""])
    tooltip.firstElementChild.textContent = "Loaded"
    await shown(tooltip)
    expect(description($("button"))).to.equal("Loaded")
  })

  it("appears when an image that is all its content has loaded", async () => {
    const tooltip = await opened(button("", `<img style="display: block">`))
    expect(shows(tooltip)).to.equal(false)
    $("img").src = Object.assign(document.createElement("canvas"), { width: 20, height: 20 }).toDataURL()
    await shown(tooltip)
  })

  it("describes its anchor by the time focus arrives, after the author's own description", async () => {
    await render(
      `<button aria-describedby="own">Save<lv-tooltip>Press<br><img alt="Ctrl"> S<i hidden>no</i></lv-tooltip></button><p id="own">Draft.</p>`,
    )
    let heard
    $("button").addEventListener("focusin", () => (heard = description($("button"))))
    await press("Tab")
    expect(heard).to.match(/^Draft\. Press +Ctrl S$/)
  })

  it("describes the control that its anchor wraps", async () => {
    const [tooltip] = await render(`<span><input><lv-tooltip>Digits only</lv-tooltip></span>`)
    await press("Tab")
    expect([shows(tooltip), description($("input"))]).to.deep.equal([true, "Digits only"])
  })

  it("leaves a control that has its own tooltip out of an outer one's description", async () => {
    await render(`<p>${button()}<lv-tooltip>Row</lv-tooltip></p>`)
    await press("Tab")
    expect(description($("button"))).to.equal("Tip")
  })

  it("describes and opens when it is added to the focused element", async () => {
    await render(`<button>Save</button>`)
    await press("Tab")
    $("button").insertAdjacentHTML("beforeend", "<lv-tooltip>Late</lv-tooltip>")
    await shown($("lv-tooltip"))
    expect(description($("button"))).to.equal("Late")
  })

  it("stays open when it is moved, and leaves nothing when it is removed", async () => {
    const tooltip = await opened(`${button()}<p>After</p>`)
    const note = document.getElementById($("button").getAttribute("aria-describedby"))
    let events = 0
    for (const type of ["lv-show", "lv-hide"]) tooltip.addEventListener(type, () => events++)
    for (let i = 0; i < 3; i++) $("p").after($("button"))
    await settle()
    expect([part(tooltip).matches(":popover-open"), events]).to.deep.equal([true, 0])
    tooltip.remove()
    await settle()
    expect([note.isConnected, $("button").getAttributeNames(), events]).to.deep.equal([false, [], 1])
  })

  it("moves to another anchor with for, and closes when that one goes", async () => {
    const tooltip = await opened(`<p id="a">A</p><p id="b">B</p><lv-tooltip for="a">Tip</lv-tooltip>`)
    tooltip.for = "b"
    await settle()
    expect([description($("#a")), description($("#b"))]).to.deep.equal(["", "Tip"])
    near(box(part(tooltip)).bottom, box($("#b")).top - 8)
    $("#b").remove()
    await hidden(tooltip)
  })

  it("names an anchor that is rendered anew", async () => {
    await render(`<button id="a"></button><lv-tooltip for="a" as-label>Close</lv-tooltip>`)
    await settle()
    $("#a").outerHTML = `<button id="a"></button>`
    await until(
      () => document.getElementById($("#a").getAttribute("aria-labelledby"))?.textContent === "Close",
    )
  })

  it("does nothing in the copy that a list drags", async () => {
    const [tooltip] = await render(`<p data-lv-copy>${button(`open for="gone"`)}</p>`)
    await settle()
    expect(shows(tooltip)).to.equal(false)
  })

  it("keeps a property that was set before its tag was defined, under any tag", async () => {
    await render(`<button>Save<my-tip>Tip</my-tip></button>`)
    Object.assign($("my-tip"), { open: true, placement: "bottom" })
    customElements.define("my-tip", class extends LvTooltip {})
    await shown($("my-tip"))
    near(box(part($("my-tip"))).top, box($("button")).bottom + 8)
  })

  it("keeps a property that was set on a copy of a template", async () => {
    await render(`<button>Save</button><template><lv-tooltip>Tip</lv-tooltip></template>`)
    const tooltip = $("template").content.firstChild.cloneNode(true)
    $("button").append(Object.assign(tooltip, { open: true }))
    await shown(tooltip)
  })

  for (const [attribute, message] of [
    [`placement="above"`, ". Use top, right, bottom or left"],
    [`show-delay="soon"`, ". Write a number"],
    [`hide-delay="-1"`, ". Write a number"],
    [`distance=""`, ". Write a number"],
    [`skidding="2px"`, ". Write a number"],
    [`trigger="hover,focus"`, ". Use hover, focus, click or manual"],
    [`for="nothing"`, ", which matches nothing. Give its anchor that id."],
  ]) {
    it(`reports ${attribute} once, and behaves as by default`, async () => {
      const [tooltip] = await render(button(attribute))
      await until(() => messages.length)
      await hover($("button"))
      await shown(tooltip)
      near(box(part(tooltip)).bottom, box($("button")).top - 8)
      expect(messages).to.have.length(1)
      expect(messages.pop()).to.contain(`<lv-tooltip> has ${attribute}${message}`)
    })
  }
})
