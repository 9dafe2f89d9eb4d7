import { expect } from "@open-wc/testing"
import { setViewport } from "@web/test-runner-commands"
import {
  $,
  box,
  centre,
  hidden,
  moveTo,
  near,
  opened,
  part,
  render,
  settle,
  shown,
  shows,
  until,
} from "../testing.js"

const button = (attributes = "", text = "Tip", style = "") =>
  `<button style="width: 120px; height: 80px; ${style}">Save<lv-tooltip ${attributes}>${text}</lv-tooltip></button>`
const gapAbove = (tooltip, anchor = $("button")) => Math.round(box(anchor).top - box(part(tooltip)).bottom)
const onTop = (tooltip) => document.elementFromPoint(...centre(part(tooltip))) === tooltip
/** Only a bubble that takes the pointer can be found by a hit test. */
const SOLID = `style="pointer-events: auto"`
const style = (element, ...names) => names.map((name) => getComputedStyle(element)[name])

describe("where a tooltip goes", () => {
  for (const side of ["top", "right", "bottom", "left"]) {
    it(`takes the three placements on the ${side}, with the arrow toward the anchor`, async () => {
      const tooltip = await opened(button(`distance="12"`))
      const facing = { top: "bottom", right: "left", bottom: "top", left: "right" }[side]
      const [start, end, across] = /top|bottom/.test(side) ? ["left", "right", 1] : ["top", "bottom", 0]
      for (const edge of ["-start", "-end", ""]) {
        tooltip.setAttribute("placement", side + edge)
        await settle()
        const [body, anchor] = [box(part(tooltip)), box($("button"))]
        near(Math.abs(body[facing] - anchor[side]), 12)
        near(centre(part(tooltip, "arrow"))[across], body[facing])
        if (edge) near(body[edge === "-end" ? end : start], anchor[edge === "-end" ? end : start])
        else near(centre(part(tooltip, "arrow"))[1 - across], centre($("button"))[1 - across])
      }
    })
  }

  it("slides along its anchor by skidding", async () => {
    const tooltip = await opened(button(`skidding="-15"`))
    near(centre(part(tooltip))[0], centre($("button"))[0] - 15)
  })

  it("flips and shifts in a corner, and still points at its anchor", async () => {
    const tooltip = await opened(
      button("", "A text that is wider than its anchor", "position: fixed; top: 0; left: 0"),
    )
    near(box(part(tooltip)).top, 88)
    near(box(part(tooltip)).left, 8)
    near(centre(part(tooltip, "arrow"))[0], 60)
  })

  it("stays on the screen, and scrolls what does not fit", async () => {
    const tooltip = await opened(button(`style="max-width: none"`, "word ".repeat(4000)))
    const { top, right, bottom, left } = box(part(tooltip))
    expect(Math.min(top, left, innerWidth - right, innerHeight - bottom)).to.be.at.least(7)
    const slot = part(tooltip).querySelector("slot")
    slot.scrollTop = 50
    tooltip.append("more")
    await settle()
    expect(slot.scrollTop).to.equal(50)
  })

  it("escapes an ancestor's overflow and transform, and stays in its parent", async () => {
    const tooltip = await opened(
      `<div style="overflow: hidden; transform: translate(30px, 10px)">${button(SOLID)}</div>`,
    )
    near(gapAbove(tooltip), 8)
    near(centre(part(tooltip))[0], centre($("button"))[0])
    expect([onTop(tooltip), tooltip.parentElement]).to.deep.equal([true, $("button")])
  })

  it("follows a scroll, hides while its anchor is out of view, and comes back", async () => {
    const tooltip = await opened(
      `<section style="height: 150px; overflow: auto"><p style="margin: 50px 0 900px">${button()}</p></section>`,
    )
    $("section").scrollTop = 30
    await until(() => gapAbove(tooltip) === 8)
    $("section").scrollTop = 500
    await hidden(tooltip)
    $("section").scrollTop = 0
    await until(() => shows(tooltip) && gapAbove(tooltip) === 8)
  })

  it("follows an anchor that moves or grows", async () => {
    const tooltip = await opened(button())
    $("button").style.marginTop = "40px"
    await until(() => gapAbove(tooltip) === 8)
    $("button").style.width = "300px"
    await until(() => Math.abs(centre(part(tooltip))[0] - centre($("button"))[0]) < 2)
  })

  it("follows a resize of the window", async () => {
    const size = { width: innerWidth, height: innerHeight }
    const tooltip = await opened(button("", "Tip", "position: fixed; right: 100px; bottom: 100px"))
    await setViewport({ width: size.width - 90, height: size.height - 70 })
    await until(() => innerHeight < size.height && gapAbove(tooltip) === 8)
    near(centre(part(tooltip))[0], centre($("button"))[0])
    await setViewport(size)
  })

  it("hides with an anchor that is no longer displayed", async () => {
    const tooltip = await opened(`<b id="a">A</b><lv-tooltip for="a">Tip</lv-tooltip>`)
    expect(shows(tooltip)).to.equal(true)
    $("#a").hidden = true
    await hidden(tooltip)
  })

  it("points at the hovered line of a wrapped link", async () => {
    const [tooltip] = await render(
      `<p style="width: 20ch; font: 16px/2 monospace">aaaaaaaaaaaaaa <a href="#">bbbb cccc<lv-tooltip>Tip</lv-tooltip></a></p>`,
    )
    const line = $("a").getClientRects()[1]
    await moveTo([Math.round(line.x + 10), Math.round(line.y + 8)])
    await shown(tooltip)
    near(centre(part(tooltip))[0], line.x + line.width / 2)
    near(box(part(tooltip)).bottom, line.top - 8)
  })

  it("serves a shape in an SVG, whatever its id", async () => {
    const [tooltip] = await render(
      `<svg><circle id='1.a:"b c' cx="90" cy="60" r="20"/></svg><lv-tooltip for='1.a:"b c'>Tip</lv-tooltip>`,
    )
    await moveTo(centre($("circle")))
    await shown(tooltip)
    near(gapAbove(tooltip, $("circle")), 8)
    near(centre(part(tooltip))[0], centre($("circle"))[0])
  })

  it("starts at the right in right-to-left text", async () => {
    const tooltip = await opened(`<p dir="rtl">${button(`placement="top-start"`)}</p>`)
    near(box(part(tooltip)).right, box($("button")).right)
  })
})

