defmodule Demo.Board do
  @moduledoc "Columns of cards. A column may limit how many cards it holds."

  alias Demo.{Order, Store}

  @type card :: %{id: String.t(), title: String.t(), tag: String.t(), note: String.t()}
  @type column :: %{
          id: String.t(),
          title: String.t(),
          limit: pos_integer() | nil,
          cards: [card()]
        }

  @external_resource seed = Path.expand("../../priv/board.json", __DIR__)
  @seed seed |> File.read!() |> Jason.decode!(keys: :atoms)

  @spec topic(String.t()) :: String.t()
  def topic(room), do: "board:#{room}"

  @spec columns(String.t()) :: [column()]
  def columns(room), do: Store.get(topic(room), @seed)

  @doc "Moves a card as an `lv-reorder` payload asks. The payload comes from the client, so it may be anything."
  @spec move(String.t(), map()) :: {:ok, [column()]} | {:error, String.t()}
  def move(room, drop), do: Store.update(topic(room), @seed, &apply_move(&1, drop))

  defp apply_move(columns, drop) do
    with %{"id" => id, "to" => %{"id" => column_id}} <- drop,
         %{} = card <- columns |> Enum.flat_map(& &1.cards) |> Enum.find(&(&1.id == id)),
         %{} = target <- Enum.find(columns, &(&1.id == column_id)) do
      put_card(columns, %{target | cards: Order.place(target.cards, card, drop)}, card)
    else
      _ -> {:error, "That card or column is gone."}
    end
  end

  defp put_card(_columns, %{limit: limit} = target, _card)
       when is_integer(limit) and length(target.cards) > limit do
    {:error, "#{target.title} takes at most #{limit} cards."}
  end

  defp put_card(columns, target, card) do
    {:ok,
     for column <- columns do
       if column.id == target.id, do: target, else: %{column | cards: column.cards -- [card]}
     end}
  end
end
