defmodule DemoWeb.ZonesLive do
  @moduledoc "A pool and two drop zones, each a stream. Several plants move at once, and a zone fills up."
  use DemoWeb, :live_view

  alias Demo.{Garden, Store}
  alias Phoenix.LiveView.Socket

  @impl true
  @spec mount(map(), map(), Socket.t()) :: {:ok, Socket.t()}
  def mount(params, _session, socket) do
    room = Store.room(params)
    if connected?(socket), do: Garden.subscribe(room)
    {version, beds} = Garden.plants(room)

    # One DOM id for a plant in every stream is optional: the list follows it by its `data-id`.
    socket =
      Enum.reduce(beds, socket, fn {zone, plants}, socket ->
        socket |> stream_configure(zone, dom_id: &"plant-#{&1.id}") |> stream(zone, plants)
      end)

    {:ok,
     assign(socket,
       page_title: "Zones",
       room: room,
       version: version,
       zones: Garden.zones(),
       counts: Garden.counts(beds),
       notice: nil
     )}
  end

  @impl true
  @spec handle_event(String.t(), map(), Socket.t()) ::
          {:noreply, Socket.t()} | {:reply, map(), Socket.t()}
  def handle_event("move", drop, socket) do
    case Garden.move(socket.assigns.room, drop) do
      {:ok, _garden} -> {:noreply, assign(socket, notice: nil)}
      {:error, reason} -> {:reply, %{error: reason}, assign(socket, notice: reason)}
    end
  end

  @impl true
  @spec handle_info({:moved, Garden.move()}, Socket.t()) :: {:noreply, Socket.t()}
  # A move made between subscribing and reading is in the streams already.
  def handle_info({:moved, move}, socket) when move.version <= socket.assigns.version do
    {:noreply, socket}
  end

  def handle_info({:moved, %{plants: plants, to: to, index: index, counts: counts}}, socket) do
    # `stream_insert` updates an item that the stream already shows, and does not move it.
    socket = Enum.reduce(plants, socket, &stream_delete(&2, &1.zone, &1))

    socket =
      for {plant, at} <- Enum.with_index(plants, index), reduce: socket do
        socket -> stream_insert(socket, to, %{plant | zone: to}, at: at)
      end

    {:noreply, assign(socket, counts: counts)}
  end
end
