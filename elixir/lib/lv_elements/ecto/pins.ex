if Code.ensure_loaded?(Ecto.Query) do
  defmodule LvElements.Ecto.Pins do
    @moduledoc false
    # Keeps a drop's locked rows at the indexes that they had before it.

    alias LvElements.Ecto.Table
    alias LvElements.Place

    @typedoc "For each list that has locked rows, the index of each by its id."
    @type t :: %{term() => %{term() => non_neg_integer()}}

    @spec read(Table.t(), [String.t()]) :: t()
    def read(table, locked) do
      for {list, rows} <- Enum.group_by(Table.fetch_any(table, locked), & &1.list), into: %{} do
        indexes = table |> order(list) |> Enum.with_index() |> Map.new()
        {list, Map.take(indexes, Enum.map(rows, & &1.id))}
      end
    end

    @doc """
    The moves that put them back, as `{list, id, id of the row to go before}`. The last row comes
    first, so that each goes before one that is in its place.
    """
    @spec moves(Table.t(), t()) :: [{term(), term(), term()}]
    def moves(table, pins) do
      for {list, indexes} <- pins,
          now = order(table, list),
          wanted = Place.repin(now, indexes),
          {id, next} <- unsettled(now, wanted),
          is_map_key(indexes, id),
          do: {list, id, next}
    end

    # Rows above the first difference and below the last one need no write.
    defp unsettled(now, wanted) do
      settled? = fn {id, wanted_id, _next} -> id == wanted_id end

      [now, wanted, Enum.drop(wanted, 1) ++ [nil]]
      |> Enum.zip()
      |> Enum.drop_while(settled?)
      |> Enum.reverse()
      |> Enum.drop_while(settled?)
      |> Enum.map(fn {_id, wanted_id, next} -> {wanted_id, next} end)
    end

    defp order(table, list) do
      rows = table |> Table.others(list, []) |> Table.sorted(table, table.direction)
      for row <- Table.all(table, rows), do: row.id
    end
  end
end
