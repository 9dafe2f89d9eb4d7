/** What a list is to the code that moves items, so that `<lv-drag-highlight>` needs no SortableJS. */

export const DEFAULT_SETTLE = 1000

export interface List {
  readonly element: HTMLElement
  /** Milliseconds that items take to slide. */
  readonly animation: number
  /** Milliseconds that an accepted drop waits for its render. */
  readonly settle: number
  /** What a drag to another list does with an item, and the group that such a list must take. */
  readonly pull: "move" | "copy" | "none"
  readonly group: string | null
  /** The parent of the items: the element, or a descendant of it. */
  container(): Element | null
  items(): HTMLElement[]
  isItem(node: Element): boolean
  /** Whether any item could be locked, and whether this one is. A locked item keeps its index. */
  readonly hasLocks: boolean
  isLocked(item: Element): boolean
  /** Whether a drag that began in `from` may put these items here. */
  accepts(items: HTMLElement[], from: List): boolean
}

/** The `detail` of `lv-drag-start`, `lv-drag-move` and `lv-drag-end`. */
export interface DragDetail {
  /** The item that is held. */
  item: HTMLElement
  /** All the items that move with it, itself included. */
  items: HTMLElement[]
  /** The list that it is over. */
  list: HTMLElement
  /** The item that it would land before, or `null` at the end. */
  next: HTMLElement | null
  /** On `lv-drag-end`: whether the drag was called off. */
  cancelled: boolean
  /** Whether a drop copies the items, which then stay where they are. */
  copy: boolean
  /** Whether the pointer is outside every list that takes the items, and outside those lists' columns. */
  outside: boolean
  /** The item that it would be dropped on or swapped with, if any. */
  onto: HTMLElement | null
}

/** For the `detail` of an `lv-drag-end` that was a drop: whether the items moved and nobody refused. */
export const dropOutcomes = new WeakMap<DragDetail, Promise<boolean>>()

const lists = new WeakMap<Element, List>()

export function registerList(list: List): void {
  lists.set(list.element, list)
}

/** The list that this element is. */
export function listFor(element: Element | null): List | undefined {
  return element ? lists.get(element) : undefined
}

/** The list that this element is an item of. */
export function listOf(item: Element): List | undefined {
  for (let node = item.parentElement; node; node = node.parentElement) {
    const list = lists.get(node)
    // Two lists can wrap one table: one for its columns, one for its rows.
    if (list?.isItem(item)) return list
  }
}
