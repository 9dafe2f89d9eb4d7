defmodule DemoWeb.BoardLive do
  @moduledoc "A board that every browser shares, with all three elements under one `LiveBridge`."
  use DemoWeb, :live_view

  import DemoWeb.VisitorBadge

  alias Demo.{Board, Store, Visitor}
  alias Phoenix.LiveView.Socket

  @impl true
  @spec mount(map(), map(), Socket.t()) :: {:ok, Socket.t()}
  def mount(params, _session, socket) do
    room = Store.room(params)
    if connected?(socket), do: Store.subscribe(Board.topic(room))

    {:ok,
     socket
     |> assign(page_title: "Board", room: room, columns: Board.columns(room), notice: nil)
     |> Visitor.join({Demo.PubSub, Board.topic(room)})}
  end

  @impl true
  @spec handle_event(String.t(), map(), Socket.t()) ::
          {:noreply, Socket.t()} | {:reply, map(), Socket.t()}
  def handle_event("move", drop, socket) do
    case Board.move(socket.assigns.room, drop) do
      {:ok, columns} -> {:noreply, assign(socket, columns: columns, notice: nil)}
      {:error, reason} -> {:reply, %{error: reason}, assign(socket, notice: reason)}
    end
  end

  @impl true
  @spec handle_info(:changed, Socket.t()) :: {:noreply, Socket.t()}
  def handle_info(:changed, socket) do
    {:noreply, assign(socket, columns: Board.columns(socket.assigns.room))}
  end
end
