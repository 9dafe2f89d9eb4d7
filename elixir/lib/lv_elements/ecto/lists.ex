if Code.ensure_loaded?(Ecto.Query) do
  defmodule LvElements.Ecto.Lists do
    @moduledoc false
    # Which lists may take which rows.

    import Ecto.Query

    alias LvElements.{Drop, Id, Place}
    alias LvElements.Ecto.{Key, Table}

    @doc "Refuses a drop into another list when the caller has only one."
    @spec check_single(Table.t(), Drop.t()) :: :ok | {:error, :unknown_list}
    def check_single(table, drop) do
      if table.list == nil and Place.leaves_list?(drop), do: {:error, :unknown_list}, else: :ok
    end

    @doc "The value of the list field that a browser's id names, if the caller allows it."
    @spec fetch(Table.t(), String.t() | nil) :: {:ok, term()} | {:error, :unknown_list}
    def fetch(%{list: nil}, _sent), do: {:ok, nil}
    def fetch(_table, nil), do: {:error, :unknown_list}

    def fetch(table, sent) do
      index = table |> allowed(&Key.cast(&1, sent)) |> Id.index()
      with :error <- Id.fetch(index, sent), do: {:error, :unknown_list}
    end

    @spec check_allowed(Table.t(), term()) :: :ok | {:error, :unknown_list}
    def check_allowed(%{list: nil}, _list), do: :ok

    def check_allowed(table, list) do
      pairs = allowed(table, fn _key -> List.wrap(list) end)
      if List.keymember?(pairs, list, 1), do: :ok, else: {:error, :unknown_list}
    end

    # `{list_id, value}` pairs. A query is asked only about the ids that are wanted.
    defp allowed(table, wanted) do
      Enum.flat_map(table.lists, fn entry ->
        cond do
          is_tuple(entry) -> [entry]
          queryable?(entry) -> for id <- existing(table.repo, entry, wanted), do: {id, id}
          true -> [{entry, entry}]
        end
      end)
    end

    defp queryable?(entry) when is_atom(entry) do
      match?("Elixir." <> _, Atom.to_string(entry)) and Code.ensure_loaded?(entry) and
        function_exported?(entry, :__schema__, 1)
    end

    defp queryable?(entry), do: is_struct(entry, Ecto.Query)

    defp existing(repo, queryable, wanted) do
      query = queryable |> Ecto.Queryable.to_query() |> exclude(:select) |> exclude(:preload)
      key = Key.of(query)

      # The limit must apply before the ids do, or it would allow every row.
      from(r in subquery(select(query, [r], map(r, ^[key.name]))), select: field(r, ^key.name))
      |> Key.among(key, wanted.(key))
      |> repo.all()
    end

    @spec check_cycle(Table.t(), [Table.row()], term()) :: :ok | {:error, :cycle}
    def check_cycle(%{tree?: false}, _rows, _parent), do: :ok
    def check_cycle(table, rows, parent), do: climb(table, parent, MapSet.new(rows, & &1.id))

    # This reads past the caller's query, which may hide an ancestor.
    defp climb(_table, nil, _below), do: :ok

    defp climb(table, id, below) do
      if id in below do
        {:error, :cycle}
      else
        case Table.all(table, Key.among(table.whole, table.key, [id])) do
          [row] -> climb(table, row.list, MapSet.put(below, id))
          [] -> :ok
        end
      end
    end
  end
end
