defmodule DemoWeb.ItemsLiveTest do
  use DemoWeb.ConnCase, async: true

  alias Demo.Items

  setup %{conn: conn, room: room} do
    {:ok, view, _html} = live(conn, "/items?room=#{room}")
    %{view: view}
  end

  defp ids(room), do: room |> Items.list() |> Enum.map(& &1.id)

  test "an added item shows in every browser", %{conn: conn, room: room, view: view} do
    {:ok, other, _html} = live(conn, "/items?room=#{room}")
    view |> form("#add-item", name: " Print the map ") |> render_submit()

    for browser <- [view, other], do: assert(has_element?(browser, "#item-6", "Print the map"))
  end

  test "a blank or long name is refused, and so is the 101st item", %{room: room, view: view} do
    assert render_submit(view, "add", %{name: " "}) =~ "Give the item a name."

    assert render_submit(view, "add", %{name: String.duplicate("x", 81)}) =~
             "at most 80 characters"

    for n <- 6..100, do: {:ok, _} = Items.add(room, "Item #{n}", "Test")
    assert render_submit(view, "add", %{name: "One more"}) =~ "at most 100 items"
  end

  test "an order neither loses, repeats nor invents an item", %{room: room, view: view} do
    render_hook(view, "reorder", %{ids: ["4", "nope", "2", "2", %{}, "1"]})
    assert ids(room) == ~w(4 2 1 3 5)
  end

  test "a drop with no order is refused", %{room: room, view: view} do
    render_hook(view, "reorder", %{ids: "5"})
    assert_reply(view, %{error: "That is not an order."})
    assert ids(room) == ~w(1 2 3 4 5)
  end
end
