defmodule Demo.Board.Database do
  @moduledoc "The board's cards and columns in PostgreSQL."

  import Ecto.Query

  alias Demo.{Board, Repo}
  alias Demo.Board.{Card, Column}

  @spec open(String.t()) :: {module(), Ecto.Query.t()}
  def open(room) do
    seed = for card <- Board.seed(), do: Map.put(card, :room, room)
    Repo.insert_all(Card, seed, on_conflict: :nothing)
    columns = Enum.with_index(Board.column_ids(), &%{room: room, id: &1, position: &2})
    Repo.insert_all(Column, columns, on_conflict: :nothing)
    {Repo, cards(room)}
  end

  @spec move(String.t(), map()) :: {:ok, [Card.t()]} | {:error, term()}
  def move(room, drop) do
    opts = [list: :column, lists: Board.column_ids(), lock: room]

    Repo.transact(fn ->
      with {:ok, changed} <- LvElements.Ecto.move(Repo, cards(room), drop, opts),
           :ok <- Board.check_limits(Repo.all(cards(room))) do
        {:ok, changed}
      end
    end)
  end

  @spec column_order(String.t()) :: [String.t()]
  def column_order(room), do: Repo.all(from c in columns(room), select: c.id)

  @spec move_column(String.t(), map()) :: {:ok, [Column.t()]} | {:error, term()}
  def move_column(room, drop) do
    with {:ok, changed} <- LvElements.Ecto.move(Repo, columns(room), drop, lock: room) do
      Phoenix.PubSub.broadcast!(Demo.PubSub, Board.columns_topic(room), :changed)
      {:ok, changed}
    end
  end

  defp columns(room), do: from(c in Column, where: c.room == ^room, order_by: [:position, :id])
  defp cards(room), do: from(c in Card, where: c.room == ^room, order_by: [:position, :id])
end
