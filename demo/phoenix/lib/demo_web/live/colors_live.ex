defmodule DemoWeb.ColorsLive do
  @moduledoc false
  use DemoWeb, :live_view

  @impl true
  def render(assigns), do: ~H"<h1>Colors</h1>"
end
