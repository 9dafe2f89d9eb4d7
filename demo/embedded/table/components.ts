/** The twin of `DemoWeb.TableComponents`. */
import { attrs, html, link, type Template, type Value } from "../live/html.js"
import type { Customer, Field } from "./customers.js"
import { lastPage, offset, sorted, toPath, type TableParams } from "./params.js"

export interface Column {
  label: string
  hint: string
  class?: string
  cell(row: Customer): Value
}

interface Table {
  id: string
  label: string
  params: TableParams
  rows: Customer[]
  cols: Record<Field, Column>
  handle(row: Customer): Template
  empty: Template
}

const SORTS = { asc: ["ascending", "▲"], desc: ["descending", "▼"] }
const delimit = (number: number): string => String(number).replace(/\B(?=(\d{3})+$)/g, ",")

export function dataTable({ id, label, params, rows, cols, handle, empty }: Table): Template {
  const headers = params.columns.map((field) => {
    const col = cols[field]
    const [sort, indicator] = params.sortField === field ? SORTS[params.sortDirection] : []
    return html`<th
      id="${id}-column-${field}"
      data-id="${field}"
      scope="col"
      ${attrs({ class: col.class, "aria-sort": sort })}
    >
      <a ${link("patch", toPath(sorted(params, field)))} id="${id}-sort-${field}" class="sort">
        ${col.label} <span class="indicator" aria-hidden="true">${indicator}</span>
      </a>
      <lv-tooltip for="${id}-sort-${field}">${col.hint}</lv-tooltip>
    </th>`
  })
  const cell = (row: Customer, field: Field): Template =>
    html`<td data-column="${field}" ${attrs({ class: cols[field].class })}>${cols[field].cell(row)}</td>`
  const body = rows.map(
    (row) =>
      html`<tr id="${id}-${row.id}" data-id="${row.id}">
        <td class="handle-cell">${handle(row)}</td>
        ${params.columns.map((field) => cell(row, field))}
      </tr>`,
  )
  return html`<table id="${id}" aria-label="${label}">
    <thead>
      <tr>
        <td class="handle-cell"></td>
        ${headers}
      </tr>
    </thead>
    <tbody>
      ${body}
      ${
        !rows.length &&
        html`<tr>
          <td class="empty" colspan="${headers.length + 1}">${empty}</td>
        </tr>`
      }
    </tbody>
  </table>`
}

export function pagination(id: string, params: TableParams, total: number): Template {
  const last = lastPage(params, total)
  const from = offset(params)
  const shown = total ? `${delimit(from + 1)}–${delimit(Math.min(from + params.pageSize, total))}` : "0"
  const to = (page: number): Value => link("patch", toPath({ ...params, page }))
  const step = (label: string, page: number): Template => {
    const state =
      page < 1 || page > last ? attrs({ role: "link", "aria-disabled": "true", tabindex: -1 }) : to(page)
    return html`<a id="${id}-${label.toLowerCase()}" ${state}>${label}</a>`
  }
  const numbers = pageWindow(params.page, last).map((page) =>
    page
      ? html`<a
          ${to(page)}
          id="${id}-${page}"
          aria-label="Page ${delimit(page)}"
          ${attrs({ "aria-current": page === params.page && "page" })}
          >${delimit(page)}</a
        >`
      : html`<span aria-hidden="true">…</span>`,
  )
  return html`<nav id="${id}" class="pagination" aria-label="Pages">
    <p class="range" role="status">${shown} of ${delimit(total)}</p>
    ${step("Previous", params.page - 1)}
    <span class="numbers">${numbers}</span>
    ${step("Next", params.page + 1)}
  </nav>`
}

/** `null` is a gap. */
function pageWindow(page: number, last: number): (number | null)[] {
  const run = (from: number, length: number): number[] => Array.from({ length }, (_, index) => from + index)
  if (last <= 7) return run(1, last)
  if (page <= 4) return [...run(1, 5), null, last]
  if (page > last - 4) return [1, null, ...run(last - 4, 5)]
  return [1, null, ...run(page - 1, 3), null, last]
}
