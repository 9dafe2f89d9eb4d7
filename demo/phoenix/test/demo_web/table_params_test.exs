defmodule DemoWeb.TableParamsTest do
  use ExUnit.Case, async: true

  alias DemoWeb.TableParams

  defp parse(query),
    do: query |> Plug.Conn.Query.decode() |> TableParams.parse("/t", [:name, :city, :zip])

  for {query, expected} <- [
        {"", page: 1, page_size: 10, sort_field: nil, filter: "", columns: [:name, :city, :zip]},
        {"sort_field=+City+&sort_direction=DESC", sort_field: :city, sort_direction: :desc},
        {"sort_field=zip&sort_direction=descending", sort_direction: :desc},
        {"sort_field=zip&sort_direction=up", sort_direction: :asc},
        {"sort_field=id", sort_field: nil},
        {"sort_field[a]=zip&page[b]=2&filter[c]=x&columns[d]=zip",
         sort_field: nil, page: 1, filter: ""},
        {"page=2&page=3", page: 3},
        {"page[]=2&page[]=4", page: 4},
        {"page=+7+", page: 7},
        {"page=2.9", page: 2},
        {"page=0&page_size=0", page: 1, page_size: 10},
        {"page=-4&page_size=-4", page: 1, page_size: 10},
        {"page=x&page_size=", page: 1, page_size: 10},
        {"page=1e999", page: 1},
        {"page_size=1e9", page_size: 100},
        {"page_size=#{String.duplicate("9", 400)}", page_size: 100},
        {"filter=+a%00b%0A", filter: "a b"},
        {"filter=#{String.duplicate("é", 101)}", filter: String.duplicate("é", 100)},
        {"columns=ZIP,+nope,zip,,city", columns: [:zip, :city, :name]}
      ] do
    test "reads ?#{String.slice(query, 0, 60)}" do
      table = parse(unquote(query))
      for {key, value} <- unquote(expected), do: assert(Map.fetch!(table, key) == value)
    end
  end

  test "makes no atom" do
    name = "field_#{System.unique_integer([:positive])}"
    parse("sort_field=#{name}&sort_direction=#{name}&columns=#{name}&#{name}=1")
    assert_raise ArgumentError, fn -> String.to_existing_atom(name) end
  end

  test "a page past the end is the last one, and an empty table has a page 1" do
    assert TableParams.clamp(parse("page=999999"), 101).page == 11
    assert TableParams.clamp(parse("page=1e9"), 100).page == 10
    assert TableParams.clamp(parse("page=3"), 0).page == 1
  end

  test "a path leaves out defaults and keeps other parameters" do
    assert TableParams.to_path(parse("page=1&page_size=10&sort_direction=desc&filter=")) == "/t"
    query = "a[b]=1&columns=zip%2Cname%2Ccity&filter=x%26y&page=2&room=r&tags[]=1&tags[]=2"
    assert TableParams.to_path(parse(query)) == "/t?#{query}"
  end

  test "sorting flips on the same field only, and returns to page 1 as filtering does" do
    table = parse("sort_field=zip&page=5")

    assert %{sort_field: :zip, sort_direction: :desc, page: 1} =
             flipped = TableParams.sort(table, :zip)

    assert %{sort_field: :zip, sort_direction: :asc} = TableParams.sort(flipped, :zip)
    assert %{sort_field: :city, sort_direction: :asc} = TableParams.sort(table, :city)
    assert %{sort_field: :zip, filter: "x", page: 1} = TableParams.filter(table, " x ")
  end

  test "reordering loses no column, whatever the client sends" do
    assert TableParams.reorder(parse(""), ["zip", 1, %{}, "zip"]).columns == [:zip, :name, :city]
    assert TableParams.reorder(parse(""), nil).columns == [:name, :city, :zip]
  end
end
