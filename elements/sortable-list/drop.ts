import { request, type Reply } from "../../bridge/protocol.js"
import { current, emit } from "../shared/dom.js"
import * as ledger from "../shared/ledger.js"
import { putAt, type Place } from "../shared/lists.js"
import { slide } from "../shared/slide.js"
import { ListModel } from "./model.js"
import { positionOf, reorderDetail, type ReorderDetail } from "./payload.js"

/** Reports a drop, and keeps the item in its new place until the server has had its say. */
export async function submit(item: HTMLElement, place: Place): Promise<boolean> {
  const isDrop = ({ layer }: ledger.Entry): boolean => layer === ledger.DROP
  const from = ledger.view(isDrop, () => positionOf(item))
  if (!from) return false
  const drop = new Drop(item, from.list, place)
  ledger.add(drop)
  const to = ledger.view(isDrop, () => positionOf(item))
  if (to && (to.list !== from.list || to.index !== from.index))
    return drop.send(reorderDetail(item, from, to))
  ledger.remove(drop)
  return false
}

class Drop implements ledger.Entry {
  readonly layer = ledger.DROP
  /** Where the server has the item, as of the last patch and as of the drop. */
  #rendered: string
  readonly #renderedAtDrop: string
  #accepted = false
  #timer?: number

  constructor(
    readonly item: HTMLElement,
    readonly from: ListModel,
    readonly place: Place,
  ) {
    this.#rendered = this.#renderedAtDrop = ledger.view(
      () => false,
      () => this.#locate(),
    )
  }

  async send(detail: ReorderDetail): Promise<boolean> {
    const { cancelled, response } = request(this.from.element, "lv-reorder", detail)
    if (cancelled) this.#release()
    else if (!response) ledger.commit(this)
    if (cancelled || !response) return !cancelled
    const reason = await response.then(
      (reply: Reply) => reply?.error,
      (error: unknown) => (error instanceof Error ? error.message : (error ?? "failed")),
    )
    if (reason == null) {
      this.#accept()
    } else {
      this.#release()
      emit(this.from.element, "lv-reorder-rejected", { ...detail, reason })
    }
    return reason == null
  }

  scope(): Element[] {
    return [this.from.element, this.place.list.element]
  }

  apply(put: ledger.Put): void {
    const item = current(this.item)
    if (item) putAt(put, [item], this.place)
  }

  inspect(): void {
    this.#rendered = this.#locate()
  }

  patched(): void {
    if (this.#accepted && this.#rendered !== this.#renderedAtDrop) this.#release()
  }

  #accept(): void {
    this.#accepted = true
    this.#timer = window.setTimeout(() => this.#release(), this.from.element.settle ?? 1000)
    this.patched()
  }

  #release(): void {
    clearTimeout(this.#timer)
    slide([current(this.item)], this.from.animation, () => ledger.remove(this))
  }

  #locate(): string {
    const item = current(this.item)
    const list = item && ListModel.of(item)
    return list ? `${list.element.id} ${list.items().indexOf(item)}` : ""
  }
}
