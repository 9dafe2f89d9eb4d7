/** Tells the page, and through it the server, of a drop. */
import { askFacts, request, type Reply } from "../../../bridge/protocol.js"
import { current, emit, rootOf } from "../../shared/dom.js"
import { afterDrops } from "../../shared/ledger.js"
import { announce } from "../a11y/announce.js"
import { inertCopy } from "../look/copy.js"
import { idOf, type ListModel } from "../model/list.js"
import { indexOfGap, placeAt, type Place } from "../model/place.js"
import { Drop } from "./drop.js"
import { CopyHold, MoveHold, StreamHold, type Hold } from "./holds.js"
import { positionOf, reorderDetail, type ReorderDetail } from "./payload.js"

/**
 * Reports a drop of `items`, of which `item` was held. Resolves to whether they moved and nobody refused.
 * `pagedOut` is where the items were, when a stream has since taken them out of the page.
 */
export async function submit(
  item: HTMLElement,
  items: HTMLElement[],
  shown: Place,
  pagedOut?: Place,
): Promise<boolean> {
  const { list } = shown
  const { from, others } = afterDrops(() => ({
    from: positionOf(item) ?? (pagedOut && { list: pagedOut.list, index: pagedOut.index, ids: [] }),
    others: list.items().filter((other) => !items.includes(other)),
  }))
  if (!from) return false
  const moved = items.map(idOf)
  const ids = others.map(idOf)
  const index = indexOfGap(shown, ids)
  ids.splice(index, 0, ...moved)
  announce(list, "dropped", items, index, ids.length)
  if (list === from.list && ids.every((id, at) => id === from.ids[at])) return false
  const hold = holdFor(from.list, { ...placeAt(list, others, index), early: shown.early }, items)
  hold.pagedOut = !!pagedOut
  return ask(hold, reorderDetail(item, moved, from, { list, ids, index }))
}

function holdFor(from: ListModel, place: Place, items: HTMLElement[]): Hold {
  if (from.pull === "copy") return new CopyHold(from, place, items.map(inertCopy))
  return from.isStream && place.list.isStream
    ? new StreamHold(from, place, items)
    : new MoveHold(from, place, items)
}

async function ask(hold: Hold, detail: ReorderDetail): Promise<boolean> {
  const { element } = hold.from
  const facts = askFacts()
  const drop = new Drop(hold)
  const ownReply = facts.nextReply()
  const { cancelled, response = unconnected(element) } = request(element, "lv-reorder", detail)
  if (!cancelled && !response) {
    keepUnasked(drop, hold)
    return true
  }
  const reason = cancelled ? "" : await refusalIn(response!)
  if (reason === null || reason === undefined) {
    // A push that is debounced, or an answer that is not LiveView's, has no number of its own.
    const lastReply = facts.lastReply()
    drop.accept((await ownReply) ?? lastReply)
    return true
  }
  drop.refuse()
  announce(hold.from, "rejected", hold.nodes, 0, 0, reason)
  if (!cancelled) emit(current(element) ?? element, "lv-reorder-rejected", { ...detail, reason })
  return false
}

/** Before its first connection a LiveView hears nothing, and then it renders its own order over the drop. */
function unconnected(element: Element): Promise<Reply> | undefined {
  const lost = askFacts().isJoining(element) && !element.closest("[phx-update=ignore]")
  return lost ? Promise.reject(new Error("disconnected")) : undefined
}

function refusalIn(response: Promise<Reply>): Promise<unknown> {
  return response.then(
    (reply) => reply?.error,
    (error: unknown) => (error instanceof Error ? error.message : (error ?? "failed")),
  )
}

/** Nobody answers. In a form the order is a value, and the reply to the `phx-change` that carries it is the answer. */
function keepUnasked(drop: Drop, hold: Hold): void {
  if (hold instanceof CopyHold) return drop.refuse()
  hold.unasked = true
  const facts = askFacts()
  const [item] = hold.nodes
  const field =
    item!.querySelector<HTMLInputElement>("input[type=hidden][name]") ??
    item!.querySelector<HTMLInputElement>("input,select,textarea")
  const form = field?.form
  const sendsChanges = form && [form, field].some((node) => node.hasAttribute("phx-change"))
  const awaitReply = async ({ target }: Event): Promise<void> => {
    const reply = target === current(form!) && (await facts.nextReply())
    if (reply) drop.accept(reply)
  }
  // LiveView reads a form just before it pushes it, whenever a debounce lets it.
  if (sendsChanges) rootOf(form).addEventListener("formdata", awaitReply, { signal: drop.signal })
  if (form) field.dispatchEvent(new Event("input", { bubbles: true }))
  if (!sendsChanges) drop.accept(facts.lastArrival(), 0)
}
