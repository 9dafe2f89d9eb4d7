defmodule DemoWeb.HooksLive do
  @moduledoc false
  use DemoWeb, :live_view

  @impl true
  def render(assigns), do: ~H"<h1>Hooks</h1>"
end
