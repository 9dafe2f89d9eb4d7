/**
 * Ties a tooltip to its anchor for assistive technology. ARIA needs an id to point at, but LiveView would
 * discard a node whose id it did not render. So the anchor points at a note: a hidden copy of the text, which
 * sits outside the LiveView. An id reaches no further than its shadow root, so each root gets a note.
 */
import { report } from "../../bridge/protocol.js"
import { rootOf } from "../shared/dom.js"
import { mark, unmark } from "../shared/marks.js"
import { anchorOf, isTooltip, sourcesOf } from "./anchors.js"
import { focusChain, innerControlOf } from "./focusable.js"
import { settingOf } from "./settings.js"
import { textOf } from "./text.js"

type Root = Document | ShadowRoot

export class Link {
  static #count = 0
  /** The anchor at the last update. */
  anchor?: Element
  readonly #source: Element
  readonly #id = `lv-tooltip-${++Link.#count}`
  readonly #notes = new Map<Root, HTMLElement>()
  #marked: Element[] = []

  constructor(source: Element) {
    this.#source = source
    // The bridge, which serves `lv-on`, gives the children back. LiveView gives back only their text.
    if (isTooltip(source) && source.closest("[phx-disable-with]:is([phx-click],:not([lv-on]))")) {
      report(
        source,
        "is inside phx-disable-with, which makes its text the label. Put it outside, and use for, or use data-lv-tip.",
      )
    }
  }

  update(): void {
    const source = this.#source
    const text = textOf(source)
    this.anchor = anchorOf(source)
    this.#connect(this.anchor && text ? this.#targetsOn(this.anchor) : [], text)
  }

  remove(): void {
    this.#connect([], "")
  }

  /** An anchor may wrap the control that takes the focus, as a child or in its shadow root. */
  #targetsOn(anchor: Element): Element[] {
    if (settingOf(this.#source, "asLabel")) return [innerControlOf(anchor) ?? anchor]
    if (settingOf(this.#source, "disabled")) return []
    const chain = focusChain(rootOf(anchor))
    const holdsFocus = chain[0] && anchor.contains(chain[0])
    const hasItsOwn = chain.some((element) => element !== anchor && sourcesOf(element).length > 0)
    const control = holdsFocus && !hasItsOwn ? chain.at(-1) : innerControlOf(anchor)
    return control ? [anchor, control] : [anchor]
  }

  #connect(targets: Element[], text: string): void {
    const roots = targets.map(rootOf)
    for (const element of this.#marked) {
      if (!targets.includes(element)) unmark(element, this)
    }
    for (const [root, note] of this.#notes) {
      if (roots.includes(root)) continue
      note.remove()
      this.#notes.delete(root)
    }
    for (const root of roots) this.#writeNote(root, text)
    const attribute = settingOf(this.#source, "asLabel") ? "aria-labelledby" : "aria-describedby"
    for (const element of targets) mark(element, this, { [attribute]: [this.#id] })
    this.#marked = targets
  }

  #writeNote(root: Root, text: string): void {
    const note = this.#notes.get(root) ?? this.#createNote()
    this.#notes.set(root, note)
    if (note.textContent !== text) note.textContent = text
    if (note.getRootNode() === root) return
    const parent = root instanceof Document ? root.body : root
    parent.append(note)
  }

  #createNote(): HTMLElement {
    const note = document.createElement("span")
    note.id = this.#id
    note.hidden = true
    // Any `display` in the page's rules would beat `hidden`.
    note.style.display = "none"
    return note
  }
}
