defmodule DemoWeb.TableLiveTest do
  use DemoWeb.ConnCase, async: true

  defp open(%{conn: conn, room: room}, query \\ "") do
    {:ok, view, _html} = live(conn, "/table?room=#{room}&#{query}")
    view
  end

  defp ids(view) do
    html = view |> element("#customers") |> render() |> LazyHTML.from_fragment()
    html |> LazyHTML.query("tbody tr") |> LazyHTML.attribute("data-id")
  end

  test "a header sorts, and paging keeps the sort", %{room: room} = context do
    view = open(context, "page=3")

    view |> element("th a", "City") |> render_click()
    assert_patch(view, "/table?room=#{room}&sort_direction=asc&sort_field=city")

    view |> element("#pages-next") |> render_click()
    assert_patch(view, "/table?page=2&room=#{room}&sort_direction=asc&sort_field=city")
    assert has_element?(view, ".range", "11–20 of 10,000")
  end

  test "ties are in the order of their ids, in both directions", context do
    for direction <- ~w(asc desc) do
      ids = context |> open("sort_field=city&sort_direction=#{direction}") |> ids()
      assert ids == Enum.sort_by(ids, &String.to_integer/1)
    end
  end

  test "a new filter returns to page 1, and the same one again does not",
       %{room: room} = context do
    view = open(context, "filter=walrus&page=3")

    view |> form("#search", filter: "walrus ") |> render_change()
    assert has_element?(view, ".range", "21–30 of 500")

    view |> form("#search", filter: "<nobody>") |> render_change()
    assert_patch(view, "/table?filter=%3Cnobody%3E&room=#{room}")
    assert has_element?(view, ".empty", "No customer matches “<nobody>”.")
  end

  test "a column's move goes into the URL, and keeps the page", %{room: room} = context do
    view = open(context, "page=2")
    render_hook(view, "move_column", %{ids: ~w(city name)})

    columns = URI.encode_www_form("city,name,address,zip,phone,longitude,latitude")
    assert_patch(view, "/table?columns=#{columns}&page=2&room=#{room}")
  end

  test "a row moves by its neighbours, not by its index on the page", context do
    [view, other] = [open(context, "page=2&page_size=3"), open(context)]
    render_hook(view, "move_row", %{id: "4", old: 0, new: 2, prev: "6", next: nil})

    assert ids(view) == ~w(5 6 4)
    assert ids(other) == ~w(1 2 3 5 6 4 7 8 9 10)
  end

  test "a row moves under a filter, and the hidden rows keep their order", context do
    view = open(context, "filter=mock+lane&page_size=3")
    assert ids(view) == ~w(1 8 15)
    render_hook(view, "move_row", %{id: "15", new: 1, prev: "1", next: "8"})

    assert ids(view) == ~w(1 15 8)
    assert ids(open(context)) == ~w(1 2 3 4 5 6 7 15 8 9)
  end

  test "a row does not move under a sort, or with no neighbour to go by", context do
    sorted = open(context, "sort_field=zip")
    render_hook(sorted, "move_row", %{id: "1", prev: "2"})
    assert_reply(sorted, %{error: "Rows cannot move while the table is sorted."})

    view = open(context)

    for drop <- [
          %{},
          %{id: "1", new: 3},
          %{id: "0", prev: "2"},
          %{id: "1", next: "1"},
          %{id: ["1"], prev: 2}
        ] do
      render_hook(view, "move_row", drop)
      assert_reply(view, %{error: "That row or its neighbours are gone."})
    end

    assert ids(view) == ~w(1 2 3 4 5 6 7 8 9 10)
  end

  test "keys of any two shapes give a page, whether or not they are the table's", %{conn: conn} do
    shapes = ["" | ~w(= =2 [] []=2 [a]=2 [][]=2 [][a]=2 [][b]=2 [a][]=2 [=2 ]=2)]

    for first <- shapes, second <- shapes do
      query =
        ~w(sort_field sort_direction page page_size filter columns room other)
        |> Enum.map_join("&", &"#{&1}#{first}&#{&1}#{second}")

      assert html_response(get(conn, "/table?#{query}"), 200) =~ ~s(<table id="customers")
    end
  end

  test "a query that is not UTF-8 is redirected to one that is", %{conn: conn} do
    assert redirected_to(get(conn, "/table?page=2&filter=caf%C3")) ==
             "?page=2&filter=caf%EF%BF%BD"
  end
end
