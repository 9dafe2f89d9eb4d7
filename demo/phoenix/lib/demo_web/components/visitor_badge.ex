defmodule DemoWeb.VisitorBadge do
  @moduledoc "Tells a visitor the name and the colour that their drags have on other screens."
  use DemoWeb, :html

  attr :visitor, :map, required: true

  @spec visitor_badge(map()) :: Phoenix.LiveView.Rendered.t()
  def visitor_badge(assigns) do
    ~H"""
    <span id="visitor">
      Others see you as
      <b class="visitor" style={"background: #{@visitor.color}"}>{@visitor.label}</b>
    </span>
    """
  end
end
