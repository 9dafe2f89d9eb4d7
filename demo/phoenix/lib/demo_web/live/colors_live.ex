defmodule DemoWeb.ColorsLive do
  @moduledoc "Tooltips: many at once, in every placement, changed while open, and loaded on demand."
  use DemoWeb, :live_view

  alias Demo.{Colors, Store}
  alias Phoenix.LiveView.Socket

  @placements for side <- ~w(top right bottom left),
                  edge <- ["-start", "", "-end"],
                  do: side <> edge

  @impl true
  @spec mount(map(), map(), Socket.t()) :: {:ok, Socket.t()}
  def mount(params, _session, socket) do
    {:ok,
     socket
     |> assign(page_title: "Tooltips", room: Store.room(params), colors: Colors.all())
     |> assign(placements: @placements, distance: 8, arrow: true)
     |> pick(Colors.get("tomato"))}
  end

  @impl true
  @spec handle_event(String.t(), map(), Socket.t()) :: {:noreply, Socket.t()}
  def handle_event("pick", params, socket) do
    {:noreply, pick(socket, Colors.get(params["name"]) || socket.assigns.color)}
  end

  def handle_event("next", _params, socket) do
    {:noreply, pick(socket, Colors.next(socket.assigns.color))}
  end

  def handle_event("load", _params, socket) do
    {:noreply, assign(socket, contrast: Colors.contrast(socket.assigns.color))}
  end

  def handle_event("configure", params, socket) do
    distance = Enum.find(0..24, socket.assigns.distance, &(to_string(&1) == params["distance"]))
    {:noreply, assign(socket, distance: distance, arrow: params["arrow"] == "on")}
  end

  # A contrast tooltip that is still open must not go back to "Loading".
  defp pick(socket, color) do
    assign(socket, color: color, contrast: socket.assigns[:contrast] && Colors.contrast(color))
  end
end
