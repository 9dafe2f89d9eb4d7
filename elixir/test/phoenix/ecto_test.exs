defmodule LvElements.EctoTest do
  use LvElements.Case, async: true

  alias LvElements.Order

  @columns [list: :column, lists: ~w(todo doing done)]

  describe "move" do
    test "writes and returns only the moved row when there is room", %{board: board} do
      id = seed(board, "todo", a: 10, b: 20, c: 30)

      assert {:ok, [%Card{title: "c", position: 15}]} =
               move(board, id.c, to: "todo", prev: id.a, next: id.b)

      assert Enum.map(rows(board), & &1.position) == [10, 15, 20]
    end

    test "saves a drop into an empty column", %{board: board} do
      id = seed(board, "todo", a: 1)

      assert {:ok, [%Card{column: "done"}]} =
               move(board, id.a, to: "done", prev: nil, next: nil, new: 0)
    end

    test "keeps both of two moves that cross", %{board: board} do
      id = seed(board, "todo", for(n <- 1..5, do: {n, n}))
      move(board, id[2], to: "todo", prev: id[5], new: 4)
      move(board, id[4], to: "todo", prev: id[1], next: id[2], new: 1)
      assert titles(board, "todo") == "1 4 3 5 2"
    end

    test "goes after prev when next has left the column", %{board: board} do
      id = seed(board, "todo", a: 1, b: 2, c: 3, d: 4, e: 5)
      move(board, id.c, to: "done")
      move(board, id.e, to: "todo", prev: id.b, next: id.c, new: 2)
      assert titles(board, "todo") == "a b e d"
    end

    test "moves among rows with no position, by a stream's DOM ids", %{board: board} do
      id = seed(board, nil, a: nil, b: nil, c: nil)

      drop =
        payload("products-#{id.a}", from: "products", to: "products", prev: "products-#{id.b}")

      assert {:ok, [%{title: "a"}, _, _]} = Recipes.move_row(board, drop)
      assert titles(board, nil) == "b a c"
    end

    test "agrees with a list in memory, from any kind of column, in either direction" do
      kinds =
        [& &1, &(&1 * 1000), &div(&1, 3), &(&1 - 20), &(2 ** 31 - 13 + &1)] ++
          [fn _ -> nil end, fn _ -> Enum.random([nil, 0, 1, 2, 500]) end]

      for position <- kinds, direction <- [:asc, :desc] do
        board = System.unique_integer([:positive])

        for column <- ~w(todo doing),
            do: seed(board, column, for(n <- 1..12, do: {n, position.(n)}))

        for _ <- 1..40 do
          before = rows(board)
          drop = random_drop(Enum.map(before, & &1.id))
          {:ok, expected} = Order.move(columns(before, direction), drop)

          {:ok, changed} =
            LvElements.Ecto.move(
              Repo,
              Recipes.cards(board),
              drop,
              [direction: direction] ++ @columns
            )

          now = rows(board)
          assert columns(now, direction) == expected, inspect({drop, before})
          assert (now -- before) -- changed == []
          assert changed -- now == []
        end
      end
    end

    test "keeps a unique index, a check and a smallint", %{board: board} do
      cards = board |> seed("todo", a: 1, b: 2) |> Map.values()
      Repo.insert_all(Step, for(card <- cards, n <- 1..40, do: %{card_id: card, position: n}))
      steps = from(s in Step, where: s.card_id in ^cards, order_by: [:position, :id])

      lists = fn ->
        Map.new(cards, &{&1, Repo.all(from(s in steps, where: s.card_id == ^&1, select: s.id))})
      end

      for _ <- 1..200 do
        drop = random_drop(Enum.concat(Map.values(lists.())), cards)
        {:ok, expected} = Order.move(lists.(), drop)
        opts = [list: :card_id, lists: Recipes.cards(board), max: 32_767]
        assert {:ok, _changed} = LvElements.Ecto.move(Repo, steps, drop, opts)
        assert lists.() == expected
      end
    end

    test "takes a query with a join and a preload, and lists that are atoms", %{board: board} do
      %{a: card} = seed(board, "todo", a: 1)
      step = Repo.insert!(%Step{card_id: card, position: 1})

      steps =
        from(s in Step,
          join: c in assoc(s, :card),
          where: c.board_id == ^board,
          preload: [card: c]
        )

      assert {:ok, [%Step{state: :done, card: %Card{title: "a"}}]} =
               LvElements.Ecto.move(Repo, steps, payload(step.id, to: "done"),
                 list: :state,
                 lists: [:open, :done]
               )
    end

    test "stays in the query's prefix", %{board: board} do
      Repo.query!("CREATE SCHEMA tenant CREATE TABLE cards (LIKE public.cards INCLUDING ALL)")
      cards = put_query_prefix(Recipes.cards(board), "tenant")
      {:ok, [a]} = LvElements.Ecto.insert(Repo, cards, %Card{board_id: board, title: "a"})
      {:ok, [b]} = LvElements.Ecto.insert(Repo, cards, %Card{board_id: board, title: "b"})
      {:ok, _} = LvElements.Ecto.move(Repo, cards, payload(b.id, next: a.id))
      assert Enum.map(Repo.all(cards), & &1.title) == ~w(b a)
      assert rows(board) == []
    end

    test "opens the stored positions of 0.1", %{board: board} do
      Repo.query!(File.read!("test/fixtures/positions.sql"), [board])

      for {column, [_a, b, c, d, e]} <- Enum.group_by(rows(board), & &1.column, & &1.id) do
        assert titles(board, column) == "a b c d e"

        for drop <- [payload(e, to: column, prev: b, next: c), payload(b, to: column, prev: d)] do
          {:ok, _} =
            LvElements.Ecto.move(Repo, Recipes.cards(board), drop, list: :column, lists: [column])
        end

        assert titles(board, column) == "a e c d b"
      end
    end
  end

  describe "a forged drop" do
    test "is refused, and changes nothing", %{board: board} do
      other = System.unique_integer([:positive])
      id = Map.merge(seed(board, "todo", a: nil, b: nil), seed(other, "todo", theirs: 1))
      id = Map.merge(id, seed(board, "archive", old: 1))
      before = rows(board) ++ rows(other)

      for {item, keys, reason} <- [
            {id.theirs, [to: "todo"], :not_found},
            {id.a, [to: "todo", items: [id.a, id.theirs]], :not_found},
            {id.a, [swap: id.theirs], :not_found},
            {"1; DROP TABLE cards", [to: "todo"], :not_found},
            {2 ** 70, [to: "todo"], :not_found},
            {id.a, [to: "archive"], :unknown_list},
            {id.a, [swap: id.old], :unknown_list},
            {id.old, [swap: id.a], :unknown_list},
            {id.a, [to: "todo", onto: id.b], :unknown_list},
            {id.a, [], :unknown_list},
            {id.a, [to: "done", copy: true], :copy},
            {id.a, [to: "done", new: "0"], :invalid}
          ] do
        assert move(board, item, keys) == {:error, reason}, inspect({item, keys})
      end

      assert Recipes.move_row(board, payload(id.a, from: "x", to: "y")) == {:error, :unknown_list}
      assert rows(board) ++ rows(other) == before
    end

    test "cannot reach past the query through a neighbour or a spread", %{board: board} do
      other = System.unique_integer([:positive])
      theirs = seed(other, "todo", x: 1, y: 2, z: nil)
      id = seed(board, "todo", a: 1, b: 2, c: 3)
      before = rows(other)

      assert {:ok, [_, _, _]} =
               move(board, id.c, to: "todo", prev: theirs.x, next: theirs.y, new: 1)

      assert {titles(board, "todo"), rows(other)} == {"a c b", before}
    end

    test "cannot name a list that a query of lists leaves out", %{board: board} do
      id = seed(board, "todo", a: 1, b: 2)
      step = Repo.insert!(%Step{card_id: id.a, position: 1})
      opts = [list: :card_id, lists: limit(Recipes.cards(board), 1)]

      for to <- [id.b, 2 ** 40, "x"] do
        assert LvElements.Ecto.move(Repo, Step, payload(step.id, to: to), opts) ==
                 {:error, :unknown_list}
      end

      assert LvElements.Ecto.move(Repo, Step, payload(2 ** 40, to: id.a), opts) ==
               {:error, :not_found}
    end

    test "leaves the caller's transaction usable", %{board: board} do
      assert {:ok, %{a: _}} =
               Repo.transaction(fn ->
                 {:error, :not_found} = move(board, 0, to: "todo")
                 seed(board, "todo", a: 1)
               end)
    end
  end

  describe "a tree" do
    setup %{board: owner} do
      add = &Repo.insert!(%Folder{owner_id: owner, name: &1, parent_id: &2}).id
      top = add.("top", nil)
      middle = add.("middle", top)
      %{top: top, middle: middle, bottom: add.("bottom", middle), side: add.("side", nil)}
    end

    defp children(owner, parent) do
      folders = Repo.all(from(f in Folder, where: f.owner_id == ^owner, order_by: [:rank, :id]))
      for folder <- folders, folder.parent_id == parent, do: folder.name
    end

    test "takes a row to another parent, to the root, and onto an item", %{board: owner} = id do
      {:ok, _} =
        Recipes.move_folder(
          owner,
          payload("folders-#{id.side}", to: "children-#{id.top}", next: id.middle)
        )

      {:ok, _} = Recipes.move_folder(owner, payload(id.bottom, to: "root", prev: id.top))
      assert {children(owner, nil), children(owner, id.top)} == {~w(top bottom), ~w(side middle)}

      {:ok, _} =
        Recipes.move_folder(
          owner,
          payload(id.bottom, items: [id.bottom], onto: id.top, to: "root")
        )

      assert children(owner, id.top) == ~w(side middle bottom)
    end

    test "never takes a row into itself, or into someone else's", %{board: owner} = id do
      for keys <- [[to: id.top], [to: id.bottom], [onto: id.middle], [swap: id.bottom]] do
        assert Recipes.move_folder(owner, payload(id.top, keys)) == {:error, :cycle}
      end

      assert Recipes.move_folder(owner, payload(id.bottom, swap: id.top)) == {:error, :cycle}
      theirs = Repo.insert!(%Folder{owner_id: -1}).id

      for to <- [theirs, "sixteen letters.", "folders-1"] do
        assert Recipes.move_folder(owner, payload(id.top, to: to)) == {:error, :unknown_list}
      end
    end

    test "sees a cycle through an ancestor that the query hides", id do
      visible = where(Folder, [f], f.id != ^id.middle)
      opts = [parent: :parent_id, lists: Folder, position: :rank]

      assert LvElements.Ecto.move(Repo, visible, payload(id.top, to: id.bottom), opts) ==
               {:error, :cycle}
    end
  end

  describe "insert" do
    defp insert(board, title, opts) do
      card = %Card{board_id: board, column: "todo", title: title}
      LvElements.Ecto.insert(Repo, Recipes.cards(board), card, opts ++ @columns)
    end

    test "puts a row last, first, or where a copy was dropped", %{board: board} do
      id = seed(board, "todo", b: 0, d: nil)
      assert {:ok, [%{title: "e"}, %{title: "d"}]} = insert(board, "e", [])
      assert {:ok, [%{title: "a"} | _spread]} = insert(board, "a", at: :first)

      {:ok, _} =
        insert(board, "c", at: payload("kind", copy: true, to: "todo", prev: id.b, next: id.d))

      assert {:ok, [%{position: 1024}]} = insert(board, "x", at: payload("kind", to: "done"))
      assert {titles(board, "todo"), titles(board, "done")} == {"a b c d e", "x"}
    end

    test "keeps locked rows at their indexes", %{board: board} do
      id = seed(board, "todo", a: 1, b: 2, c: 3)
      drop = payload("kind", copy: true, to: "todo", next: id.a, locked: [id.b])
      assert {:ok, [%{title: "x"} | _] = changed} = insert(board, "x", at: drop)
      assert titles(board, "todo") == "x b a c"
      assert changed -- rows(board) == []
    end

    test "writes nothing for a list that is not allowed, or a changeset that fails", %{
      board: board
    } do
      id = seed(board, "todo", a: nil)
      before = rows(board)
      card = Ecto.Changeset.change(%Card{board_id: board, column: "todo"})
      invalid = Ecto.Changeset.validate_required(card, :title)

      repeated =
        card
        |> Ecto.Changeset.change(id: id.a)
        |> Ecto.Changeset.unique_constraint(:id, name: :cards_pkey)

      for changeset <- [invalid, repeated] do
        assert {:error, %Ecto.Changeset{action: :insert}} =
                 LvElements.Ecto.insert(Repo, Recipes.cards(board), changeset, @columns)
      end

      assert Recipes.add_card(board, "archive", "x") == {:error, :unknown_list}
      assert insert(board, "x", at: payload("kind", to: "archive")) == {:error, :unknown_list}
      assert rows(board) == before
    end
  end

  test "a mistake in the call names its cure", %{board: board} do
    id = seed(board, "todo", a: 1, b: 1, c: 1)

    for {query, opts, message} <- [
          {Card, [list: :column], "needs :lists"},
          {Card, [list: :lane, lists: []], "found no :lane"},
          {Folder, [], "Name it with :position"},
          {limit(Card, 5), [], "Take the limit"},
          {"cards", [], "one schema"},
          {Card, [colum: :x], "unknown keys"},
          {Recipes.cards(board), [max: 2], "raise :max"}
        ] do
      error =
        assert_raise ArgumentError, fn ->
          LvElements.Ecto.move(Repo, query, payload(id.a, next: id.c), opts)
        end

      assert error.message =~ message
    end
  end

  test "the table's recipe pages, filters and moves a row on a later page", %{board: board} do
    id = seed(board, nil, a: 1, b: 2, "5%": 3, d: 4)
    Recipes.move_row(board, payload(id.d, prev: nil, next: id[:"5%"], new: 0))

    assert %{page: 2, total: 4, rows: [%{title: "d"}, %{title: "5%"}]} =
             Recipes.page(board, "", :position, 10 ** 12, 2)

    assert %{rows: [%{title: "5%"}]} = Recipes.page(board, "%", :title, 1, 2)
  end

  defp columns(cards, direction) do
    cards = if direction == :desc, do: Enum.reverse(cards), else: cards

    Map.merge(
      %{"todo" => [], "doing" => [], "done" => []},
      Enum.group_by(cards, & &1.column, & &1.id)
    )
  end

  # Neighbours are picked blindly, so they are often apart, elsewhere or on the move.
  defp random_drop(ids, lists \\ ~w(todo doing done)) do
    [id | _] = items = Enum.take_random(ids, Enum.random([1, 1, 3]))
    neighbour = fn -> Enum.random([nil | ids]) end

    if Enum.random(1..4) == 1,
      do: payload(id, swap: Enum.random(ids)),
      else:
        payload(id,
          items: items,
          locked: Enum.take_random(ids -- items, Enum.random([0, 0, 6])),
          to: Enum.random(lists),
          prev: neighbour.(),
          next: neighbour.(),
          new: Enum.random([nil | Enum.to_list(0..14)])
        )
  end
end
