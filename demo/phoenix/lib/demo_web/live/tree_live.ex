defmodule DemoWeb.TreeLive do
  @moduledoc "Nested lists from one assign, and a palette whose items are copied."
  use DemoWeb, :live_view

  alias Demo.{Menu, Store}
  alias Phoenix.LiveView.Socket

  embed_templates "tree_branch.html"

  @impl true
  @spec mount(map(), map(), Socket.t()) :: {:ok, Socket.t()}
  def mount(params, _session, socket) do
    room = Store.room(params)
    if connected?(socket), do: Store.subscribe(Menu.topic(room))

    {:ok,
     assign(socket, page_title: "Tree", room: room, entries: Menu.entries(room), notice: nil)}
  end

  @impl true
  @spec handle_event(String.t(), map(), Socket.t()) ::
          {:noreply, Socket.t()} | {:reply, map(), Socket.t()}
  def handle_event("drop", drop, socket) do
    case Menu.drop(socket.assigns.room, drop) do
      {:ok, entries} -> {:noreply, assign(socket, entries: entries, notice: nil)}
      {:error, reason} -> {:reply, %{error: reason}, assign(socket, notice: reason)}
    end
  end

  def handle_event("remove", %{"id" => id}, socket) do
    {:ok, entries} = Menu.remove(socket.assigns.room, id)
    {:noreply, assign(socket, entries: entries, notice: nil)}
  end

  @impl true
  @spec handle_info(:changed, Socket.t()) :: {:noreply, Socket.t()}
  def handle_info(:changed, socket) do
    {:noreply, assign(socket, entries: Menu.entries(socket.assigns.room))}
  end

  attr :id, :string, required: true
  attr :label, :string, required: true
  attr :entries, :list, required: true

  @spec tree_branch(map()) :: Phoenix.LiveView.Rendered.t()
  def tree_branch(assigns)
end
