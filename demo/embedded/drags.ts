/** The twins of `Demo.Visitor`, `LvElements.Live.relay_drags/3` and `DemoWeb.VisitorBadge`. */
import { html, type Template } from "./live/html.js"
import type { Params } from "./live/params.js"
import type { Socket } from "./live/view.js"

export interface Visitor {
  label: string
  color: string
}

/** What a topic's subscribers get: a step of someone's drag. */
export interface Relayed {
  drag: Params
}

const COLORS = Object.entries({
  Amber: "#b45309",
  Teal: "#0f766e",
  Rose: "#e11d48",
  Blue: "#2563eb",
  Green: "#15803d",
  Violet: "#7c3aed",
  Pink: "#c026d3",
})
const ANIMALS = "Otter Heron Lynx Badger Finch Marten Gecko Ibex Puffin Stoat Wren".split(" ")
let turn = 0

/** Visitors take the colours in turn, so two who arrive together never share one. */
export function newVisitor(): Visitor {
  const [shade, color] = COLORS[turn++ % COLORS.length]!
  return { label: `${shade} ${ANIMALS[Math.floor(Math.random() * ANIMALS.length)]}`, color }
}

export function renderVisitor(visitor?: Visitor): Template | undefined {
  return (
    visitor &&
    html`<span id="visitor"
      >Others see you as <b class="visitor" style="background: ${visitor.color}">${visitor.label}</b></span
    >`
  )
}

const isId = (value: unknown): boolean => typeof value === "string" && Buffer.byteLength(value) <= 200
const isPlace = (value: unknown): boolean => value == null || isId(value)

const CHECKS: Record<string, (value: unknown) => boolean> = {
  drag: isId,
  seq: (seq) => Number.isInteger(seq) && Number(seq) >= 0 && Number(seq) <= 1e9,
  phase: (phase) => ["start", "move", "end", "cancel"].includes(phase as string),
  id: isId,
  list: isPlace,
  next: isPlace,
  prev: isPlace,
  onto: isPlace,
  items: (ids) => ids === undefined || (Array.isArray(ids) && ids.length <= 200 && ids.every(isId)),
  copy: (copy) => copy === undefined || typeof copy === "boolean",
}

/** Sends the known keys of a valid `lv-drag` payload, under the visitor's name, to the topic's other subscribers. */
export function relay(socket: Socket, topic: string, visitor: Visitor, payload: Params): void {
  if (!Object.entries(CHECKS).every(([key, valid]) => valid(payload[key]))) return
  const known = Object.entries(payload).filter(([key]) => Object.hasOwn(CHECKS, key))
  socket.broadcastFrom(topic, { drag: { ...Object.fromEntries(known), ...visitor } } satisfies Relayed)
}
