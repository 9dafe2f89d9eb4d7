defmodule DemoWeb.TableComponents do
  @moduledoc "A table, its sort links and its pagination. All are plain HTML over a `DemoWeb.TableParams`."
  use Phoenix.Component

  alias DemoWeb.TableParams

  @doc """
  A table with its columns in the order that the URL gives. Header cells and rows have the `id` and
  `data-id` that an `<lv-sortable-list>` round the table needs.
  """
  attr :id, :string, required: true
  attr :label, :string, required: true, doc: "the table's accessible name"
  attr :params, TableParams, required: true
  attr :rows, :list, required: true, doc: "maps or structs with an `:id`"

  slot :col, required: true, doc: "a cell's content, given the row" do
    attr :field, :atom, required: true
    attr :label, :string, required: true
    attr :hint, :string, doc: "the header's tooltip"
    attr :class, :string
  end

  slot :handle, doc: "a first cell, given the row. Its column does not move"
  slot :empty, doc: "shown when there are no rows"

  @spec data_table(map()) :: Phoenix.LiveView.Rendered.t()
  def data_table(assigns) do
    ~H"""
    <table id={@id} aria-label={@label}>
      <thead>
        <tr>
          <td :if={@handle != []} class="handle-cell"></td>
          <th
            :for={col <- in_order(@col, @params)}
            id={"#{@id}-column-#{col.field}"}
            data-id={col.field}
            scope="col"
            class={col[:class]}
            aria-sort={aria_sort(@params, col.field)}
          >
            <.sort_link id={"#{@id}-sort-#{col.field}"} params={@params} field={col.field}>
              {col.label}
            </.sort_link>
            <lv-tooltip :if={col[:hint]} for={"#{@id}-sort-#{col.field}"}>{col.hint}</lv-tooltip>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr :for={row <- @rows} id={"#{@id}-#{row.id}"} data-id={row.id}>
          <td :if={@handle != []} class="handle-cell">{render_slot(@handle, row)}</td>
          <td :for={col <- in_order(@col, @params)} data-column={col.field} class={col[:class]}>
            {render_slot(col, row)}
          </td>
        </tr>
        <tr :if={@rows == [] and @empty != []}>
          <td class="empty" colspan={length(@col) + length(@handle)}>{render_slot(@empty)}</td>
        </tr>
      </tbody>
    </table>
    """
  end

  @doc "A patch link that sorts by a field, and flips the direction on a second click."
  attr :params, TableParams, required: true
  attr :field, :atom, required: true
  attr :rest, :global
  slot :inner_block, required: true

  @spec sort_link(map()) :: Phoenix.LiveView.Rendered.t()
  def sort_link(assigns) do
    ~H"""
    <.link patch={@params |> TableParams.sort(@field) |> TableParams.to_path()} class="sort" {@rest}>
      {render_slot(@inner_block)}
      <span class="indicator" aria-hidden="true">{indicator(@params, @field)}</span>
    </.link>
    """
  end

  @doc ~s(The range on show, such as "11–20 of 10,000", and links to other pages.)
  attr :id, :string, required: true
  attr :params, TableParams, required: true, doc: "after `DemoWeb.TableParams.clamp/2`"
  attr :total, :integer, required: true

  @spec pagination(map()) :: Phoenix.LiveView.Rendered.t()
  def pagination(assigns) do
    assigns = assign(assigns, last: TableParams.last_page(assigns.params, assigns.total))

    ~H"""
    <nav id={@id} class="pagination" aria-label="Pages">
      <p class="range" role="status">{range(@params, @total)}</p>
      <.step id={"#{@id}-previous"} params={@params} to={@params.page > 1 && @params.page - 1}>
        Previous
      </.step>
      <span class="numbers">
        <%= for page <- window(@params.page, @last) do %>
          <span :if={page == :gap} aria-hidden="true">…</span>
          <.link
            :if={page != :gap}
            id={"#{@id}-#{page}"}
            patch={TableParams.to_path(%{@params | page: page})}
            aria-label={"Page #{delimit(page)}"}
            aria-current={page == @params.page && "page"}
          >{delimit(page)}</.link>
        <% end %>
      </span>
      <.step id={"#{@id}-next"} params={@params} to={@params.page < @last && @params.page + 1}>
        Next
      </.step>
    </nav>
    """
  end

  attr :id, :string, required: true
  attr :params, TableParams, required: true
  attr :to, :any, required: true, doc: "a page, or `false` at either end"
  slot :inner_block, required: true

  # The disabled link has the same id and can hold the focus, which so survives reaching the end.
  defp step(assigns) do
    ~H"""
    <.link :if={@to} id={@id} patch={TableParams.to_path(%{@params | page: @to})}>
      {render_slot(@inner_block)}
    </.link>
    <a :if={!@to} id={@id} role="link" aria-disabled="true" tabindex="-1">{render_slot(@inner_block)}</a>
    """
  end

  @doc "The first page, the last, and those round the current one: seven places at most."
  @spec window(pos_integer(), pos_integer()) :: [pos_integer() | :gap]
  def window(_page, last) when last <= 7, do: Enum.to_list(1..last)
  def window(page, last) when page <= 4, do: [1, 2, 3, 4, 5, :gap, last]
  def window(page, last) when page > last - 4, do: [1, :gap | Enum.to_list((last - 4)..last)]
  def window(page, last), do: [1, :gap, page - 1, page, page + 1, :gap, last]

  defp in_order(cols, params) do
    Enum.sort_by(cols, fn col -> Enum.find_index(params.columns, &(&1 == col.field)) end)
  end

  defp aria_sort(%{sort_field: field, sort_direction: :asc}, field), do: "ascending"
  defp aria_sort(%{sort_field: field, sort_direction: :desc}, field), do: "descending"
  defp aria_sort(_params, _field), do: nil

  defp indicator(%{sort_field: field, sort_direction: :asc}, field), do: "▲"
  defp indicator(%{sort_field: field, sort_direction: :desc}, field), do: "▼"
  defp indicator(_params, _field), do: nil

  defp range(_params, 0), do: "0 of 0"

  defp range(params, total) do
    offset = TableParams.offset(params)

    "#{delimit(offset + 1)}–#{delimit(min(offset + params.page_size, total))} of #{delimit(total)}"
  end

  defp delimit(number), do: String.replace("#{number}", ~r/\B(?=(\d{3})+$)/, ",")
end
