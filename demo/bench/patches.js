import { list } from "./lists.js"
import { bridged, repeat, unbridged } from "./support/tab.js"

const PATCHES = 20

/** The page is one of our lists above rows of five elements. A patch walks it all, and changes one number. */
export const sample = (variant, nodes) => async (tab) => {
  const rows = repeat(
    nodes / 5,
    (i) => `<p id="r${i}" class="row"><b>Row ${i}</b> <i>a</i> <span><u>b</u></span></p>`,
  )
  const wrap = variant === "no bridge" ? unbridged : bridged
  const items = list("ours", "l", 25).replace(/ lv-on="[^"]*"/, "")
  const patch = (tick) => tab.render(wrap(`${items}<p style="height: 24px">${tick}</p>${rows}`))
  await patch(0)
  if (variant === "mid-drag") {
    await tab.page.mouse.move(100, 16)
    await tab.page.mouse.down()
    await tab.page.mouse.move(100, 200, { steps: 4 })
    await tab.page.waitForSelector("#l-1 ~ #l-0")
  }
  for (let tick = 1; tick <= 5; tick++) await patch(-tick)
  const { total } = await tab.time(async () => {
    for (let tick = 1; tick <= PATCHES; tick++) await patch(tick)
  })
  return { "a patch, ms": total / PATCHES }
}

export default {
  title: "A patch of a page of 10,000 elements",
  variants: Object.fromEntries(
    ["no bridge", "idle", "mid-drag"].map((variant) => [variant, sample(variant, 10_000)]),
  ),
  targets: (median) =>
    Object.entries({ idle: 1.05, "mid-drag": 1.2 }).map(([variant, atMost]) => ({
      name: `${variant} ÷ no bridge`,
      value: median(variant, "a patch, ms") / median("no bridge", "a patch, ms"),
      atMost,
    })),
}
