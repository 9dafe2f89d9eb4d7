defmodule DemoWeb.FormLiveTest do
  use DemoWeb.ConnCase, async: true

  setup %{conn: conn} do
    {:ok, view, _html} = live(conn, "/form")
    %{view: view}
  end

  test "the sort parameter orders the rows, which keep their ids and values", %{view: view} do
    view
    |> element("#recipe")
    |> render_change(%{
      recipe: %{ingredients_sort: ~w(2 0 1), ingredients: %{"2" => %{name: "Eg"}}}
    })

    assert has_element?(
             view,
             ~s(#recipe_ingredients_2_name[name="recipe[ingredients][0][name]"][value=Eg])
           )

    view |> form("#recipe") |> render_submit()
    assert has_element?(view, "#saved li:first-child", "Eg 2")
    assert has_element?(view, "#recipe_ingredients_2_name[value=Eg]")
  end

  test "rows are added and dropped, and one with no name is not saved", %{view: view} do
    view
    |> element("#recipe")
    |> render_change(%{recipe: %{ingredients_sort: ~w(0 1 2 new), ingredients_drop: ~w(0)}})

    refute has_element?(view, "#recipe_ingredients_0")
    refute has_element?(view, ".error")

    assert view |> form("#recipe") |> render_submit() =~ "Not saved."
    assert has_element?(view, "#recipe_ingredients_3_name_error", "Name can't be blank")
    assert has_element?(view, "#saved li", "Flour")
  end
end
