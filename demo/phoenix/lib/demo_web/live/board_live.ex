defmodule DemoWeb.BoardLive do
  @moduledoc "A board that every browser shares, with all three elements under one `LiveBridge`."
  use DemoWeb, :live_view

  import DemoWeb.VisitorBadge

  alias Demo.{Board, Store, Visitor}
  alias LvElements.Live
  alias Phoenix.LiveView.Socket

  @impl true
  @spec mount(map(), map(), Socket.t()) :: {:ok, Socket.t()}
  def mount(params, _session, socket) do
    room = Store.room(params)
    if connected?(socket), do: Store.subscribe(Board.columns_topic(room))
    cards = Board.open(room)

    {:ok,
     socket
     |> assign(page_title: "Board", room: room, columns: Board.columns(room), notice: nil)
     |> Visitor.join(Board.topic(room))
     |> Live.stream_shared(:card, Board.topic(room),
       read: cards,
       list: :column,
       lists: Board.column_ids(),
       count: :counts
     )}
  end

  @impl true
  @spec handle_event(String.t(), map(), Socket.t()) ::
          {:noreply, Socket.t()} | {:reply, map(), Socket.t()}
  def handle_event("move", drop, socket),
    do: answer(socket, Board.move(socket.assigns.room, drop))

  def handle_event("move_column", drop, socket),
    do: answer(socket, Board.move_column(socket.assigns.room, drop))

  @impl true
  @spec handle_info(:changed, Socket.t()) :: {:noreply, Socket.t()}
  def handle_info(:changed, socket) do
    {:noreply, assign(socket, columns: Board.columns(socket.assigns.room))}
  end

  defp answer(socket, {:ok, _moved}), do: {:noreply, assign(socket, notice: nil)}

  defp answer(socket, {:error, reason}),
    do: {:reply, %{error: reason}, assign(socket, notice: reason)}
end
