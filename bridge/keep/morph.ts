/** One patch of a page that has `lv-keep`. */
import { Steering, type Morph } from "../internals/morph.js"
import type { LiveSocket } from "../internals/socket.js"
import { elementsWithIds, viewContainerOf } from "../internals/tree.js"
import { readAttribute, type WrittenAttributes } from "./attributes.js"
import { Controls } from "./controls.js"
import { protectFocus } from "./focus.js"
import type { ClientRecord } from "./record.js"
import { KEEPS_CHILDREN, keepSettingOf } from "./scope.js"

export class KeepingMorph implements Morph {
  readonly #record: ClientRecord
  readonly #observer: MutationObserver
  readonly #steering = new Steering()
  readonly #controls: Controls
  readonly #restoreFocus: () => void
  /** The elements that keep their children, and those of them whose children this patch updates. */
  readonly #drawing = new Set(document.querySelectorAll(KEEPS_CHILDREN))
  readonly #redrawn: Element[] = []
  readonly #fromServer = new Set<Node>()
  /** The elements with an id that may be their own. */
  #unsureIds: Element[] = []
  /** The element that LiveView is updating, and its new markup. */
  #from?: Element
  #to?: Element

  constructor(record: ClientRecord, observer: MutationObserver, liveSocket: LiveSocket, container: Element) {
    this.#record = record
    this.#observer = observer
    this.#controls = new Controls(record)
    this.#catchUp()
    this.#restoreFocus = protectFocus(this.#steering, liveSocket)
    this.#pairByRenderedIds(container)
    this.#steering.copyLocked((locked) => {
      if (keepSettingOf(locked) || locked.querySelector("[lv-keep]"))
        return () => record.copyAsRendered(locked)
    })
  }

  update(from: Element, to: Element, others: () => void): void {
    this.#catchUp()
    this.#from = from
    this.#to = to
    if (this.#unsureIds.length) this.#settleIds(from, to)
    this.#steering.paired(from)
    if (this.#drawing.size) {
      this.#fromServer.add(from)
      if (this.#drawing.has(from)) this.#keepChildren(from, to)
    }
    const attributes = this.#record.attributesOf(from)
    this.#controls.beforeUpdate(from, to, attributes)
    if (attributes) this.#keepAttributes(attributes, from, to, others)
    else others()
    if (this.#controls.holdsValueOf(from)) this.#holdValue(from, to)
  }

  end(): void {
    this.#catchUp()
    this.#steering.end()
    for (const element of this.#redrawn) {
      this.#record.childrenOf(element).patched((node) => this.#fromServer.has(node))
    }
    this.#restoreFocus()
    this.#controls.followServer()
  }

  /**
   * Sorts the changes since the last update. Those to its element's attributes are LiveView's, as far as they
   * agree with the new markup. The rest are elements' answers to them, and to being inserted.
   */
  #catchUp(): void {
    const changes = this.#observer.takeRecords()
    if (!changes.length) return
    const byClient: MutationRecord[] = []
    for (const change of changes) {
      if (change.attributeName && change.target === this.#from) this.#sortWrite(change.attributeName)
      else byClient.push(change)
    }
    this.#record.note(byClient)
  }

  #sortWrite(name: string): void {
    const from = this.#from!
    if (this.#record.attributesOf(from)?.has(name)) return
    const rendered = readAttribute(this.#to!, name)
    if (readAttribute(from, name) === rendered) this.#controls.serverChanged(from, name, rendered)
    else this.#record.noteAttribute(from, name, rendered)
  }

  #keepAttributes(attributes: WrittenAttributes, from: Element, to: Element, others: () => void): void {
    // A stream takes its items out of the page while it updates them, away from their ancestors' `lv-keep`.
    const setting = to.getAttribute("lv-keep")
    const isStillKept = setting === null ? (keepSettingOf(from) ?? !from.isConnected) : setting !== "none"
    if (!isStillKept) {
      this.#record.forgetAttributes(from)
      others()
      return
    }
    for (const name of attributes.mergeInto(to, others)) {
      this.#controls.serverChanged(from, name, attributes.rendered(name))
    }
  }

  /** Some elements put a new `value` attribute straight into the field that the user is typing in. */
  #holdValue(from: Element, to: Element): void {
    const live = readAttribute(from, "value")
    this.#record.noteAttribute(from, "value", readAttribute(to, "value"))
    if (live === null) to.removeAttribute("value")
    else to.setAttribute("value", live)
  }

  #keepChildren(from: Element, to: Element): void {
    if (!to.matches(KEEPS_CHILDREN)) {
      this.#record.forgetChildren(from)
      return
    }
    const children = this.#record.childrenOf(from).toPatch(to)
    this.#steering.showOnly(from, children ?? [])
    if (!children) {
      to.replaceChildren()
      return
    }
    for (const node of to.childNodes) this.#fromServer.add(node)
    this.#redrawn.push(from)
  }

  #pairByRenderedIds(container: Element): void {
    for (const element of elementsWithIds(container)) {
      const attributes = this.#record.attributesOf(element)
      if (!attributes?.has("id")) continue
      const rendered = attributes.rendered("id") ?? ""
      if (attributes.isUnsure("id")) this.#unsureIds.push(element)
      else if (rendered !== element.id) this.#steering.pairBy(element, rendered)
    }
  }

  /** The first update shows the server's whole markup. An id that is not in it is the element's own. */
  #settleIds(from: Element, to: Element): void {
    const markup = to.getRootNode()
    const view = viewContainerOf(from)
    if (!view || !(markup instanceof DocumentFragment)) return
    for (const element of this.#unsureIds) {
      const isOwn = viewContainerOf(element) === view && !markup.getElementById(element.id)
      if (isOwn && keepSettingOf(element)) this.#steering.pairBy(element, "")
    }
    this.#unsureIds = []
  }
}
