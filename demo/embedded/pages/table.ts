import { renderVisitor } from "../drags.js"
import { attrs, html, link, type Template } from "../live/html.js"
import type { Params } from "../live/params.js"
import { dataTable, pagination, type Column } from "../table/components.js"
import { list, move, topic, type Customer, type Field } from "../table/customers.js"
import { filtered, lastPage, offset, parse, reordered, sorted, toParams, toPath } from "../table/params.js"
import { handle } from "./buttons.js"
import { Page } from "./page.js"

const clipped = (text: string | number): Template =>
  html`<span class="clip">${text}</span> <lv-tooltip when-truncated>${text}</lv-tooltip>`
const degrees = (number: string | number): string => Number(number).toFixed(4)

const COLUMNS: Record<Field, Column> = {
  name: { label: "Name", hint: "The name on the invoice", cell: ({ name }) => clipped(name) },
  address: { label: "Address", hint: "Where deliveries go", cell: ({ address }) => clipped(address) },
  zip: { label: "Zip", hint: "The postal code", cell: ({ zip }) => zip },
  city: { label: "City", hint: "The nearest town", cell: ({ city }) => city },
  phone: { label: "Phone", hint: "The front desk", cell: ({ phone }) => phone },
  longitude: {
    label: "Longitude",
    hint: "Degrees east of Greenwich",
    class: "number",
    cell: ({ longitude }) => degrees(longitude),
  },
  latitude: {
    label: "Latitude",
    hint: "Degrees north of the equator",
    class: "number",
    cell: ({ latitude }) => degrees(latitude),
  },
}
const KEPT_BY_FORM = ["columns", "page_size", "room", "sort_direction", "sort_field"]

/** The twin of `DemoWeb.TableLive`. */
export class TableLive extends Page {
  protected readonly name = "table"
  #table = parse({})
  #rows: Customer[] = []
  #total = 0

  protected override get topic(): string {
    return topic(this.room)
  }

  override mount(params: Params): void {
    super.mount(params)
    this.subscribe(() => this.#load())
  }

  override handleParams(params: Params): void {
    this.#table = parse(params)
    this.notice = ""
    this.#load()
  }

  override handleEvent(event: string, payload: Params): Params | void {
    switch (event) {
      case "filter":
        return this.#filter(payload.filter)
      case "move_column":
        return this.socket.pushPatch(toPath(reordered(this.#table, payload.ids)))
      case "move_row":
        this.notice = this.#table.sortField
          ? "Rows cannot move while the table is sorted."
          : (move(this.room, payload) ?? "")
        return this.notice ? { error: this.notice } : this.#load()
      case "drag":
        return this.relay(payload)
    }
  }

  #filter(value: unknown): void {
    const { filter, page } = this.#table
    const next = filtered(this.#table, value)
    if (next.filter !== filter)
      this.socket.pushPatch(toPath(next), { replace: !!filter && !!next.filter && page === 1 })
  }

  #load(): void {
    const params = this.#table
    const customers = list(this.room, params.filter, params.sortField, params.sortDirection)
    this.#total = customers.length
    params.page = Math.min(params.page, lastPage(params, this.#total))
    this.#rows = customers.slice(offset(params), offset(params) + params.pageSize)
  }

  protected content(): Template {
    return html`<h1>Customers</h1>
      <p class="lead">
        Click a header to sort, or drag it aside. Drag a row by its handle, and other windows see it.
        ${renderVisitor(this.visitor)}
      </p>
      ${this.#renderToolbar()} ${this.#renderGrid()} ${pagination("pages", this.#table, this.#total)}`
  }

  #renderToolbar(): Template {
    const params = toParams(this.#table)
    const kept = KEPT_BY_FORM.filter((name) => typeof params[name] === "string").map(
      (name) => html`<input type="hidden" name="${name}" value="${String(params[name])}" />`,
    )
    const clear = html`<p class="count">
      <a ${link("patch", toPath(sorted(this.#table)))} id="clear-sort">Clear the sort</a> to reorder rows.
    </p>`
    return html`<div class="toolbar">
      <form id="search" role="search" action="/table" phx-change="filter" phx-submit="filter">
        <input
          id="filter"
          class="input"
          type="search"
          name="filter"
          value="${this.#table.filter}"
          maxlength="100"
          autocomplete="off"
          placeholder="Filter by name, address or phone"
          aria-label="Filter customers"
          phx-debounce="250"
          phx-hook="FollowHistory"
        />
        ${kept}
      </form>
      ${this.#table.sortField && clear} ${this.renderNotice()}
    </div>`
  }

  #renderGrid(): Template {
    const params = this.#table
    const disabled = attrs({ disabled: !!params.sortField })
    const customers = dataTable({
      id: "customers",
      label: "Customers",
      params,
      rows: this.#rows,
      cols: COLUMNS,
      handle: ({ name }) => handle(String(name), { disabled: !!params.sortField }),
      empty: html`No customer matches “${params.filter}”.
        <a ${link("patch", toPath(filtered(params, "")))} id="clear-filter">Clear the filter</a>`,
    })
    return html`<div
      id="grid"
      class="grid"
      phx-hook="LiveBridge"
      lv-hooks="CellsFollow MarkMatches"
      data-filter="${params.filter}"
    >
      <lv-sortable-list
        id="columns"
        container="thead tr"
        items="th"
        orientation="horizontal"
        send-order
        lv-on="lv-reorder->move_column"
      >
        <lv-drag-highlight
          lv-on="lv-drag->drag"
          lv-handle="drag->show()"
          preview="${params.sortField ? "none" : "move"}"
        >
          <lv-sortable-list
            id="rows"
            container="tbody"
            items="[data-id]"
            handle=".handle"
            ${disabled}
            lv-on="lv-reorder->move_row"
          >
            ${customers}
          </lv-sortable-list>
        </lv-drag-highlight>
      </lv-sortable-list>
    </div>`
  }
}
