defmodule DemoLab.ListsLive do
  @moduledoc false
  use DemoWeb, :live_view

  @impl true
  def render(assigns), do: ~H"<h1>lists</h1>"
end
