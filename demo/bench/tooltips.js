import { median as medianOf } from "./support/report.js"
import { bridged, firstRender, repeat, unbridged } from "./support/tab.js"

const PAIRED = "paired renders, ratio"

const MARKUP = {
  plain: (i, text) => `<button id="b${i}">Item ${i}<span hidden>${text}</span></button>`,
  ours: (i, text) => `<button id="b${i}">Item ${i}<lv-tooltip>${text}</lv-tooltip></button>`,
  bare: (i) => `<button id="b${i}">Item ${i}</button>`,
  attribute: (i, text) => `<button id="b${i}" data-lv-tip="${text}">Item ${i}</button>`,
  // What any attribute with that text costs the browser and LiveView.
  inert: (i, text) => `<button id="b${i}" data-no-tip="${text}">Item ${i}</button>`,
  tippy: (i, text) => `<button id="b${i}" phx-hook="Tippy" data-tip="${text}">Item ${i}</button>`,
  "web-awesome": (i, text) =>
    `<button id="b${i}">Item ${i}</button><wa-tooltip for="b${i}">${text}</wa-tooltip>`,
  // Its documentation shows no id. It then gives itself one, and a patch replaces it for having the wrong one.
  "web-awesome with ids": (i, text) =>
    `<button id="b${i}">Item ${i}</button><wa-tooltip id="t${i}" for="b${i}">${text}</wa-tooltip>`,
  popper: (i, text) =>
    `<button id="b${i}" phx-hook="Popper">Item ${i}<span role="tooltip" hidden>${text}</span></button>`,
}

export const sample = (variant, count) => async (tab) => {
  const wrap = ["ours", "attribute"].includes(variant) ? bridged : unbridged
  const page = (version) => wrap(repeat(count, (i) => MARKUP[variant](i, `Note ${i}, version ${version}`)))
  const rendered = await firstRender(tab, page(1))
  const { total } = await tab.time(() => tab.render(page(2)))
  return { ...rendered, "patch of all, ms": total }
}

/**
 * A few percent are lost in the spread between tabs. So this renders a form and its baseline by turns in one
 * tab, each into an empty page, and takes the median of the ratios of neighbouring renders.
 */
const paired = (variant, baseline) => async (tab) => {
  const time = async (name) => {
    await tab.render(bridged(""))
    const markup = bridged(repeat(5000, (i) => MARKUP[name](i, `Note ${i}, version 1`)))
    return (await tab.time(() => tab.render(markup))).total
  }
  const ratios = []
  for (let pair = 0; pair < 6; pair++) {
    const times = {}
    for (const name of pair % 2 ? [variant, baseline] : [baseline, variant]) times[name] = await time(name)
    ratios.push(times[variant] / times[baseline])
  }
  return { [PAIRED]: medianOf(ratios) }
}

export default {
  title: "5,000 closed tooltips",
  variants: {
    ...Object.fromEntries(Object.keys(MARKUP).map((variant) => [variant, sample(variant, 5000)])),
    "ours, 50": sample("ours", 50),
    "ours ÷ plain": paired("ours", "plain"),
    "attribute ÷ bare": paired("attribute", "bare"),
    "attribute ÷ inert": paired("attribute", "inert"),
  },
  targets: (median) => [
    ...["first render, ms", "patch of all, ms"].flatMap((metric) => {
      const name = metric.replace(", ms", "")
      const ours = median("ours", metric)
      return [
        {
          name: `${name}: ours ÷ plain`,
          value: ours / median("plain", metric),
          atMost: name === "first render" ? 1.15 : 1.25,
        },
        ...Object.entries({ tippy: 2, "web-awesome": 4, popper: 6 }).map(([peer, atLeast]) => ({
          name: `${name}: ${peer} ÷ ours`,
          value: median(peer, metric) / ours,
          atLeast,
        })),
      ]
    }),
    { name: "paired renders: ours ÷ plain", value: median("ours ÷ plain", PAIRED), atMost: 1.15 },
    { name: "paired renders: attribute ÷ bare", value: median("attribute ÷ bare", PAIRED), atMost: 1.03 },
    {
      name: "listeners: attribute less bare",
      value: median("attribute", "listeners") - median("bare", "listeners"),
      atMost: 0,
    },
    {
      name: "heap: ours ÷ tippy",
      value: median("ours", "heap, MB") / median("tippy", "heap, MB"),
      atMost: 0.2,
    },
    {
      name: "listeners: 5,000 less 50",
      value: median("ours", "listeners") - median("ours, 50", "listeners"),
      atMost: 0,
    },
  ],
}
