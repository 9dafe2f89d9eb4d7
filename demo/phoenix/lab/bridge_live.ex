defmodule DemoLab.BridgeLive do
  @moduledoc """
  What `DemoLab.StageLive` cannot render: components, portals, a stream, and nested and sticky LiveViews.

  Whoever gets `"hit"` counts it and replies with its name. The commands are `"rows"` (reset the stream),
  `"push"` (an `[event, payload]` pair) and `"note"` (text for the nested views). `?bare=1` adds a nested
  view that has no bridge, `?keep=1` adds `lv-keep` and a form around a component, and `?colocated=1` adds a
  colocated hook.
  """
  use DemoWeb, :live_view

  alias Demo.Store
  alias Phoenix.LiveView.Socket

  @impl true
  @spec mount(map(), map(), Socket.t()) :: {:ok, Socket.t()}
  def mount(params, _session, socket) do
    topic = DemoLab.Commands.topic(params)
    if connected?(socket), do: Store.subscribe(topic)
    visit = String.to_integer(params["visit"] || "1")

    {:ok,
     socket
     |> assign(page_title: "Bridge", topic: topic, visit: visit, hits: 0, bare: params["bare"])
     |> assign(keep: params["keep"] != nil, colocated: params["colocated"])
     |> assign(next: "/lab/bridge?room=#{Store.room(params)}&visit=#{visit + 1}")
     |> stream(:rows, rows(~w(a b c)))
     |> push_event("greet", %{value: "visit #{visit}"})}
  end

  @impl true
  @spec handle_event(String.t(), map(), Socket.t()) ::
          {:noreply, Socket.t()} | {:reply, map(), Socket.t()}
  def handle_event("hit", _payload, socket),
    do: {:reply, %{by: "view"}, update(socket, :hits, &(&1 + 1))}

  def handle_event("leave", _payload, socket),
    do: {:noreply, push_navigate(socket, to: socket.assigns.next)}

  @impl true
  @spec handle_info(:changed | {:command, map()}, Socket.t()) :: {:noreply, Socket.t()}
  def handle_info({:command, %{"rows" => ids}}, socket),
    do: {:noreply, stream(socket, :rows, rows(ids), reset: true)}

  def handle_info({:command, %{"push" => [event, payload]}}, socket),
    do: {:noreply, push_event(socket, event, payload)}

  def handle_info(_message, socket), do: {:noreply, socket}

  @impl true
  @spec render(map()) :: Phoenix.LiveView.Rendered.t()
  def render(assigns) do
    ~H"""
    <main id="lab" data-visit={@visit} phx-hook="LiveBridge" lv-keep={@keep}>
      <output id="view-hits">{@hits}</output>
      <p id="greeting" lv-handle="greet->.title">Greeting</p>
      <button id="view-button" lv-on="click->hit">View</button>
      <button id="to-second" lv-on="click->hit" phx-target="#second">Second</button>
      <button id="to-both" lv-on="click->hit" phx-target="#first, #second">Both</button>
      <button id="to-child" lv-on="click->hit" phx-target="#child">Child</button>
      <button id="leave" lv-on="click->leave">Leave</button>
      <input id="draft" lv-on="input->hit" phx-debounce="blur" />
      <.link id="next" navigate={@next}>Next</.link>
      {nested(@socket, "child", @topic, [])}
      {nested(@socket, "sticky", @topic, sticky: true)}
      {@bare && nested(@socket, "bare", @topic, [])}
      <.live_component :for={id <- ~w(first second)} module={DemoLab.Counter} id={id} />
      <form :if={@keep} id="form" phx-change="hit">
        <input id="field" name="field" />
        <output>{@hits}</output>
        <.live_component module={DemoLab.Counter} id="held" />
      </form>
      <DemoLab.Colocated.stamped :if={@colocated} />
      <div id="rows" phx-update="stream">
        <x-probe
          :for={{id, row} <- @streams.rows}
          id={id}
          lv-on="click->hit"
          lv-handle="ping->ping()"
        >
          {row.id}
        </x-probe>
      </div>
    </main>
    """
  end

  defp rows(ids), do: Enum.map(ids, &%{id: &1})

  defp nested(socket, id, topic, options) do
    session = %{"id" => id, "topic" => topic}
    live_render(socket, DemoLab.NestedLive, [id: id, session: session] ++ options)
  end
end
