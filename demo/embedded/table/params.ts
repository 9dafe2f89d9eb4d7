/** The twin of `DemoWeb.TableParams`. */
import { isRecord, type Params } from "../live/params.js"
import { FIELDS, type Field } from "./customers.js"

export interface TableParams {
  columns: Field[]
  sortField?: Field
  sortDirection: "asc" | "desc"
  page: number
  pageSize: number
  filter: string
  other: Params
}

const PAGE_SIZE = 10

export function parse({
  sort_field,
  sort_direction,
  page,
  page_size,
  filter,
  columns,
  ...other
}: Params): TableParams {
  return {
    columns: columnsOf(text(columns).split(",")),
    sortField: fieldOf(sort_field),
    sortDirection: /^desc/i.test(text(sort_direction)) ? "desc" : "asc",
    page: count(page, 1),
    pageSize: Math.min(count(page_size, PAGE_SIZE), 100),
    filter: filterText(filter),
    other,
  }
}

export const lastPage = ({ pageSize }: TableParams, total: number): number =>
  Math.max(Math.ceil(total / pageSize), 1)
export const offset = ({ page, pageSize }: TableParams): number => (page - 1) * pageSize

export function sorted(table: TableParams, sortField?: Field): TableParams {
  const flip = table.sortField === sortField && table.sortDirection === "asc"
  return { ...table, sortField, sortDirection: flip ? "desc" : "asc", page: 1 }
}

export function filtered(table: TableParams, value: unknown): TableParams {
  return { ...table, filter: filterText(value), page: 1 }
}

export function reordered(table: TableParams, names: unknown): TableParams {
  return { ...table, columns: columnsOf([names].flat()) }
}

export function toParams(table: TableParams): Params {
  const own = {
    sort_field: table.sortField,
    sort_direction: table.sortField && table.sortDirection,
    page: table.page !== 1 && String(table.page),
    page_size: table.pageSize !== PAGE_SIZE && String(table.pageSize),
    filter: table.filter,
    columns: table.columns.join() !== FIELDS.join() && table.columns.join(),
  }
  return { ...table.other, ...Object.fromEntries(Object.entries(own).filter(([, value]) => value)) }
}

export function toPath(table: TableParams): string {
  const query = encode(toParams(table)).join("&")
  return query ? `/table?${query}` : "/table"
}

/** As `Plug.Conn.Query.encode/1` does it. */
function encode(value: unknown, name?: string): string[] {
  const escape = (part: string): string => new URLSearchParams({ "": part }).toString().slice(1)
  if (Array.isArray(value)) return value.flatMap((item) => encode(item, `${name}[]`))
  if (!isRecord(value)) return [`${name}=${escape(String(value))}`]
  return Object.keys(value)
    .sort()
    .flatMap((key) => encode(value[key], name === undefined ? escape(key) : `${name}[${escape(key)}]`))
}

function columnsOf(names: unknown[]): Field[] {
  return [...new Set([...names.flatMap((name) => fieldOf(name) ?? []), ...FIELDS])]
}

function fieldOf(value: unknown): Field | undefined {
  return FIELDS.find((field) => field === text(value).toLowerCase())
}

function count(value: unknown, fallback: number): number {
  const number = parseFloat(text(value).slice(0, 20))
  return Number.isFinite(number) && number >= 1 ? Math.trunc(number) : fallback
}

function filterText(value: unknown): string {
  return [...text(value)].slice(0, 100).join("").trim()
}

function text(value: unknown): string {
  if (Array.isArray(value)) return text(value.at(-1))
  return typeof value === "string" ? value.replace(/\p{Cc}/gu, " ").trim() : ""
}
