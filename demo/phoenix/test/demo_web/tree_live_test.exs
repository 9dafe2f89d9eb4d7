defmodule DemoWeb.TreeLiveTest do
  use DemoWeb.ConnCase, async: true

  setup %{conn: conn, room: room} do
    {:ok, view, _html} = live(conn, "/tree?room=#{room}")
    %{view: view}
  end

  test "a section takes its contents along", %{view: view} do
    render_hook(view, "drop", %{id: "advanced", to: %{id: "blog"}})

    assert has_element?(view, "#children-blog > #entry-advanced #entry-testing")
    refute has_element?(view, "#entry-guides #entry-advanced")
  end

  test "the palette makes a new entry each time", %{view: view} do
    for _ <- 1..2,
        do: render_hook(view, "drop", %{id: "page", copy: true, to: %{id: "root"}, next: "home"})

    assert has_element?(view, "[aria-label='New page'] + [aria-label='New page'] + #entry-home")
  end

  test "nothing goes into itself, into a page or into the palette", %{view: view} do
    before = view |> element("#tree") |> render()

    for drop <- [
          %{id: "guides", to: %{id: "guides"}},
          %{id: "guides", to: %{id: "advanced"}},
          %{id: "forum", to: %{id: "home"}},
          %{id: "forum", to: %{id: "palette"}},
          %{id: "video", copy: true, to: %{id: "root"}},
          %{}
        ] do
      render_hook(view, "drop", drop)
      assert_reply(view, %{error: "That entry cannot go there."})
    end

    assert view |> element("#tree") |> render() == before
  end

  test "removing a section removes its contents", %{view: view} do
    view |> element("[aria-label='Remove Guides']") |> render_click()
    refute has_element?(view, "#entry-testing")
  end
end
