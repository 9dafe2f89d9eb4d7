if Code.ensure_loaded?(Ecto.Query) do
  defmodule LvElements.Ecto.Spacing do
    @moduledoc false
    # Makes room in a list without changing its order.

    import Ecto.Query

    alias LvElements.Ecto.{Gap, Table}
    alias LvElements.Positions

    @first_reach 4
    @widest_gap_needed 256

    @doc "Gives positions to a list's rows that have none, last, as they sort. Returns the ids written."
    @spec number_nils(Table.t(), term(), [Table.row()]) :: [term()]
    def number_nils(table, list, moving) do
      nils = where(Table.others(table, list, moving), [r], is_nil(field(r, ^table.position)))

      case table |> Table.all(Table.sorted(nils, table, :asc)) |> Enum.map(& &1.id) do
        [] ->
          []

        ids ->
          highest = table |> numbered(list, moving) |> Table.sorted(table, :desc) |> limit(1)
          gap = {List.first(Table.all(table, highest)), nil}
          {positions, spread} = open(table, list, moving, gap, length(ids))
          Table.write(table, Enum.zip(ids, positions), [])
          ids ++ spread
      end
    end

    @doc """
    Finds `count` rising positions between a lower and a higher row. Returns them, and the ids of
    the rows that were spread out to make room.

    The window of rows to spread doubles until it has room. A wider window must leave wider gaps,
    so that its cost is shared by more of the later moves.
    """
    @spec open(Table.t(), term(), [Table.row()], Gap.t(), pos_integer()) ::
            {[integer()], [term()]}
    def open(table, list, moving, gap, count) do
      vacated = for row <- moving, row.list == list, row.position, do: row.position
      widen(table, numbered(table, list, moving), gap, count, vacated, 0)
    end

    defp widen(table, others, {lower, higher} = gap, count, vacated, reach) do
      {below, low} = side(table, others, lower, :desc, reach)
      {above, high} = side(table, others, higher, :asc, reach)
      window = Enum.reverse(below, above)
      whole_list? = low == nil and high == nil

      positions =
        Positions.spread(low, high, length(window) + count,
          taken: vacated ++ Enum.map(window, & &1.position),
          least: if(reach == 0 or whole_list?, do: 1, else: min(4 * reach, @widest_gap_needed)),
          max: table.max
        )

      cond do
        positions ->
          {before, rest} = Enum.split(positions, length(below))
          {opened, behind} = Enum.split(rest, count)
          ids = Enum.map(window, & &1.id)
          Table.write(table, Enum.zip(ids, before ++ behind), [])
          {opened, ids}

        whole_list? ->
          raise ArgumentError,
                "LvElements.Ecto has no room for #{length(window) + count} rows of " <>
                  "#{table.source} under #{table.max}. Widen the column and raise :max"

        true ->
          widen(table, others, gap, count, vacated, max(2 * reach, @first_reach))
      end
    end

    # The `reach` rows from `row` outwards, and the position of the first one that stays.
    defp side(_table, _others, nil, _direction, _reach), do: {[], nil}
    defp side(_table, _others, row, _direction, 0), do: {[], row.position}

    defp side(table, others, row, direction, reach) do
      query = others |> Table.past(table, row, direction) |> Table.sorted(table, direction)

      case Enum.split([row | Table.all(table, limit(query, ^reach))], reach) do
        {rows, [bound]} -> {rows, bound.position}
        {rows, []} -> {rows, nil}
      end
    end

    defp numbered(table, list, moving) do
      where(Table.others(table, list, moving), [r], not is_nil(field(r, ^table.position)))
    end
  end
end
