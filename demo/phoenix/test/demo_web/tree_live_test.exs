defmodule DemoWeb.TreeLiveTest do
  use DemoWeb.ConnCase, async: true

  setup %{conn: conn, room: room} do
    {:ok, view, _html} = live(conn, "/tree?room=#{room}")
    %{view: view}
  end

  test "a folder takes its contents along", %{view: view} do
    render_hook(view, "drop", %{id: "advanced", to: %{id: "blog"}})

    assert has_element?(view, "#children-blog > #entry-advanced #entry-testing")
    refute has_element?(view, "#entry-guides #entry-advanced")
  end

  test "the palette makes a new entry each time", %{view: view} do
    for _ <- 1..2,
        do: render_hook(view, "drop", %{id: "page", copy: true, to: %{id: "root"}, next: "home"})

    assert has_element?(view, "[aria-label='New page'] + [aria-label='New page'] + #entry-home")
  end

  test "nothing goes into itself, a page or the palette, and a locked row goes nowhere", %{
    view: view
  } do
    before = view |> element("#tree") |> render()

    for drop <- [
          %{id: "guides", to: %{id: "guides"}},
          %{id: "guides", to: %{id: "advanced"}},
          %{id: "forum", to: %{id: "home"}},
          %{id: "forum", to: %{id: "palette"}},
          %{id: "video", copy: true, to: %{id: "root"}},
          %{id: "guides", onto: "advanced"},
          %{id: "forum", onto: "home"},
          %{id: "readme", to: %{id: "blog"}},
          %{}
        ] do
      render_hook(view, "drop", drop)
      assert_reply(view, %{error: "That entry cannot go there."})
    end

    assert view |> element("#tree") |> render() == before
  end

  test "removing a folder removes its contents", %{view: view} do
    view |> element("[aria-label='Remove Guides']") |> render_click()
    refute has_element?(view, "#entry-testing")
  end

  test "a folder takes a drop while closed, and loads when a drag rests on it", %{view: view} do
    drop(view, "#entry-home", onto: "#entry-archive")
    refute has_element?(view, "#entry-home, #entry-launch")

    render_hook(view, "open", %{id: "archive"})
    assert order(view, "#children-archive") == ~w(launch terms survey home)

    view |> element("#entry-archive .toggle") |> render_click()
    refute has_element?(view, "#entry-launch")
  end

  test "a locked row keeps its index, whatever the payload says", %{view: view} do
    render_hook(view, "open", %{id: "archive"})
    render_hook(view, "drop", %{id: "home", to: %{id: "archive"}, next: "launch", locked: %{}})
    assert order(view, "#children-archive") == ~w(home terms launch survey)

    view |> element("[aria-label='Remove Home']") |> render_click()
    assert order(view, "#children-archive") == ~w(launch terms survey)
  end

  test "the trash gives a folder back whole, until it is emptied", %{room: room, view: view} do
    drop(view, "#entry-guides", to: "#trash")
    drop(view, "#trashed-guides", onto: "#entry-blog")
    assert has_element?(view, "#entry-blog #entry-guides #entry-testing")

    drop(view, "#entry-blog", to: "#trash")
    view |> element("#empty") |> render_click()
    assert order(view, "#trash") == []
    assert room |> Demo.Files.folders() |> Map.keys() == ~w(archive root trash)
  end
end
