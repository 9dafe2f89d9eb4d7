defmodule LvElements.Order do
  @moduledoc """
  Applies a drop to lists in memory.

  An item is a map or struct with an `:id`, or is an id itself. Integer and string ids both match,
  and so does a DOM id that ends in an integer or UUID, such as `"products-1"`.

  Items land between the drop's `prev` and `next`. When those are no longer side by side, the one
  nearer to the index `new` wins. When one has left the list, the other does. When both have, the
  items land at `new`, or else last. The items that the list has `locked` keep their indexes.
  """

  alias LvElements.{Drop, Id, Place}

  @type item :: %{:id => term(), optional(atom()) => term()} | String.t() | integer() | atom()

  @doc """
  Moves or swaps items in one list, or in a map of lists by their ids.

      iex> LvElements.Order.move([%{id: 1}, %{id: 2}], %{"id" => "2", "next" => "1"})
      {:ok, [%{id: 2}, %{id: 1}]}

      iex> LvElements.Order.move(%{todo: [1, 2], done: []}, %{"id" => "2", "to" => %{"id" => "done"}})
      {:ok, %{todo: [1], done: [2]}}

  An `lv-drop` puts its items last in the list that has the id of the item that took them.
  """
  @spec move(items, Drop.t() | map()) :: {:ok, items} | {:error, Drop.reason()}
        when items: [item()] | %{optional(term()) => [item()]}
  def move(items, drop) when is_list(items) do
    with {:ok, drop} <- Place.parse_move(drop),
         :ok <- if(Place.leaves_list?(drop), do: {:error, :unknown_list}, else: :ok),
         {:ok, %{only: items}} <- move(%{only: items}, %{drop | to: "only"}) do
      {:ok, items}
    end
  end

  def move(%{} = lists, drop) do
    with {:ok, drop} <- Place.parse_move(drop) do
      by_id = Id.index(for {_key, items} <- lists, item <- items, do: {id(item), item})
      if drop.swap, do: swap(lists, by_id, drop), else: transfer(lists, by_id, drop)
    end
  end

  @doc """
  Puts items that are not in the list yet where a drop landed, as a copy from a palette needs.

      iex> LvElements.Order.insert([1, 2], [3], %{"id" => "heading", "copy" => true, "prev" => "1"})
      {:ok, [1, 3, 2]}
  """
  @spec insert([item()], [item()], Drop.t() | map()) :: {:ok, [item()]} | {:error, :invalid}
  def insert(items, new_items, drop) when is_list(items) and is_list(new_items) do
    with {:ok, drop} <- Drop.parse(drop) do
      {:ok, items |> put(new_items, drop) |> keep_locked(items, drop)}
    end
  end

  defp put(items, new_items, drop) do
    {above, below} = Enum.split(items, index(items, drop))
    above ++ new_items ++ below
  end

  defp keep_locked(items, _before, %Drop{locked: []}), do: items

  defp keep_locked(items, before, drop) do
    pins = before |> Enum.with_index(&{id(&1), {&1, &2}}) |> Id.index()
    Place.repin(items, Map.new(Id.fetch_any(pins, drop.locked)))
  end

  defp swap(lists, by_id, drop) do
    with {:ok, [one]} <- Id.fetch_all(by_id, [drop.id]),
         {:ok, [other]} <- Id.fetch_all(by_id, [drop.swap]) do
      trades = %{id(one) => other, id(other) => one}
      {:ok, map_lists(lists, fn items -> Enum.map(items, &Map.get(trades, id(&1), &1)) end)}
    end
  end

  defp transfer(lists, by_id, drop) do
    with {:ok, moved} <- Id.fetch_all(by_id, drop.items),
         {:ok, key} <- target(lists, drop) do
      ids = MapSet.new(moved, &id/1)

      {:ok,
       Map.new(lists, fn {name, items} ->
         others = Enum.reject(items, &(id(&1) in ids))
         changed = if name == key, do: put(others, moved, drop), else: others
         {name, keep_locked(changed, items, drop)}
       end)}
    end
  end

  defp target(lists, drop) do
    keys = Id.index(for {key, _items} <- lists, do: {key, key})
    with :error <- Id.fetch(keys, Place.target(drop)), do: {:error, :unknown_list}
  end

  defp index(items, drop) do
    indexes = items |> Enum.with_index(&{id(&1), &2}) |> Id.index()

    case {Id.fetch(indexes, drop.prev), Id.fetch(indexes, drop.next)} do
      {{:ok, prev}, {:ok, next}} ->
        if Place.nearer(prev + 1, next, drop.new) == :prev, do: prev + 1, else: next

      {{:ok, prev}, :error} ->
        prev + 1

      {:error, {:ok, next}} ->
        next

      {:error, :error} ->
        drop.new || length(items)
    end
  end

  defp map_lists(lists, change), do: Map.new(lists, fn {key, items} -> {key, change.(items)} end)

  defp id(%{id: id}), do: id
  defp id(id) when is_binary(id) or is_integer(id) or is_atom(id), do: id

  defp id(item) do
    raise ArgumentError, "LvElements.Order needs items with an :id, and got #{inspect(item)}"
  end
end
