defmodule DemoWeb.ZonesLive do
  @moduledoc """
  Streams. Several plants move at once between a pool and two zones that fill up. Of a long list of
  trays, the page has only those from the index `from` up to `to`.
  """
  use DemoWeb, :live_view

  alias Demo.{Garden, Sowing, Store}
  alias Phoenix.LiveView.Socket

  @page 20
  @limit 60

  @impl true
  @spec mount(map(), map(), Socket.t()) :: {:ok, Socket.t()}
  def mount(params, _session, socket) do
    room = Store.room(params)

    if connected?(socket) do
      Garden.subscribe(room)
      Store.subscribe(Sowing.topic(room))
    end

    {version, beds} = Garden.plants(room)

    # One DOM id for a plant in every stream is optional: the list follows it by its `data-id`.
    socket =
      Enum.reduce(beds, socket, fn {zone, plants}, socket ->
        socket |> stream_configure(zone, dom_id: &"plant-#{&1.id}") |> stream(zone, plants)
      end)

    {:ok,
     socket
     |> stream(:trays, Sowing.trays(room, 0, @page))
     |> assign(
       page_title: "Streams",
       room: room,
       version: version,
       zones: Garden.zones(),
       counts: Garden.counts(beds),
       from: 0,
       to: @page,
       notice: nil
     )}
  end

  @impl true
  @spec handle_event(String.t(), map(), Socket.t()) ::
          {:noreply, Socket.t()} | {:reply, map(), Socket.t()}
  def handle_event("move", drop, socket),
    do: answer(socket, Garden.move(socket.assigns.room, drop))

  def handle_event("move_tray", drop, socket),
    do: answer(socket, Sowing.move(socket.assigns.room, drop))

  def handle_event("later", _params, %{assigns: %{room: room, from: from, to: to}} = socket) do
    further = min(to + @page, Sowing.total())

    {:noreply,
     socket
     |> stream(:trays, Sowing.trays(room, to, further), limit: -@limit)
     |> assign(from: max(from, further - @limit), to: further)}
  end

  def handle_event("earlier", _params, %{assigns: %{room: room, from: from, to: to}} = socket) do
    further = max(from - @page, 0)

    {:noreply,
     socket
     |> stream(:trays, Enum.reverse(Sowing.trays(room, further, from)), at: 0, limit: @limit)
     |> assign(from: further, to: min(to, further + @limit))}
  end

  @impl true
  @spec handle_info(:changed | {:moved, Garden.move()}, Socket.t()) :: {:noreply, Socket.t()}
  def handle_info(:changed, %{assigns: %{room: room, from: from, to: to}} = socket) do
    {:noreply, stream(socket, :trays, Sowing.trays(room, from, to), reset: true)}
  end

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

  defp answer(socket, {:ok, _moved}), do: {:noreply, assign(socket, notice: nil)}

  defp answer(socket, {:error, reason}),
    do: {:reply, %{error: reason}, assign(socket, notice: reason)}
end
