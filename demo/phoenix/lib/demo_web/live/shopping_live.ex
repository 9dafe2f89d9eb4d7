defmodule DemoWeb.ShoppingLive do
  @moduledoc false
  use DemoWeb, :live_view

  @impl true
  def render(assigns), do: ~H"<h1>Shopping</h1>"
end
