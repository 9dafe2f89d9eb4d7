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

  test "a column moves with its cards in every browser, and in no other room", context do
    %{conn: conn, room: room, view: view} = context
    {:ok, other, _html} = live(conn, "/?room=#{room}")
    drop(view, "#column-done", before: "#column-doing")
    {:ok, later, _html} = live(conn, "/?room=#{room}")

    for browser <- [view, other, later] do
      assert order(browser, "#columns") == ~w(backlog done doing review)
      assert order(browser, "#column-done #done") == ~w(signin)
    end

    {:ok, elsewhere, _html} = live(conn, "/?room=#{room}-b")
    assert order(elsewhere, "#columns") == ~w(backlog doing review done)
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
    for event <- ~w(move move_column),
        drop <- [%{}, %{id: "pricing", to: "done"}, %{id: ["pricing"], to: %{id: "done"}}] do
      render_hook(view, event, drop)
      assert_reply(view, %{error: "That card or column is gone."})
    end
  end
end
