defmodule DemoWeb.TableLive do
  @moduledoc false
  use DemoWeb, :live_view

  @impl true
  def render(assigns), do: ~H"<h1>Table</h1>"
end
