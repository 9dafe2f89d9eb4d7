defmodule DemoWeb.BoardLiveTest do
  use DemoWeb.ConnCase, async: true

  setup %{conn: conn, room: room} do
    {:ok, view, _html} = live(conn, "/?room=#{room}")
    %{view: view}
  end

  test "a move shows in every browser", %{conn: conn, room: room, view: view} do
    {:ok, other, _html} = live(conn, "/?room=#{room}")
    drop(view, "#card-pricing", before: "#card-signin")

    for browser <- [view, other], do: assert(order(browser, "#done") == ~w(pricing signin))
  end

  test "a drag reaches the others under the visitor's name", %{conn: conn, room: room, view: view} do
    {:ok, other, _html} = live(conn, "/?room=#{room}")

    render_hook(view, "drag", %{
      drag: "g",
      seq: 0,
      phase: "start",
      id: "card-guide",
      label: "Admin"
    })

    assert_push_event(other, "drag", %{"id" => "card-guide", "label" => label})
    assert has_element?(view, ".visitor", label)
  end

  test "a full column refuses a card", %{conn: conn, room: room, view: view} do
    drop(view, "#card-pricing", to: "#review")

    assert_reply(view, %{error: "Review takes at most 2 cards."})
    assert has_element?(view, "#backlog #card-pricing")
    assert {:ok, later, _html} = live(conn, "/?room=#{room}")
    assert order(later, "#backlog") == ~w(pricing import guide backups)
  end

  test "a payload of the wrong shape is refused", %{view: view} do
    for drop <- [%{}, %{id: "pricing", to: "done"}, %{id: ["pricing"], to: %{id: "done"}}] do
      render_hook(view, "move", drop)
      assert_reply(view, %{error: "That card or column is gone."})
    end
  end
end
