import { listOf, type List } from "../shared/lists.js"
import type { LvSortableList } from "./sortable-list.js"

/** Reads a list's attributes and children. It keeps nothing, so a patch takes effect at once. */
export class ListModel implements List {
  constructor(readonly element: LvSortableList) {}

  /** The list that this element is an item of. */
  static of(item: Element): ListModel | undefined {
    return listOf(item) as ListModel | undefined
  }

  get animation(): number {
    return this.element.animation ?? 150
  }

  container(): Element | null {
    const { container } = this.element
    return container ? this.element.querySelector(container) : this.element
  }

  items(): HTMLElement[] {
    return [...(this.container()?.children ?? [])].filter((child): child is HTMLElement =>
      this.#counts(child),
    )
  }

  isItem(node: Element): boolean {
    return node.parentElement === this.container() && this.#counts(node)
  }

  accepts(items: HTMLElement[], from: List): boolean {
    const { group, disabled } = this.element
    if (disabled || items.some((item) => item.contains(this.element))) return false
    return from === this || (!!group && group === (from as ListModel).element.group)
  }

  #counts(child: Element): boolean {
    const { items } = this.element
    return !!child.id && (!items || child.matches(items))
  }
}
