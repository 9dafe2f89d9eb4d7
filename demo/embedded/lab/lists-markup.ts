/** The lists and items of the lists lab. `DemoLab.ListsLive` describes the options. */
import { attrs, html, Raw, type Template, type Value } from "../live/html.js"
import type { Params } from "../live/params.js"
import type { Attributes, Item } from "./lists-state.js"

type Flag = "form" | "bare" | "fade" | "shared" | "views" | "sorted" | "viewer" | "highlight"

export interface Options extends Partial<Record<Flag, string | boolean>> {
  kind?: string
  settle?: string | number
  list?: Attributes
  item?: Attributes
  lists?: Record<string, Attributes>
  items?: Record<string, Attributes>
  content?: Record<string, string>
  wrapper?: Attributes
  html?: string
  slow?: number
  on?: Record<string, Params>
}

/** `JS.transition("leaving", time: 400)`. */
const FADE = JSON.stringify([["transition", { time: 400, transition: [["leaving"], [], []] }]])

export function renderList(name: string, options: Options, items: Value, rest: Attributes = {}): Template {
  const defaults = {
    group: "lab",
    items: ".card",
    "lv-on": "lv-reorder->move",
    settle: options.settle,
    style: "height: 600px",
  }
  const attributes = attrs({ ...defaults, ...options.list, ...options.lists?.[name], ...rest })
  return html`<lv-sortable-list id="${name}" ${attributes}>
    ${items} ${!options.bare && html`<p id="${name}-placeholder">Drop here</p>`}
  </lv-sortable-list>`
}

export function renderItems(items: Item[], options: Options): Template[] {
  const rows = options.sorted ? items.toSorted((one, other) => (one.id < other.id ? -1 : 1)) : items
  return rows.map((item) => renderItem(`item-${item.id}`, item, options))
}

export function renderItem(domId: string, item: Item, options: Options): Template {
  const defaults = {
    class: "card",
    "data-id": item.id,
    "data-position": options.sorted && item.position,
    "phx-remove": options.fade && FADE,
  }
  const attributes = attrs({ ...defaults, ...options.item, ...options.items?.[item.id], ...item.attributes })
  const markup = options.content?.[item.id]
  return html`<div id="${domId}" ${attributes}>${markup ? new Raw(markup) : item.text}</div>`
}
