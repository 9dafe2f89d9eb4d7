defmodule Demo.Visitor do
  @moduledoc "Stands where a signed-in user would: a name and a colour for whoever opens a page."

  alias LvElements.Live
  alias Phoenix.LiveView.Socket

  @type t :: %{label: String.t(), color: String.t()}

  @colors [
    {"Amber", "#b45309"},
    {"Teal", "#0f766e"},
    {"Rose", "#e11d48"},
    {"Blue", "#2563eb"},
    {"Green", "#15803d"},
    {"Violet", "#7c3aed"},
    {"Pink", "#c026d3"}
  ]
  @animals ~w(Otter Heron Lynx Badger Finch Marten Gecko Ibex Puffin Stoat Wren)

  @doc "Assigns a `:visitor` once the page is connected, and shares their drags on a topic."
  @spec join(Socket.t(), Live.topic()) :: Socket.t()
  def join(socket, topic) do
    visitor = if Phoenix.LiveView.connected?(socket), do: new()

    socket
    |> Phoenix.Component.assign(visitor: visitor)
    |> Live.relay_drags(topic, label: visitor[:label], color: visitor[:color])
  end

  @doc "Visitors take the colours in turn, so two who arrive together never share one."
  @spec new() :: t()
  def new do
    turn = System.unique_integer([:positive, :monotonic])
    {shade, color} = Enum.at(@colors, rem(turn, length(@colors)))
    %{label: "#{shade} #{Enum.random(@animals)}", color: color}
  end
end
