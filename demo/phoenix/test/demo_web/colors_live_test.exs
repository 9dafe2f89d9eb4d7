defmodule DemoWeb.ColorsLiveTest do
  use DemoWeb.ConnCase, async: true

  alias Demo.Colors

  setup %{conn: conn} do
    {:ok, view, _html} = live(conn, "/colors")
    %{view: view}
  end

  test "contrast is loaded on demand, and then follows the colour", %{view: view} do
    assert has_element?(view, "#contrast lv-tooltip", "Loading")
    render_hook(view, "load", %{})
    assert has_element?(view, "#contrast lv-tooltip", "2.9 on white, 7.1 on black")
    render_click(view, "pick", %{name: "black"})
    assert has_element?(view, "#contrast lv-tooltip", "21.0 on white, 1.0 on black")
  end

  test "an unknown colour or distance changes nothing", %{view: view} do
    render_click(view, "pick", %{name: "red; position: fixed"})
    render_change(view, "configure", %{distance: "900", arrow: "on"})
    assert has_element?(view, "#next lv-tooltip", "tomato")
    assert has_element?(view, "#top lv-tooltip[distance='8']")
  end

  test "next visits every colour" do
    visited = Colors.get("tomato") |> Stream.iterate(&Colors.next/1) |> Enum.take(148)
    assert Enum.sort(visited) == Enum.sort(Colors.all())
  end
end
