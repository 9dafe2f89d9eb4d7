/** Ordinary LiveView hooks. None knows of the bridge, or of the others on its element. */
import type { Hook } from "phoenix_live_view"

/** The list moves only a column's header. This keeps the cells under it until the server renders them there. */
const CellsFollow: Hook<{ observer: MutationObserver }> = {
  mounted() {
    this.observer = new MutationObserver(() => alignCells(this.el))
    this.observer.observe(this.el.querySelector("thead")!, { childList: true, subtree: true })
  },
  updated() {
    alignCells(this.el)
  },
  destroyed() {
    this.observer.disconnect()
  },
}

/** Marks the filter's text in the cells. A CSS highlight adds no node, so a patch has nothing to undo. */
const MarkMatches: Hook<{ mark(): void }> = {
  mounted() {
    this.mark()
  },
  updated() {
    this.mark()
  },
  destroyed() {
    CSS.highlights?.delete("match")
  },
  mark() {
    const needle = this.el.dataset.filter?.toLowerCase()
    const cells = this.el.querySelectorAll("tr[data-id] :is(td:not(.number), .clip)")
    const texts = [...cells].flatMap((cell) => [...cell.childNodes]).filter((node) => node instanceof Text)
    const ranges = needle ? texts.flatMap((text) => rangesOf(needle, text)) : []
    CSS.highlights?.set("match", new Highlight(...ranges))
  },
}

/** LiveView leaves a focused input alone, so Back would change the table and not the filter's text. */
const FollowHistory: Hook<{ restore(): void }> = {
  mounted() {
    const input = this.el as HTMLInputElement
    this.restore = () => (input.value = new URLSearchParams(location.search).get(input.name) ?? "")
    window.addEventListener("popstate", this.restore)
  },
  destroyed() {
    window.removeEventListener("popstate", this.restore)
  },
}

function alignCells(grid: Element): void {
  const order = [...grid.querySelectorAll<HTMLElement>("th[data-id]")].map(({ dataset }) => dataset.id)
  const place = ({ dataset }: HTMLElement): number => order.indexOf(dataset.column)
  for (const row of grid.querySelectorAll("tbody tr")) {
    const cells = [...row.querySelectorAll<HTMLElement>("[data-column]")]
    if (cells.some((cell, index) => place(cell) !== index))
      row.append(...cells.sort((a, b) => place(a) - place(b)))
  }
}

/** Static ranges, because a live one collapses when a drag moves its row. */
function rangesOf(needle: string, text: Text): StaticRange[] {
  const haystack = text.data.toLowerCase()
  const ranges = []
  for (let at = haystack.indexOf(needle); at >= 0; at = haystack.indexOf(needle, at + needle.length))
    ranges.push(
      new StaticRange({
        startContainer: text,
        startOffset: at,
        endContainer: text,
        endOffset: at + needle.length,
      }),
    )
  return ranges
}

export const tableHooks = { CellsFollow, MarkMatches, FollowHistory }
