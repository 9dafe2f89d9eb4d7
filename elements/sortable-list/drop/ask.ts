/** Asks the page, and through it the server, about a drop, and passes the answer on to what holds it. */
import { askFacts, request, type Reply } from "../../../bridge/protocol.js"
import { current, emit, rootOf } from "../../shared/dom.js"
import { announce } from "../a11y/announce.js"
import type { ListModel } from "../model/list.js"
import { Drop } from "./drop.js"
import { MoveHold, type Hold } from "./holds.js"

export interface Question {
  from: ListModel
  type: "lv-reorder" | "lv-drop"
  detail: object
  /** The items that it is about. */
  items: HTMLElement[]
  /** What shows the result meanwhile: two for a swap, and none for a copy that is dropped on an item. */
  holds: Hold[]
  /** Runs when the result shows, just before the question is put. */
  shown(): void
}

/** Resolves to whether nobody refused. */
export async function ask({ from, type, detail, items, holds, shown }: Question): Promise<boolean> {
  const { element } = from
  const facts = askFacts()
  const drops: Drop[] = []
  for (const hold of holds) drops.push(new Drop(hold, drops[0]))
  shown()
  const ownReply = facts.nextReply()
  const { cancelled, response = cancelled ? undefined : unconnected(element) } = request(
    element,
    type,
    detail,
  )
  if (!cancelled && !response) {
    keepUnasked(drops)
    return true
  }
  void ownReply.then((reply) => drops.forEach((drop) => (drop.reply = reply)))
  const reason = cancelled ? "" : await refusalIn(response!)
  if (reason === null || reason === undefined) {
    // A push that is debounced, or an answer that is not LiveView's, has no number of its own.
    const lastReply = facts.lastReply()
    const reply = (await ownReply) ?? lastReply
    for (const drop of drops) drop.accept(reply)
    return true
  }
  for (const drop of drops.toReversed()) drop.refuse()
  announce(from, "rejected", { items, reason })
  if (!cancelled) emit(current(element) ?? element, `${type}-rejected`, { ...detail, reason })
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
function keepUnasked(drops: Drop[]): void {
  const [first] = drops
  // Only the server can make a copy, or say what a drop on an item does.
  if (!(first?.hold instanceof MoveHold)) return first?.refuse()
  const facts = askFacts()
  const accept = (reply: number, settle?: number): void => drops.forEach((drop) => drop.accept(reply, settle))
  for (const { hold } of drops) hold.unasked = true
  const field = fieldOf(first.hold.nodes[0]!)
  const form = field?.form
  const sendsChanges = form && [form, field].some((node) => node.hasAttribute("phx-change"))
  const awaitReply = async ({ target }: Event): Promise<void> => {
    const reply = target === current(form!) && (await facts.nextReply())
    if (reply) accept(reply)
  }
  // LiveView reads a form just before it pushes it, whenever a debounce lets it.
  if (sendsChanges) rootOf(form).addEventListener("formdata", awaitReply, { signal: first.signal })
  if (form) field.dispatchEvent(new Event("input", { bubbles: true }))
  if (!sendsChanges) accept(facts.lastArrival(), 0)
}

function fieldOf(item: Element): HTMLInputElement | null {
  return item.querySelector("input[type=hidden][name]") ?? item.querySelector("input,select,textarea")
}
