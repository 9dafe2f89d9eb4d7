defmodule DemoWeb.ItemsLive do
  @moduledoc false
  use DemoWeb, :live_view

  @impl true
  def render(assigns), do: ~H"<h1>Items</h1>"
end
