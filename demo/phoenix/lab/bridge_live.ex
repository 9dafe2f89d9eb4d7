defmodule DemoLab.BridgeLive do
  @moduledoc false
  use DemoWeb, :live_view

  @impl true
  def render(assigns), do: ~H"<h1>bridge</h1>"
end
