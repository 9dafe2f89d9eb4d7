defmodule DemoWeb.TableLive do
  @moduledoc "A table whose sort, page, filter and column order are in the URL, and whose rows a room shares."
  use DemoWeb, :live_view

  import DemoWeb.TableComponents
  import DemoWeb.VisitorBadge

  alias Demo.{Customers, Store, Visitor}
  alias DemoWeb.TableParams
  alias Phoenix.LiveView.Socket

  @impl true
  @spec mount(map(), map(), Socket.t()) :: {:ok, Socket.t()}
  def mount(params, _session, socket) do
    room = Store.room(params)
    if connected?(socket), do: Store.subscribe(Customers.topic(room))
    socket = Visitor.join(socket, {Demo.PubSub, Customers.topic(room)})
    {:ok, assign(socket, page_title: "Table", room: room)}
  end

  @impl true
  @spec handle_params(map(), String.t(), Socket.t()) :: {:noreply, Socket.t()}
  def handle_params(params, _uri, socket) do
    table = TableParams.parse(params, ~p"/table", Customers.fields())
    {:noreply, socket |> assign(table: table, notice: nil) |> load()}
  end

  @impl true
  @spec handle_event(String.t(), map(), Socket.t()) ::
          {:noreply, Socket.t()} | {:reply, map(), Socket.t()}
  def handle_event("filter", params, %{assigns: %{table: table}} = socket) do
    filtered = TableParams.filter(table, params["filter"])

    # A reconnect sends the form again, which must not lead back to page 1. Refining a filter
    # replaces its history entry, so that Back does not retrace every pause in the typing.
    if filtered.filter == table.filter do
      {:noreply, socket}
    else
      refining? = table.filter != "" and filtered.filter != "" and table.page == 1
      {:noreply, push_patch(socket, to: TableParams.to_path(filtered), replace: refining?)}
    end
  end

  def handle_event("move_column", drop, socket) do
    table = TableParams.reorder(socket.assigns.table, drop["ids"])
    {:noreply, push_patch(socket, to: TableParams.to_path(table))}
  end

  def handle_event("move_row", drop, socket) do
    case move_row(socket.assigns, drop) do
      {:ok, _order} -> {:noreply, socket |> assign(notice: nil) |> load()}
      {:error, reason} -> {:reply, %{error: reason}, assign(socket, notice: reason)}
    end
  end

  @impl true
  @spec handle_info(:changed, Socket.t()) :: {:noreply, Socket.t()}
  def handle_info(:changed, socket), do: {:noreply, load(socket)}

  defp move_row(%{table: %{sort_field: nil}, room: room}, drop), do: Customers.move(room, drop)
  defp move_row(_assigns, _drop), do: {:error, "Rows cannot move while the table is sorted."}

  defp load(%{assigns: %{table: table, room: room}} = socket) do
    customers = Customers.list(room, table.filter, table.sort_field, table.sort_direction)
    total = length(customers)
    table = TableParams.clamp(table, total)
    rows = Enum.slice(customers, TableParams.offset(table), table.page_size)
    assign(socket, table: table, total: total, rows: rows)
  end

  # For a filter that is submitted before the socket connects. The names are listed because an
  # input named "id" or "action", which any URL could ask for, would shadow the form's property.
  defp kept_by_form(table) do
    table
    |> TableParams.to_params()
    |> Map.take(~w(columns page_size room sort_direction sort_field))
    |> Enum.filter(fn {_name, value} -> is_binary(value) end)
  end

  defp degrees(number), do: :erlang.float_to_binary(number, decimals: 4)
end
