defmodule LvElements.ConcurrencyTest do
  use LvElements.Case

  @columns ~w(todo doing done)

  defp together(jobs), do: jobs |> Enum.map(&Task.async/1) |> Task.await_many(:infinity)

  # A deadlock would raise in a writer.
  test "20 writers make 2,000 moves, and the result is that of making them one by one", %{
    board: board
  } do
    for column <- @columns, do: seed(board, column, for(n <- 1..20, do: {n, n}))

    columns = fn ->
      Map.merge(Map.new(@columns, &{&1, []}), Enum.group_by(rows(board), & &1.column, & &1.id))
    end

    start = columns.()

    writer = fn ->
      for _ <- 1..100 do
        drop = stale_drop(columns.())

        # The turn lasts until the commit, so these numbers are in the order of the moves.
        {:ok, turn} =
          Repo.transaction(fn ->
            {:ok, _} =
              LvElements.Ecto.move(Repo, Recipes.cards(board), drop,
                list: :column,
                lists: @columns
              )

            System.unique_integer([:monotonic])
          end)

        {turn, drop}
      end
    end

    moves = writer |> List.duplicate(20) |> together() |> Enum.concat() |> Enum.sort()

    replayed =
      Enum.reduce(moves, start, fn {_turn, drop}, lists ->
        elem(LvElements.Order.move(lists, drop), 1)
      end)

    assert length(moves) == 2000
    assert columns.() == replayed
    assert board |> rows() |> Enum.uniq_by(&{&1.column, &1.position}) |> length() == 60
  end

  @tag :capture_log
  test "a writer that is killed between two writes changes nothing, and holds nobody up", %{
    board: board
  } do
    id = seed(board, "todo", a: 1, b: 2, c: 3)
    before = rows(board)
    :telemetry.attach(board, [:my_app, :repo, :query], &__MODULE__.stall/4, self())
    on_exit(fn -> :telemetry.detach(board) end)

    writer =
      spawn(fn ->
        Process.put(:stall, true)
        move(board, id.c, to: "todo", prev: id.a, next: id.b)
      end)

    assert_receive {:wrote, 2}
    Process.exit(writer, :kill)

    # This waits for the dead writer's turn to end.
    assert move(board, 0, to: "todo") == {:error, :not_found}
    assert rows(board) == before
    assert {:ok, _} = move(board, id.c, to: "todo", next: id.a)
  end

  def stall(_event, _times, %{query: query, result: {:ok, result}}, test) do
    if Process.get(:stall) && String.starts_with?(query, "UPDATE") do
      send(test, {:wrote, result.num_rows})
      Process.sleep(:infinity)
    end
  end

  test "of two folders that enter each other at once, one is refused", %{board: owner} do
    for _ <- 1..50 do
      [a, b] = for _ <- 1..2, do: Repo.insert!(%Folder{owner_id: owner}).id

      jobs =
        for {id, to} <- [{a, b}, {b, a}],
            do: fn -> Recipes.move_folder(owner, payload(id, to: to)) end

      assert [{:error, :cycle}, {:ok, _}] = Enum.sort(together(jobs))
    end
  end

  test "a row that is being deleted is not swapped with", %{board: board} do
    id = seed(board, "todo", a: 1, b: 2, c: 3)
    waiting = "SELECT 1 FROM pg_locks WHERE NOT granted"

    {:ok, swap} =
      Repo.transaction(fn ->
        Repo.delete!(%Card{id: id.c})
        swap = Task.async(fn -> move(board, id.a, swap: id.c) end)
        Enum.find(Stream.repeatedly(fn -> Repo.query!(waiting) end), &(&1.num_rows > 0))
        swap
      end)

    assert Task.await(swap, :infinity) == {:error, :not_found}
    assert titles(board, "todo") == "a b"
  end

  test "a limit that is checked in the same transaction holds", %{board: board} do
    ids = Map.values(seed(board, "todo", for(n <- 1..20, do: {n, n})))

    results =
      together(for id <- ids, do: fn -> Recipes.move_card(board, payload(id, to: "doing")) end)

    assert Enum.count(results, &(&1 == {:error, "Doing takes at most 3 cards."})) == 17
    assert Enum.count(rows(board), &(&1.column == "doing")) == 3
  end

  test "rows that are inserted at once get positions of their own", %{board: board} do
    together(for n <- 1..20, do: fn -> Recipes.add_card(board, "todo", "#{n}") end)
    assert Enum.map(rows(board), & &1.position) == Enum.map(1..20, &(&1 * 1024))
  end

  test "moves with different locks do not wait for each other", %{board: board} do
    other = System.unique_integer([:positive])
    id = Map.merge(seed(board, "todo", a: 1), seed(other, "todo", b: 1))

    Repo.transaction(fn ->
      {:ok, _} = move(board, id.a, [to: "done"], lock: board)
      assert [{:ok, _}] = together([fn -> move(other, id.b, [to: "done"], lock: other) end])
    end)
  end

  # What a browser sends from a screen that others have changed by the time it arrives.
  defp stale_drop(columns) do
    ids = Enum.concat(Map.values(columns))
    [id | _] = items = Enum.take_random(ids, Enum.random([1, 1, 1, 3]))
    {to, others} = Enum.random(columns)
    {above, below} = Enum.split(others -- items, Enum.random(0..length(others)))

    if Enum.random(1..10) == 1,
      do: payload(id, swap: Enum.random(ids)),
      else:
        payload(id,
          items: items,
          to: to,
          prev: List.last(above),
          next: List.first(below),
          new: length(above)
        )
  end
end
