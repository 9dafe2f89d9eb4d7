defmodule DemoWeb.ShoppingListComponent do
  @moduledoc """
  One shopping list. Its handlers only change the store: the parent hears of the change and renders
  both lists in one patch, so neither component needs to know the other.
  """
  use DemoWeb, :live_component

  alias Demo.Shopping
  alias Phoenix.LiveView.Socket

  @impl true
  @spec mount(Socket.t()) :: {:ok, Socket.t()}
  def mount(socket), do: {:ok, assign(socket, name: "", notice: nil)}

  @impl true
  @spec handle_event(String.t(), map(), Socket.t()) ::
          {:noreply, Socket.t()} | {:reply, map(), Socket.t()}
  def handle_event("move", drop, socket) do
    case Shopping.move(socket.assigns.room, drop) do
      {:ok, _lists} -> {:noreply, assign(socket, notice: nil)}
      {:error, reason} -> {:reply, %{error: reason}, assign(socket, notice: reason)}
    end
  end

  def handle_event("type", %{"name" => name}, socket) when is_binary(name) do
    {:noreply, assign(socket, name: name, notice: nil)}
  end

  def handle_event("add", %{"name" => name}, socket) when is_binary(name) do
    case Shopping.add(socket.assigns.room, socket.assigns.list.id, name) do
      {:ok, _lists} -> {:noreply, assign(socket, name: "", notice: nil)}
      {:error, reason} -> {:noreply, assign(socket, notice: reason)}
    end
  end

  def handle_event("toggle", %{"id" => id}, socket) do
    Shopping.toggle(socket.assigns.room, socket.assigns.list.id, id)
    {:noreply, socket}
  end

  def handle_event("remove", %{"id" => id}, socket) do
    Shopping.remove(socket.assigns.room, socket.assigns.list.id, id)
    {:noreply, socket}
  end

  def handle_event("clear", _params, socket) do
    Shopping.clear(socket.assigns.room, socket.assigns.list.id)
    {:noreply, socket}
  end
end
