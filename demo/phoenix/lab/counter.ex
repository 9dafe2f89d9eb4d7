defmodule DemoLab.Counter do
  @moduledoc "A component of `DemoLab.BridgeLive`, with the same controls in place and in a portal."
  use DemoWeb, :live_component

  alias Phoenix.LiveView.Socket

  @impl true
  @spec mount(Socket.t()) :: {:ok, Socket.t()}
  def mount(socket), do: {:ok, assign(socket, hits: 0)}

  @impl true
  @spec handle_event(String.t(), map(), Socket.t()) :: {:reply, map(), Socket.t()}
  def handle_event("hit", _payload, socket),
    do: {:reply, %{by: socket.assigns.id}, update(socket, :hits, &(&1 + 1))}

  @impl true
  @spec render(map()) :: Phoenix.LiveView.Rendered.t()
  def render(assigns) do
    ~H"""
    <div id={@id}>
      <output id={"#{@id}-hits"}>{@hits}</output>
      <button id={"#{@id}-button"} lv-on="click->hit" phx-target={@myself}>{@id}</button>
      <details id={"#{@id}-details"}>
        <summary>More</summary>
      </details>
      <.portal id={"#{@id}-portal"} target="body">
        <details id={"#{@id}-teleported-details"}>
          <summary>More</summary>
        </details>
        <button id={"#{@id}-teleported"} lv-on="click->hit" phx-target={@myself}>{@id}</button>
      </.portal>
    </div>
    """
  end

  # LiveView 1.0 has no portals, and the bridge is tested against it too.
  if not function_exported?(Phoenix.Component, :portal, 1) do
    defp portal(assigns), do: ~H""
  end
end
