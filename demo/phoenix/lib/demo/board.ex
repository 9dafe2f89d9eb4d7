defmodule Demo.Board do
  @moduledoc """
  Columns of cards. A column may limit how many it holds. The cards and the columns' order are in
  PostgreSQL when `DATABASE_URL` is set, and in memory otherwise.
  """

  alias Demo.Board.{Card, Database, Memory}
  alias LvElements.Live

  @type column :: %{id: String.t(), title: String.t(), limit: pos_integer() | nil}

  @external_resource path = Path.expand("../../priv/board.json", __DIR__)
  board = path |> File.read!() |> Jason.decode!(keys: :atoms)

  @columns Enum.map(board, &Map.delete(&1, :cards))
  @seed for column <- board,
            {card, position} <- Enum.with_index(column.cards),
            do: Map.merge(card, %{column: column.id, position: position})

  @gone "That card or column is gone."

  @doc "The columns of a room that is open, in its order."
  @spec columns(String.t()) :: [column()]
  def columns(room) do
    for id <- storage().column_order(room), do: Enum.find(@columns, &(&1.id == id))
  end

  @spec column_ids() :: [String.t()]
  def column_ids, do: Enum.map(@columns, & &1.id)

  @doc "The cards that a room starts with."
  @spec seed() :: [map()]
  def seed, do: @seed

  @spec topic(String.t()) :: Live.topic()
  def topic(room), do: {Demo.PubSub, "board:#{room}"}

  @doc "Its subscribers get `:changed` when a column has moved."
  @spec columns_topic(String.t()) :: String.t()
  def columns_topic(room), do: "columns:#{room}"

  @doc "Sets a room up if it is new, and returns how `LvElements.Live.stream_shared/4` reads it."
  @spec open(String.t()) :: {module(), Ecto.Query.t()} | (-> [Card.t()])
  def open(room), do: storage().open(room)

  @doc "Moves cards as an `lv-reorder` payload asks. The payload comes from the client, so it may be anything."
  @spec move(String.t(), map()) :: {:ok, [Card.t()]} | {:error, String.t()}
  def move(room, drop) do
    case storage().move(room, drop) do
      {:error, reason} when is_atom(reason) -> {:error, @gone}
      result -> Live.broadcast(result, topic(room))
    end
  end

  @spec move_column(String.t(), map()) :: {:ok, term()} | {:error, String.t()}
  def move_column(room, drop) do
    with {:error, _reason} <- storage().move_column(room, drop), do: {:error, @gone}
  end

  @spec check_limits([Card.t()]) :: :ok | {:error, String.t()}
  def check_limits(cards) do
    counts = Enum.frequencies_by(cards, & &1.column)

    case Enum.find(@columns, &(&1.limit && Map.get(counts, &1.id, 0) > &1.limit)) do
      nil -> :ok
      full -> {:error, "#{full.title} takes at most #{full.limit} cards."}
    end
  end

  defp storage, do: if(Demo.Repo.configured?(), do: Database, else: Memory)
end
