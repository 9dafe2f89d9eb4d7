import { sample as lists } from "./lists.js"
import { sample as patches } from "./patches.js"
import { sample as pointerMoves } from "./pointer-moves.js"
import { sample as tooltips } from "./tooltips.js"
import { sample as wiring } from "./wiring.js"

const CASES = [
  {
    name: "tooltips",
    sample: tooltips,
    size: 5000,
    metrics: ["first render, ms", "patch of all, ms", "heap, MB"],
  },
  { name: "lists", sample: lists, size: 200, metrics: ["first render, ms", "heap, MB"] },
  { name: "wiring", sample: wiring, size: 1000, metrics: ["first render, ms", "heap, MB"] },
  { name: "drag", sample: pointerMoves, size: 1000, metrics: ["main thread a move, ms"] },
  {
    name: "patch",
    sample: patches,
    size: 10_000,
    metrics: ["a patch, ms"],
    plain: "no bridge",
    ours: "mid-drag",
  },
]

const variants = CASES.flatMap(({ name, sample, size, metrics, ...names }) =>
  ["plain", "ours"].flatMap((variant) =>
    [1, 10].map((scale) => [
      `${name}, ${variant}, ×${scale}`,
      async (tab) => {
        const measured = await sample(names[variant] ?? variant, size * scale)(tab)
        return Object.fromEntries(metrics.map((metric) => [metric, measured[metric]]))
      },
    ]),
  ),
)

export default {
  title: "Ten times each size",
  variants: Object.fromEntries(variants),
  targets: (median) =>
    CASES.flatMap(({ name, metrics }) =>
      metrics.map((metric) => {
        const growth = (variant) =>
          median(`${name}, ${variant}, ×10`, metric) / median(`${name}, ${variant}, ×1`, metric)
        return {
          name: `${name}, ${metric.split(",")[0]}: our growth ÷ the plain page's`,
          value: growth("ours") / growth("plain"),
          atMost: 1,
        }
      }),
    ),
}
