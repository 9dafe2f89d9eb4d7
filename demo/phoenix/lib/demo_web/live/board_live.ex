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

    {:ok,
     socket
     |> assign(page_title: "Board", room: room, columns: Board.columns(), notice: nil)
     |> Visitor.join(Board.topic(room))
     |> Live.stream_shared(:card, Board.topic(room),
       read: Board.open(room),
       list: :column,
       lists: Board.column_ids(),
       count: :counts
     )}
  end

  @impl true
  @spec handle_event(String.t(), map(), Socket.t()) ::
          {:noreply, Socket.t()} | {:reply, map(), Socket.t()}
  def handle_event("move", drop, socket) do
    case Board.move(socket.assigns.room, drop) do
      {:ok, _cards} -> {:noreply, assign(socket, notice: nil)}
      {:error, reason} -> {:reply, %{error: reason}, assign(socket, notice: reason)}
    end
  end
end
