/** The listeners that all tooltips share. */
import type { LvTooltip } from "./tooltip.js"

let shown: LvTooltip | null = null

export function watchTriggers(): void {
  document.addEventListener("pointerover", enter)
  document.addEventListener("focusin", enter)
  document.addEventListener("lv-drag-start", enter)
}

function enter(event: Event): void {
  let tooltip: LvTooltip | null = null
  const dragging = event.type === "lv-drag-start" || (event as PointerEvent).buttons > 0
  for (let node = event.target as Element | null; node && !tooltip && !dragging; node = node.parentElement) {
    tooltip = node.querySelector(":scope > lv-tooltip")
  }
  if (tooltip !== shown) shown?.hide()
  shown = tooltip
  shown?.show()
}
