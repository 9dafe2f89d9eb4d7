if Code.ensure_loaded?(Ecto.Query) do
  defmodule LvElements.Ecto do
    @moduledoc """
    Saves a drop in a plain integer column, on PostgreSQL.

    Read the rows with `order_by: [:position, :id]`. The column may be dense, or have gaps, repeats
    or nils. A move writes the moved rows only, unless there is no room between their neighbours.
    Then it spreads some rows around them out, so positions are an order and not a count.

    `query` is a schema or a query on one, and is all that this user may move. No other row is
    written. It should hold whole lists: pass the board, and not a page or a filter of it.

    ## Options

      * `:list` - the field that says which list a row is in. Without it, `query` is one list.
      * `:parent` - in place of `:list`, for a tree: the field that has the parent row's id.
        A row is never moved into itself or its descendants.
      * `:lists` - the lists that may take rows, required with either of those. Each entry is a
        value of the field, a `{list_id, value}` pair such as `{"root", nil}`, or a query for rows
        whose primary keys are such values.
      * `:position` - the integer field. `:position` by default.
      * `:direction` - `:desc` when the page shows the highest position first. `:asc` by default.
      * `:max` - the highest position to give. 2,147,483,647 by default, which `integer` holds.
      * `:lock` - calls on one table take turns. With a string or integer here, such as the board's
        id, only calls with the same one do. All calls that can reach a list must agree on it.

    Each call is one transaction, or joins the one that it is in. Its turn lasts until the commit,
    so a rule that is checked after it, in the same transaction, cannot be raced by another drop.
    """

    alias Ecto.Changeset
    alias LvElements.{Drop, Place}
    alias LvElements.Ecto.{Gap, Lists, Pins, Spacing, Table}

    @doc """
    Moves or swaps rows as a drop asks.

        LvElements.Ecto.move(Repo, cards, drop, list: :column, lists: ~w(todo doing done))

    Returns the rows that changed, as `query` reads them, the dropped ones first. They land as
    `LvElements.Order` describes. An `lv-drop` puts them last in the list that has the id of the
    item that took them. A refusal writes nothing. No changeset runs, and no timestamp changes.
    """
    @spec move(module(), Ecto.Queryable.t(), Drop.t() | map(), keyword()) ::
            {:ok, [struct()]} | {:error, Drop.reason()}
    def move(repo, query, drop, opts \\ []) do
      table = Table.new(repo, query, opts)

      with {:ok, drop} <- Place.parse_move(drop) do
        Table.in_turn(table, fn ->
          with {:ok, ids} <- if(drop.swap, do: swap(table, drop), else: transfer(table, drop)) do
            {:ok, Table.read(table, ids)}
          end
        end)
      end
    end

    @doc """
    Inserts a changeset or struct, with a position among the rows of `query`.

        LvElements.Ecto.insert(Repo, cards, changeset, list: :column, lists: @columns, at: :first)

    It takes the options of `move/4`, and `:at`: `:last` (the default) or `:first` in the row's own
    list, or a drop, such as a copy from a palette, which also chooses the list.

    Returns the new row, followed by any that changed to make room for it.
    """
    @spec insert(module(), Ecto.Queryable.t(), Changeset.t() | struct(), keyword()) ::
            {:ok, [struct(), ...]} | {:error, Changeset.t() | Drop.reason()}
    def insert(repo, query, changeset, opts \\ []) do
      {at, opts} = Keyword.pop(opts, :at, :last)
      table = Table.new(repo, query, opts)
      changeset = Changeset.change(changeset)

      with {:ok, _row} <- Changeset.apply_action(changeset, :insert) do
        Table.in_turn(table, fn ->
          with {:ok, list, drop} <- destination(table, changeset, at) do
            insert_at(table, changeset, list, drop)
          end
        end)
      end
    end

    defp transfer(table, drop) do
      with :ok <- Lists.check_single(table, drop),
           {:ok, rows} <- Table.fetch_all(table, drop.items),
           {:ok, list} <- Lists.fetch(table, Place.target(drop)),
           :ok <- Lists.check_cycle(table, rows, list) do
        pins = Pins.read(table, drop.locked)
        changed = put(table, rows, list, drop)
        {:ok, changed ++ repin(table, pins)}
      end
    end

    defp swap(table, drop) do
      with :ok <- Lists.check_single(table, drop),
           {:ok, rows} <- Table.fetch_all(table, [drop.id, drop.swap]) do
        case rows do
          [_itself] -> {:ok, []}
          [one, other] -> swap(table, one, other)
        end
      end
    end

    defp swap(table, one, other) do
      with :ok <- Lists.check_allowed(table, one.list),
           :ok <- Lists.check_allowed(table, other.list),
           :ok <- Lists.check_cycle(table, [one], other.list),
           :ok <- Lists.check_cycle(table, [other], one.list) do
        numbered = Spacing.number_nils(table, one.list, [])
        {:ok, [one.id, other.id] ++ trade(table, one.id, other.id) ++ numbered}
      end
    end

    # Two moves, since trading the positions themselves goes wrong with repeats or a unique index.
    defp trade(table, one_id, other_id) do
      [one, other] = [Table.get(table, one_id), Table.get(table, other_id)]
      follower = Gap.following(table, Table.others(table, one.list, []), one)

      if follower && follower.id == other.id do
        put(table, [other], one.list, before(one.id))
      else
        put(table, [one], other.list, before(other.id)) ++
          put(table, [Table.get(table, other_id)], one.list, before(follower[:id]))
      end
    end

    defp repin(table, pins) do
      Enum.flat_map(Pins.moves(table, pins), fn {list, id, next} ->
        put(table, [Table.get(table, id)], list, before(next))
      end)
    end

    defp before(nil), do: %Drop{}
    defp before(id), do: %Drop{next: to_string(id)}

    defp put(table, rows, list, drop) do
      ids = Enum.map(rows, & &1.id)
      {positions, changed} = make_room(table, list, rows, length(rows), drop)
      Table.write(table, Enum.zip(ids, positions), Table.list_change(table, list))
      ids ++ changed
    end

    defp make_room(table, list, moving, count, drop) do
      numbered = Spacing.number_nils(table, list, moving)
      gap = Gap.find(table, Table.others(table, list, moving), drop)

      if table.direction == :asc do
        {positions, spread} = Spacing.open(table, list, moving, gap, count)
        {positions, spread ++ numbered}
      else
        {previous, following} = gap
        {positions, spread} = Spacing.open(table, list, moving, {following, previous}, count)
        {Enum.reverse(positions), spread ++ numbered}
      end
    end

    defp destination(table, changeset, at) when at in [:first, :last] do
      list = table.list && Changeset.get_field(changeset, table.list)

      with :ok <- Lists.check_allowed(table, list) do
        {:ok, list, %Drop{new: if(at == :first, do: 0)}}
      end
    end

    defp destination(table, _changeset, at) do
      with {:ok, drop} <- Drop.parse(at),
           {:ok, list} <- Lists.fetch(table, Place.target(drop)) do
        {:ok, list, drop}
      end
    end

    defp insert_at(table, changeset, list, drop) do
      pins = Pins.read(table, drop.locked)
      {[position], changed} = make_room(table, list, [], 1, drop)
      changes = [{table.position, position} | Table.list_change(table, list)]
      prefix = if table.prefix, do: [prefix: table.prefix], else: []

      case table.repo.insert(Changeset.change(changeset, changes), prefix) do
        {:ok, row} ->
          id = Map.fetch!(row, table.key.name)
          repinned = repin(table, pins)

          # Making room for a locked row can move the new one again.
          [row] = if id in repinned, do: Table.read(table, [id]), else: [row]
          {:ok, [row | Table.read(table, Enum.reject(changed ++ repinned, &(&1 == id)))]}

        {:error, changeset} ->
          table.repo.rollback(changeset)
      end
    end
  end
end
