defmodule Demo.Board.Memory do
  @moduledoc "The board's cards and columns in `Demo.Store`."

  alias Demo.{Board, Store}
  alias Demo.Board.Card
  alias LvElements.Order

  @spec open(String.t()) :: (-> [Card.t()])
  def open(room), do: fn -> Store.get(key(room), seed()).cards end

  @spec move(String.t(), map()) :: {:ok, [Card.t()]} | {:error, term()}
  def move(room, drop) do
    with {:ok, state} <- Store.update(key(room), seed(), &apply_move(&1.cards, drop)) do
      {:ok, state.changed}
    end
  end

  @spec column_order(String.t()) :: [String.t()]
  def column_order(room), do: Store.get(Board.columns_topic(room), Board.column_ids())

  @spec move_column(String.t(), map()) :: {:ok, [String.t()]} | {:error, term()}
  def move_column(room, drop) do
    Store.update(Board.columns_topic(room), Board.column_ids(), &Order.move(&1, drop))
  end

  defp apply_move(cards, drop) do
    columns =
      Map.new(Board.column_ids(), fn id -> {id, Enum.filter(cards, &(&1.column == id))} end)

    with {:ok, columns} <- Order.move(columns, drop),
         moved = Enum.flat_map(columns, &number/1),
         :ok <- Board.check_limits(moved) do
      {:ok, %{cards: moved, changed: moved -- cards}}
    end
  end

  defp number({column, cards}), do: Enum.with_index(cards, &%{&1 | column: column, position: &2})

  defp seed, do: %{cards: Enum.map(Board.seed(), &struct!(Card, &1))}
  defp key(room), do: "board:#{room}"
end
