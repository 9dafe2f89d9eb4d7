defmodule DemoWeb.ItemsLive do
  @moduledoc "A real table whose rows move live in every browser, and whose order is saved with `send-order`."
  use DemoWeb, :live_view

  import DemoWeb.VisitorBadge

  alias Demo.{Items, Store, Visitor}
  alias Phoenix.LiveView.Socket

  @impl true
  @spec mount(map(), map(), Socket.t()) :: {:ok, Socket.t()}
  def mount(params, _session, socket) do
    room = Store.room(params)
    if connected?(socket), do: Store.subscribe(Items.topic(room))

    {:ok,
     socket
     |> assign(
       page_title: "Live drags",
       room: room,
       items: Items.list(room),
       name: "",
       notice: nil
     )
     |> Visitor.join({Demo.PubSub, Items.topic(room)})}
  end

  @impl true
  @spec handle_event(String.t(), map(), Socket.t()) ::
          {:noreply, Socket.t()} | {:reply, map(), Socket.t()}
  def handle_event("type", params, socket) do
    {:noreply, assign(socket, name: if(is_binary(params["name"]), do: params["name"], else: ""))}
  end

  def handle_event("add", params, socket) do
    case Items.add(socket.assigns.room, params["name"], socket.assigns.visitor.label) do
      {:ok, items} -> {:noreply, assign(socket, items: items, name: "", notice: nil)}
      {:error, reason} -> {:noreply, assign(socket, notice: reason)}
    end
  end

  def handle_event("reorder", drop, socket) do
    case Items.reorder(socket.assigns.room, drop["ids"]) do
      {:ok, items} -> {:noreply, assign(socket, items: items, notice: nil)}
      {:error, reason} -> {:reply, %{error: reason}, assign(socket, notice: reason)}
    end
  end

  @impl true
  @spec handle_info(:changed, Socket.t()) :: {:noreply, Socket.t()}
  def handle_info(:changed, socket) do
    {:noreply, assign(socket, items: Items.list(socket.assigns.room))}
  end
end
