/** The twin of `Demo.Customers`. */
import words from "../../phoenix/priv/customers.json" with { type: "json" }
import type { Params } from "../live/params.js"
import { read, write } from "../store.js"

export const FIELDS = ["name", "address", "zip", "city", "phone", "longitude", "latitude"] as const
export type Field = (typeof FIELDS)[number]
export type Customer = Record<Field, string | number> & { id: number }

const COUNT = 10_000
const ALL = Array.from({ length: COUNT }, (_, index) => generate(index + 1))
const TEXTS = ALL.map(({ name, address, zip, city, phone }) =>
  [name, address, zip, city, phone].join("\n").toLowerCase(),
)

export const topic = (room: string): string => `customers:${room}`
const orderOf = (room: string): Customer[] => read(topic(room), () => ALL)

export function list(
  room: string,
  filter: string,
  field: Field | undefined,
  direction: "asc" | "desc",
): Customer[] {
  const needle = filter.toLowerCase()
  const found = (field ? ALL : orderOf(room)).filter(({ id }) => TEXTS[id - 1]!.includes(needle))
  const sign = direction === "asc" ? 1 : -1
  return field ? found.sort((a, b) => (a[field] < b[field] ? -sign : a[field] > b[field] ? sign : 0)) : found
}

/** Returns the reason when the move is refused. */
export function move(room: string, drop: Params): string | undefined {
  const customer = ALL.find(({ id }) => String(id) === drop.id)
  const others = orderOf(room).filter((other) => other !== customer)
  const next = others.findIndex(({ id }) => String(id) === drop.next)
  const prev = others.findIndex(({ id }) => String(id) === drop.prev)
  if (!customer || (next < 0 && prev < 0)) return "That row or its neighbours are gone."
  write(topic(room), others.toSpliced(next >= 0 ? next : prev + 1, 0, customer))
}

function generate(id: number): Customer {
  const pick = (choices: string[], n: number): string => choices[Math.floor(n) % choices.length]!
  const pad = (number: number, digits: number): string => String(number).padStart(digits, "0")
  const n = (id * 7919) % COUNT
  const name = `${pick(words.adjectives, n)} ${pick(words.animals, n / 25)} ${pick(words.trades, n / 500)}`
  return {
    id,
    name: id === words.markup.id ? words.markup.name : name,
    address: `${((id * 37) % 997) + 1} ${pick(words.streets, id)}`,
    zip: pad((id * 53) % 499, 5),
    city: pick(words.cities, n),
    phone: `(${((id * 131) % 797) + 200}) 555-01${pad(n % 100, 2)}`,
    longitude: (((id * 1_299_709) % 3_600_000) - 1_800_000) / 10_000,
    latitude: (((id * 611_953) % 1_800_000) - 900_000) / 10_000,
  }
}
