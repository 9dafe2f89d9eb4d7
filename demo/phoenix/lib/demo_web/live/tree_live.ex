defmodule DemoWeb.TreeLive do
  @moduledoc "A file manager: nested lists from one assign, a palette whose items are copied, and a trash."
  use DemoWeb, :live_view

  alias Demo.{Files, Store}
  alias Phoenix.LiveView.Socket

  embed_templates "tree_branch.html"

  @impl true
  @spec mount(map(), map(), Socket.t()) :: {:ok, Socket.t()}
  def mount(params, _session, socket) do
    room = Store.room(params)
    if connected?(socket), do: Store.subscribe(Files.topic(room))

    {:ok,
     assign(socket,
       page_title: "File tree",
       room: room,
       folders: Files.folders(room),
       closed: MapSet.new(["archive"]),
       notice: nil
     )}
  end

  @impl true
  @spec handle_event(String.t(), map(), Socket.t()) ::
          {:noreply, Socket.t()} | {:reply, map(), Socket.t()}
  def handle_event("drop", drop, socket),
    do: answer(socket, Files.drop(socket.assigns.room, drop))

  def handle_event("remove", params, socket),
    do: answer(socket, Files.trash(socket.assigns.room, params["id"]))

  def handle_event("empty", _params, socket),
    do: answer(socket, Files.empty_trash(socket.assigns.room))

  # From a click, or from a drag that rests on an entry. Only now does the browser get the children.
  def handle_event("open", params, socket),
    do: {:noreply, update(socket, :closed, &MapSet.delete(&1, params["id"]))}

  def handle_event("close", params, socket) do
    if Map.has_key?(socket.assigns.folders, params["id"]),
      do: {:noreply, update(socket, :closed, &MapSet.put(&1, params["id"]))},
      else: {:noreply, socket}
  end

  @impl true
  @spec handle_info(:changed, Socket.t()) :: {:noreply, Socket.t()}
  def handle_info(:changed, socket) do
    {:noreply, assign(socket, folders: Files.folders(socket.assigns.room))}
  end

  defp answer(socket, {:ok, folders}),
    do: {:noreply, assign(socket, folders: folders, notice: nil)}

  defp answer(socket, {:error, reason}),
    do: {:reply, %{error: reason}, assign(socket, notice: reason)}

  defp summary(folders, %{kind: "folder", id: id}) do
    case length(folders[id]) do
      1 -> "1 item"
      count -> "#{count} items"
    end
  end

  defp summary(_folders, entry), do: if(entry.locked, do: "locked", else: entry.kind)

  attr :id, :string, required: true
  attr :label, :string, required: true
  attr :folders, :map, required: true
  attr :closed, MapSet, required: true

  @spec tree_branch(map()) :: Phoenix.LiveView.Rendered.t()
  def tree_branch(assigns)
end