describe("how a tooltip looks", () => {
  const tailwind = `<style>
    @layer theme, base, components, utilities;
    @layer base { *, ::before, ::after { box-sizing: border-box; margin: 0; padding: 0; border: 0 solid } }
    @layer utilities {
      .flex { display: flex } .p-4 { padding: 16px } .bg-red { background-color: rgb(200, 0, 0) }
      .border-2 { border-width: 2px } .max-w-24 { max-width: 96px } .font-bold { font-weight: 700 }
    }</style>`

  it("keeps its padding under Tailwind's reset", async () => {
    const tooltip = await opened(tailwind + button())
    expect(parseFloat(style(part(tooltip), "paddingLeft")[0])).to.be.above(5)
  })

  it("takes utility classes on the bubble, and the arrow follows", async () => {
    const tooltip = await opened(
      tailwind + button(`class="p-4 bg-red border-2 max-w-24 font-bold"`, "Some longer text"),
    )
    const shared = ["rgb(200, 0, 0)", "2px"]
    expect(
      style(part(tooltip), "backgroundColor", "borderTopWidth", "paddingTop", "width", "fontWeight"),
    ).to.deep.equal([...shared, "16px", "96px", "700"])
    expect(style(part(tooltip, "arrow"), "backgroundColor", "borderTopWidth")).to.deep.equal(shared)
  })

  it("takes custom properties from an ancestor, and rules for its parts", async () => {
    const tooltip = await opened(
      `<style>::part(body) { opacity: 0.5; animation: none }</style>` +
        button("without-arrow", "Tip", "--lv-tooltip-color: rgb(1, 2, 3); --lv-tooltip-padding: 3px"),
    )
    expect(style(part(tooltip), "color", "paddingTop", "opacity")).to.deep.equal([
      "rgb(1, 2, 3)",
      "3px",
      "0.5",
    ])
    expect(part(tooltip, "arrow").checkVisibility()).to.equal(false)
  })

  it("is dark on a light page and light on a dark one", async () => {
    const tooltip = await opened(button())
    expect(style(part(tooltip), "backgroundColor")).to.deep.equal(["rgb(24, 24, 27)"])
    $("button").style.colorScheme = "dark"
    expect(style(part(tooltip), "backgroundColor")).to.deep.equal(["rgb(244, 244, 245)"])
  })

  it("takes no text style from its anchor", async () => {
    const tooltip = await opened(
      button(
        "",
        "Tip",
        "font: italic 700 30px monospace; text-transform: uppercase; white-space: nowrap; letter-spacing: 3px; cursor: grab",
      ),
    )
    expect(
      style(
        part(tooltip),
        "fontWeight",
        "fontStyle",
        "fontSize",
        "textTransform",
        "whiteSpace",
        "letterSpacing",
        "cursor",
      ),
    ).to.deep.equal(["400", "normal", "13px", "none", "normal", "normal", "auto"])
  })

  it("takes no room in its parent, closed or open, even with a display class", async () => {
    const row = (extra) => `<p style="display: flex; gap: 20px; width: max-content"><b>A</b>${extra}</p>`
    const [tooltip] = await render(tailwind + row("") + row(`<lv-tooltip class="flex p-4">Tip</lv-tooltip>`))
    const [bare, parent] = document.querySelectorAll("p")
    for (const step of [() => {}, () => tooltip.show(), () => tooltip.hide()]) {
      step()
      await settle()
      expect(style(parent, "width", "height")).to.deep.equal(style(bare, "width", "height"))
    }
    expect(parent.innerText.trim()).to.equal("A")
  })
})
