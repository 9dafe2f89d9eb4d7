import { bridged, firstRender, repeat, unbridged } from "./support/tab.js"

const MARKUP = {
  plain: (i, text) => `<button id="b${i}">Item ${i}<span hidden>${text}</span></button>`,
  ours: (i, text) => `<button id="b${i}">Item ${i}<lv-tooltip>${text}</lv-tooltip></button>`,
  bare: (i) => `<button id="b${i}">Item ${i}</button>`,
  attribute: (i, text) => `<button id="b${i}" data-lv-tip="${text}">Item ${i}</button>`,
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

export default {
  title: "5,000 closed tooltips",
  variants: {
    ...Object.fromEntries(Object.keys(MARKUP).map((variant) => [variant, sample(variant, 5000)])),
    "ours, 50": sample("ours", 50),
  },
  targets: (median) => [
    ...["first render, ms", "patch of all, ms"].flatMap((metric) => {
      const name = metric.replace(", ms", "")
      const ours = median("ours", metric)
      return [
        { name: `${name}: ours ÷ plain`, value: ours / median("plain", metric), atMost: 1.25 },
        ...Object.entries({ tippy: 2, "web-awesome": 4, popper: 6 }).map(([peer, atLeast]) => ({
          name: `${name}: ${peer} ÷ ours`,
          value: median(peer, metric) / ours,
          atLeast,
        })),
      ]
    }),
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
