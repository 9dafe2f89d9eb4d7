defmodule DemoWeb.BoardLiveTest do
  use DemoWeb.ConnCase, async: true

  setup %{conn: conn, room: room} do
    {:ok, view, _html} = live(conn, "/?room=#{room}")
    %{view: view}
  end

  test "a move shows in every browser", %{conn: conn, room: room, view: view} do
    {:ok, other, _html} = live(conn, "/?room=#{room}")
    render_hook(view, "move", %{id: "pricing", to: %{id: "done"}, prev: nil, next: "signin"})

    for browser <- [view, other],
        do: assert(has_element?(browser, "#done #card-pricing + #card-signin"))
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

  test "a full column refuses a card", %{view: view} do
    render_hook(view, "move", %{id: "pricing", to: %{id: "review"}})

    assert_reply(view, %{error: "Review takes at most 2 cards."})
    assert has_element?(view, "#backlog #card-pricing")
  end

  test "a payload of the wrong shape is refused", %{view: view} do
    for drop <- [%{}, %{id: "pricing", to: "done"}, %{id: ["pricing"], to: %{id: "done"}}] do
      render_hook(view, "move", drop)
      assert_reply(view, %{error: "That card or column is gone."})
    end
  end
end
