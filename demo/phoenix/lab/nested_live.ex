defmodule DemoLab.NestedLive do
  @moduledoc "A LiveView inside `DemoLab.BridgeLive`. It has a bridge of its own unless its id is `bare`."
  use DemoWeb, :live_view

  alias Phoenix.LiveView.Socket

  @impl true
  @spec mount(term(), map(), Socket.t()) :: {:ok, Socket.t()}
  def mount(_params, %{"id" => id, "topic" => topic}, socket) do
    if connected?(socket), do: Demo.Store.subscribe(topic)
    {:ok, assign(socket, id: id, hits: 0, note: "")}
  end

  @impl true
  @spec handle_event(String.t(), map(), Socket.t()) :: {:reply, map(), Socket.t()}
  def handle_event("hit", _payload, socket),
    do: {:reply, %{by: socket.assigns.id}, update(socket, :hits, &(&1 + 1))}

  @impl true
  @spec handle_info(:changed | {:command, map()}, Socket.t()) :: {:noreply, Socket.t()}
  def handle_info({:command, %{"note" => note}}, socket),
    do: {:noreply, assign(socket, note: note)}

  def handle_info(_message, socket), do: {:noreply, socket}

  @impl true
  @spec render(map()) :: Phoenix.LiveView.Rendered.t()
  def render(assigns) do
    ~H"""
    <div id={"#{@id}-root"} phx-hook={@id != "bare" && "LiveBridge"}>
      <output id={"#{@id}-hits"}>{@hits}</output>
      <output id={"#{@id}-note"}>{@note}</output>
      <button id={"#{@id}-button"} lv-on="click->hit">{@id}</button>
      <.live_component :if={@id == "child"} module={DemoLab.Counter} id="inner" />
    </div>
    """
  end
end
