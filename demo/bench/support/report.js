/** Prints samples as Markdown tables. */

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

const figure = (value) =>
  (Math.abs(value) >= 100 ? Math.round(value) : +value.toPrecision(3)).toLocaleString("en")
const row = (cells) => console.log(`| ${cells.join(" | ")} |`)

/** `samples` maps a variant to its rounds, each a map from metric to value. Returns how many targets were missed. */
export function report(title, samples, targets) {
  const metrics = [...new Set(Object.values(samples).flatMap(([first]) => Object.keys(first)))]
  const values = (variant, metric) => samples[variant].map((sample) => sample[metric])
  const cell = (all) =>
    all[0] === undefined
      ? ""
      : `${figure(median(all))} (${figure(Math.min(...all))}–${figure(Math.max(...all))})`

  console.log(`\n### ${title}\n`)
  row(["", ...metrics])
  row(["---", ...metrics.map(() => "---:")])
  for (const variant of Object.keys(samples))
    row([variant, ...metrics.map((metric) => cell(values(variant, metric)))])

  console.log()
  row(["measure", "result", "target", ""])
  row(["---", "---:", "---:", "---"])
  return targets((variant, metric) => median(values(variant, metric))).filter(
    ({ name, value, atMost, atLeast }) => {
      const met = atMost === undefined ? value >= atLeast : value <= atMost
      row([
        name,
        figure(value),
        atMost === undefined ? `≥ ${atLeast}` : `≤ ${atMost}`,
        met ? "met" : "**missed**",
      ])
      return !met
    },
  ).length
}
