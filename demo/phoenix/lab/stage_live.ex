defmodule DemoLab.StageLive do
  @moduledoc """
  Renders whatever markup a test gives it, and answers events as the test scripts them.

  The room stores `"html"`, the markup at mount, and `"on"`, an act for each event name. A command is an
  act too. An act may hold `"html"`, `"push"` (a list of `[event, payload]`) and `"version"`, and for an
  event also `"reply"`, `"relay"` (push the payload to the room under this name), `"delay"`, `"crash"`
  and `"echo"`: markup to render, in which `{{key}}` is that key of the payload, as JSON unless it is text.
  """
  use DemoWeb, :live_view

  alias Demo.Store
  alias Phoenix.LiveView.Socket

  @impl true
  @spec mount(map(), map(), Socket.t()) :: {:ok, Socket.t()}
  def mount(params, _session, socket) do
    topic = DemoLab.Commands.topic(params)
    if connected?(socket), do: Store.subscribe(topic)
    html = Store.get(topic, %{})["html"] || ""
    {:ok, assign(socket, page_title: "Stage", topic: topic, html: html, version: 0)}
  end

  @impl true
  @spec handle_event(String.t(), map(), Socket.t()) ::
          {:noreply, Socket.t()} | {:reply, map(), Socket.t()}
  def handle_event(event, payload, socket) do
    %{topic: topic} = socket.assigns
    act = Store.get(topic, %{})["on"][event] || %{}
    if act["delay"], do: Process.sleep(act["delay"])
    if act["crash"], do: raise("the test asked for a crash")

    if act["relay"] do
      Phoenix.PubSub.broadcast(
        Demo.PubSub,
        topic,
        {:command, %{"push" => [[act["relay"], payload]]}}
      )
    end

    act = if act["echo"], do: Map.put(act, "html", echo(act["echo"], payload)), else: act
    socket = perform(socket, act)
    if act["reply"], do: {:reply, act["reply"], socket}, else: {:noreply, socket}
  end

  @impl true
  @spec handle_info(:changed | {:command, map()}, Socket.t()) :: {:noreply, Socket.t()}
  def handle_info({:command, act}, socket), do: {:noreply, perform(socket, act)}
  def handle_info(:changed, socket), do: {:noreply, socket}

  @impl true
  @spec render(map()) :: Phoenix.LiveView.Rendered.t()
  def render(assigns) do
    ~H"""
    <main id="stage" data-version={@version}>{Phoenix.HTML.raw(@html)}</main>
    """
  end

  defp echo(markup, payload) do
    Regex.replace(~r/\{\{(\w+)\}\}/, markup, fn _match, key ->
      value = payload[key] || ""
      Plug.HTML.html_escape(if is_binary(value), do: value, else: Jason.encode!(value))
    end)
  end

  defp perform(socket, act) do
    %{html: html, version: version} = socket.assigns
    socket = assign(socket, html: act["html"] || html, version: act["version"] || version)

    Enum.reduce(act["push"] || [], socket, fn [event, payload], socket ->
      push_event(socket, event, payload)
    end)
  end
end
