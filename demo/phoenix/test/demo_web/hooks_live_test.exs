defmodule DemoWeb.HooksLiveTest do
  use DemoWeb.ConnCase, async: true

  setup %{conn: conn} do
    {:ok, view, _html} = live(conn, "/hooks")
    %{view: view}
  end

  test "a volume over the limit is sent back", %{view: view} do
    render_hook(view, "volume", %{value: "95"})

    assert_push_event(view, "volume", %{value: 80})
    assert has_element?(view, "#level", "80")
  end

  test "the map gets the cities inside its edges", %{view: view} do
    render_hook(view, "markers", %{west: -1, east: 1, south: 51, north: 52})
    assert_reply(view, %{markers: [%{name: "London"}]})
  end

  test "the orders end at the last page", %{view: view} do
    for _ <- 1..6, do: render_hook(view, "more", %{})

    assert has_element?(view, "#orders-100")
    refute has_element?(view, "#orders-101, #more")
  end

  test "a file that is too large says so, and can be cancelled", %{view: view} do
    file = %{name: "big.bin", content: :binary.copy("x", 8_000_001)}
    upload = file_input(view, "#upload-form", :files, [file])
    render_upload(upload, "big.bin")
    assert has_element?(view, "#files li", "over 8 MB")

    render_hook(view, "cancel", %{ref: hd(upload.entries)["ref"]})
    refute has_element?(view, "#files li")
  end

  test "payloads of the wrong shape change nothing", %{view: view} do
    before = render(view)

    for event <- ~w(search volume alerts markers dial cancel),
        payload <- [%{}, %{value: [1], checked: "yes", ref: "gone", west: "x"}] do
      render_hook(view, event, payload)
    end

    assert render(view) == before
  end
end
