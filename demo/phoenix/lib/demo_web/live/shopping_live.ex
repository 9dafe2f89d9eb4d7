defmodule DemoWeb.ShoppingLive do
  @moduledoc "Two lists in one group. Each is a LiveComponent that handles its own events."
  use DemoWeb, :live_view

  alias Demo.{Shopping, Store}
  alias Phoenix.LiveView.Socket

  @impl true
  @spec mount(map(), map(), Socket.t()) :: {:ok, Socket.t()}
  def mount(params, _session, socket) do
    room = Store.room(params)
    if connected?(socket), do: Store.subscribe(Shopping.topic(room))
    {:ok, assign(socket, page_title: "Components", room: room, lists: Shopping.lists(room))}
  end

  @impl true
  @spec handle_info(:changed, Socket.t()) :: {:noreply, Socket.t()}
  def handle_info(:changed, socket) do
    {:noreply, assign(socket, lists: Shopping.lists(socket.assigns.room))}
  end
end
