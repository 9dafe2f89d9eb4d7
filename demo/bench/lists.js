import { bridged, firstRender, repeat, unbridged } from "./support/tab.js"

const HOOKS = { sortable: "SortableHook", formkit: "FormKitHook", "dnd-kit": "DndKitHook" }

/** One list of `length` items, as ours, under a peer's hook, or inert. */
export function list(variant, id, length) {
  const items = repeat(
    length,
    (i) => `<div id="${id}-${i}" data-id="${i}" style="height: 24px">Item ${i}</div>`,
  )
  if (variant === "ours")
    return `<lv-sortable-list id="${id}" group="items" lv-on="lv-reorder->move">${items}</lv-sortable-list>`
  return `<div id="${id}"${variant in HOOKS ? ` phx-hook="${HOOKS[variant]}"` : ""}>${items}</div>`
}

export const sample = (variant, count) => (tab) =>
  firstRender(
    tab,
    (variant === "ours" ? bridged : unbridged)(repeat(count, (i) => list(variant, `l${i}`, 25))),
  )

export default {
  title: "200 lists of 25 items",
  variants: Object.fromEntries(
    ["plain", "ours", "sortable"].map((variant) => [variant, sample(variant, 200)]),
  ),
  targets: (median) => [
    {
      name: "first render: sortable ÷ ours",
      value: median("sortable", "first render, ms") / median("ours", "first render, ms"),
      atLeast: 1,
    },
  ],
}
