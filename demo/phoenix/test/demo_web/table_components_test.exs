defmodule DemoWeb.TableComponentsTest do
  use ExUnit.Case, async: true

  import DemoWeb.TableComponents
  import Phoenix.Component
  import Phoenix.LiveViewTest

  alias DemoWeb.TableParams

  defp params(query),
    do: query |> Plug.Conn.Query.decode() |> TableParams.parse("/pets", [:name, :age])

  defp query(html, selector), do: html |> LazyHTML.from_fragment() |> LazyHTML.query(selector)
  defp attribute(html, selector, name), do: html |> query(selector) |> LazyHTML.attribute(name)

  defp texts(html, selector),
    do: for(node <- query(html, selector), do: node |> LazyHTML.text() |> String.trim())

  defp pets(query, rows) do
    assigns = %{params: params(query), rows: rows}

    rendered_to_string(~H"""
    <.data_table id="pets" label="Pets" params={@params} rows={@rows}>
      <:col :let={pet} field={:name} label="Name">{pet.name}</:col>
      <:col :let={pet} field={:age} label="Age">{pet.age}</:col>
      <:empty>No pets</:empty>
    </.data_table>
    """)
  end

  test "headers and cells follow the URL's column order, and text stays text" do
    html = pets("columns=age", [%{id: 1, name: "<i>Rex</i>", age: 3}])

    assert attribute(html, "th", "data-id") == ["age", "name"]
    assert texts(html, "#pets-1 td") == ["3", "<i>Rex</i>"]
  end

  test "only the sorted header says so, and its link flips" do
    html = pets("sort_field=age&page=4", [])

    assert attribute(html, "[aria-sort=ascending]", "data-id") == ["age"]
    assert texts(html, ".indicator") == ["", "▲"]

    assert attribute(html, "th a", "href") ==
             [
               "/pets?sort_direction=asc&sort_field=name",
               "/pets?sort_direction=desc&sort_field=age"
             ]
  end

  test "the empty slot spans the table" do
    assert texts(pets("", []), "tbody td[colspan='2']") == ["No pets"]
  end

  test "pagination shows the range, and has no link past either end" do
    render =
      &render_component(fn assigns -> pagination(assigns) end,
        id: "p",
        params: params(&1),
        total: &2
      )

    assert texts(render.("page=2", 10_000), ".range") == ["11–20 of 10,000"]
    assert texts(render.("page=124", 1_234), ".range") == ["1,231–1,234 of 1,234"]
    assert attribute(render.("", 11), "[aria-disabled]", "id") == ["p-previous"]
    assert attribute(render.("page=2", 11), "[aria-disabled]", "id") == ["p-next"]
    assert attribute(render.("", 0), "[aria-disabled]", "id") == ["p-previous", "p-next"]
  end

  test "the window holds both ends and the page's neighbours, and no gap hides just one page" do
    for last <- 1..12, page <- 1..last do
      window = window(page, last)
      assert length(window) == min(last, 7)
      assert Enum.all?([1, max(page - 1, 1), page, min(page + 1, last), last], &(&1 in window))
      for [from, :gap, to] <- Enum.chunk_every(window, 3, 1), do: assert(to - from > 2)
    end
  end
end
