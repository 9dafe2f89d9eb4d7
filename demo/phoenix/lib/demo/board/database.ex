defmodule Demo.Board.Database do
  @moduledoc "The board's cards in PostgreSQL."

  import Ecto.Query

  alias Demo.{Board, Repo}
  alias Demo.Board.Card

  @spec open(String.t()) :: {module(), Ecto.Query.t()}
  def open(room) do
    seed = for card <- Board.seed(), do: Map.put(card, :room, room)
    Repo.insert_all(Card, seed, on_conflict: :nothing)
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

  defp cards(room), do: from(c in Card, where: c.room == ^room, order_by: [:position, :id])
end
