defmodule LvElements.Place do
  @moduledoc false
  # The rules that a list in memory and a table share.

  alias LvElements.Drop

  @doc "Which neighbour to follow, given the index that each would give the item."
  @spec nearer(non_neg_integer(), non_neg_integer(), non_neg_integer() | nil) :: :prev | :next
  def nearer(after_prev, before_next, new) do
    if new && abs(after_prev - new) < abs(before_next - new), do: :prev, else: :next
  end

  @doc "An order with each pinned value back at its index, or last when it is too short for that."
  @spec repin([value], %{value => non_neg_integer()}) :: [value] when value: term()
  def repin(order, pins) do
    {pinned, free} = Enum.split_with(order, &is_map_key(pins, &1))
    pinned |> Enum.sort_by(&pins[&1]) |> Enum.reduce(free, &List.insert_at(&2, pins[&1], &1))
  end

  @doc "The id of the list that the items enter. An item that takes a drop stands for a list."
  @spec target(Drop.t()) :: String.t() | nil
  def target(drop), do: drop.onto || drop.to

  @spec leaves_list?(Drop.t()) :: boolean()
  def leaves_list?(drop), do: drop.onto != nil or (drop.from != nil and drop.from != drop.to)

  @doc "Parses a drop that must not be a copy."
  @spec parse_move(term()) :: {:ok, Drop.t()} | {:error, :invalid | :copy}
  def parse_move(params) do
    with {:ok, %Drop{copy: true}} <- Drop.parse(params), do: {:error, :copy}
  end
end
