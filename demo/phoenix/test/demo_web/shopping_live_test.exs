defmodule DemoWeb.ShoppingLiveTest do
  use DemoWeb.ConnCase, async: true

  setup %{conn: conn, room: room} do
    {:ok, view, _html} = live(conn, "/shopping?room=#{room}")
    %{view: view}
  end

  test "an item moves to the other component, in every browser", %{
    conn: conn,
    room: room,
    view: view
  } do
    {:ok, other, _html} = live(conn, "/shopping?room=#{room}")

    view
    |> with_target("#market-panel")
    |> render_hook("move", %{id: "2", to: %{id: "bakery"}, prev: "5", next: "6"})

    for browser <- [view, other] do
      assert has_element?(browser, "#bakery #item-5 + #item-2 + #item-6")
      refute has_element?(browser, "#market #item-2")
    end
  end

  test "a move of something unknown is refused", %{view: view} do
    for drop <- [%{}, %{id: "99", to: %{id: "bakery"}}, %{id: "1", to: %{id: "moon"}}] do
      view |> with_target("#market-panel") |> render_hook("move", drop)
      assert_reply(view, %{error: "That item or list is gone."})
    end
  end

  test "a name is added as text, and a blank one is not", %{view: view} do
    view |> form("#bakery-form", name: "  <b>Buns</b> ") |> render_submit()
    assert has_element?(view, "#bakery #item-6 + .row .name", "<b>Buns</b>")

    assert view |> form("#bakery-form", name: " ") |> render_submit() =~ "Type what to buy."
    assert has_element?(view, "#bakery-title + .count", "3 to buy")
  end

  test "complete, remove and clear change one list only", %{view: view} do
    view |> element("#item-5 input") |> render_click()
    view |> element("#item-1 input") |> render_click()
    view |> element("#item-2 .remove") |> render_click()
    view |> element("#market-form .clear") |> render_click()

    assert has_element?(view, "#market > #item-4:only-child")
    assert has_element?(view, "#item-5 input[checked]")
  end
end
