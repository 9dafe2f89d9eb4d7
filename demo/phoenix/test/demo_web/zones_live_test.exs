defmodule DemoWeb.ZonesLiveTest do
  use DemoWeb.ConnCase, async: true

  setup %{conn: conn, room: room} do
    {:ok, view, _html} = live(conn, "/zones?room=#{room}")
    %{view: view}
  end

  test "a plant takes its zone's colour", %{view: view} do
    render_hook(view, "move", %{id: "basil", to: %{id: "sun"}, prev: nil, next: "tomato"})

    assert has_element?(view, "#sun #plant-basil.amber + #plant-tomato")
    refute has_element?(view, "#pool #plant-basil")
  end

  test "a full zone refuses the whole selection", %{view: view} do
    render_hook(view, "move", %{id: "mint", items: ~w(basil chard mint thyme), to: %{id: "shade"}})

    assert_reply(view, %{error: "Shady bed takes at most 3 plants."})
    assert has_element?(view, "#pool #plant-mint")
  end

  test "several plants move within a stream, in every browser", %{
    conn: conn,
    room: room,
    view: view
  } do
    {:ok, other, _html} = live(conn, "/zones?room=#{room}")

    render_hook(view, "move", %{
      id: "basil",
      items: ~w(basil thyme),
      to: %{id: "pool"},
      next: "mint"
    })

    {:ok, later, _html} = live(conn, "/zones?room=#{room}")

    for browser <- [view, other, later] do
      assert has_element?(browser, "#plant-fennel + #plant-basil + #plant-thyme + #plant-mint")
    end
  end

  test "a full zone can still be reordered", %{view: view} do
    render_hook(view, "move", %{id: "mint", items: ~w(basil chard mint), to: %{id: "shade"}})
    render_hook(view, "move", %{id: "mint", to: %{id: "shade"}, next: "basil"})

    assert has_element?(view, "#shade #plant-mint + #plant-basil + #plant-chard")
  end

  test "a payload of the wrong shape is refused", %{view: view} do
    for drop <- [%{}, %{id: "mint", to: "sun"}, %{items: [%{}, 1], to: %{id: "sun"}}] do
      render_hook(view, "move", drop)
      assert_reply(view, %{error: "That plant or bed is gone."})
    end
  end

  test "the trays load in both directions, sixty at most, and stop at each end", %{view: view} do
    for _ <- 1..16, do: render_hook(view, "later", %{})
    assert order(view, "#trays") == Enum.map(241..300, &to_string/1)
    refute has_element?(view, "[phx-viewport-bottom]")

    for _ <- 1..16, do: render_hook(view, "earlier", %{})
    assert order(view, "#trays") == Enum.map(1..60, &to_string/1)
    refute has_element?(view, "[phx-viewport-top]")
  end

  test "a tray moves by its neighbours, also out of another browser's rows", %{
    conn: conn,
    room: room,
    view: view
  } do
    {:ok, other, _html} = live(conn, "/zones?room=#{room}")
    for _ <- 1..3, do: render_hook(view, "later", %{})
    render_hook(view, "move_tray", %{id: "1", new: 30, prev: "50", next: "51"})

    assert has_element?(view, "#trays-50 + #trays-1 + #trays-51")
    assert order(other, "#trays") == Enum.map(2..21, &to_string/1)

    render_hook(view, "move_tray", %{id: "301"})
    assert_reply(view, %{error: "That tray is gone."})
  end

  test "a move that the mount already read is not made again", %{conn: conn, room: room} do
    Demo.Garden.subscribe(room)
    Demo.Garden.move(room, %{"id" => "mint", "to" => %{"id" => "sun"}, "next" => "tomato"})
    Demo.Garden.move(room, %{"id" => "basil", "to" => %{"id" => "sun"}, "next" => "mint"})
    assert_receive {:moved, %{plants: [%{id: "mint"}]}} = early

    {:ok, later, _html} = live(conn, "/zones?room=#{room}")
    send(later.pid, early)

    assert has_element?(later, "#sun #plant-basil + #plant-mint + #plant-tomato")
  end
end
