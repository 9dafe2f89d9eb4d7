defmodule LvElements.RecipesTest do
  use LvElements.Case, async: true

  import LvElements.Test
  import Phoenix.ConnTest
  import Phoenix.LiveViewTest

  @endpoint MyAppWeb.Endpoint

  defp open(module, session \\ %{}) do
    {:ok, view, _html} = live_isolated(build_conn(), module, session: session)
    view
  end

  test "a task moves, and a forged one is refused" do
    {:ok, view, _html} = live_isolated(build_conn(), MyAppWeb.TasksLive)

    drop(view, "#task-2", before: "#task-1")
    assert order(view, "#tasks") == ["2", "1"]

    render_hook(view, "move", %{id: "9", next: "1"})
    assert_reply(view, %{error: "It is no longer there."})
  end

  test "an entry takes its children along, and never enters them" do
    view = open(MyAppWeb.OutlineLive)
    drop(view, "#entry-Guides", to: "#children-Blog")
    assert has_element?(view, "#entry-Blog #entry-Guides #entry-Install")

    drop(view, "#entry-Blog", to: "#children-Install")
    assert_reply(view, %{error: "It cannot go inside itself."})
  end

  test "a stream moves by its positions", %{board: board} do
    id = seed(board, nil, a: 1, b: 2, c: 3)
    view = open(MyAppWeb.QueueLive, %{"board" => board})
    drop(view, "#cards-#{id.c}", at: 1)
    assert order(view, "#cards") == Enum.map([id.a, id.c, id.b], &to_string/1)
  end

  test "a stream with no positions moves by its index" do
    view = open(MyAppWeb.SongsLive)
    drop(view, "#songs-Intro", at: 1)
    assert order(view, "#songs") == ~w(Verse Intro Outro)

    render_hook(view, "move", %{id: "Coda", new: 0})
    assert_reply(view, %{error: "There is no such song."})
  end

  test "an item moves from one component to another" do
    view = open(MyAppWeb.BasketsLive)
    drop(view, "#Leeks", before: "#Rye")
    assert {order(view, "#market"), order(view, "#bakery")} == {~w(Apples), ~w(Leeks Rye)}
  end

  test "a palette makes new blocks, up to the limit" do
    view = open(MyAppWeb.BlocksLive)
    for kind <- ~w(text text image text), do: drop(view, "##{kind}", to: "#blocks", at: 0)
    assert_reply(view, %{error: "A page takes at most 3 blocks."})
    assert has_element?(view, "#blocks > .image:first-child + .text + .text:last-child")
  end

  test "an item is placed with no package" do
    for {prev, next, order} <- [
          {"1", "2", [1, 3, 2]},
          {nil, "1", [3, 1, 2]},
          {"8", "9", [1, 2, 3]}
        ] do
      items =
        MyApp.Plain.place([%{id: 1}, %{id: 2}, %{id: 3}], %{
          "id" => "3",
          "prev" => prev,
          "next" => next
        })

      assert Enum.map(items, & &1.id) == order
    end
  end
end
