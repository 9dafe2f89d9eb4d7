defmodule DemoWeb.TreeLive do
  @moduledoc false
  use DemoWeb, :live_view

  @impl true
  def render(assigns), do: ~H"<h1>Tree</h1>"
end
