defmodule DemoWeb.FormLive do
  @moduledoc false
  use DemoWeb, :live_view

  @impl true
  def render(assigns), do: ~H"<h1>Form</h1>"
end
