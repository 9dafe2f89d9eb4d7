defmodule LvElements.Case do
  @moduledoc "Gives each test a board of its own, and ways to fill it, drop on it and read it."
  use ExUnit.CaseTemplate

  alias MyApp.{Card, Recipes, Repo}

  using do
    quote do
      import Ecto.Query
      import LvElements.Case

      alias MyApp.{Card, Folder, Recipes, Repo, Step}
    end
  end

  setup do
    %{board: System.unique_integer([:positive])}
  end

  @doc "Adds cards from `title: position` pairs, and returns their ids by title."
  def seed(board, column, cards) do
    rows =
      for {title, at} <- cards,
          do: %{board_id: board, column: column, title: "#{title}", position: at}

    {_count, rows} = Repo.insert_all(Card, rows, returning: true)
    cards |> Enum.zip(rows) |> Map.new(fn {{title, _at}, row} -> {title, row.id} end)
  end

  @doc "A payload as it comes from JSON. Integer ids become strings."
  def payload(id, keys \\ []) do
    Map.new([{:id, id} | keys], fn
      {:new, index} -> {"new", index}
      {:locked, ids} -> {"locked", Map.new(ids, &{"#{&1}", 0})}
      {:copy, copy} -> {"copy", copy}
      {:items, ids} -> {"items", Enum.map(ids, &to_string/1)}
      {list, id} when list in [:from, :to] -> {"#{list}", %{"id" => "#{id}"}}
      {key, id} -> {"#{key}", id && "#{id}"}
    end)
  end

  def move(board, id, keys, opts \\ []) do
    opts = [list: :column, lists: ~w(todo doing done)] ++ opts
    LvElements.Ecto.move(Repo, Recipes.cards(board), payload(id, keys), opts)
  end

  def rows(board), do: Repo.all(Recipes.cards(board))

  def titles(board, column) do
    Enum.join(for(card <- rows(board), card.column == column, do: card.title), " ")
  end
end
