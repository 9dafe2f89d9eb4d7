defmodule DemoWeb.ZonesLive do
  @moduledoc false
  use DemoWeb, :live_view

  @impl true
  def render(assigns), do: ~H"<h1>Zones</h1>"
end
