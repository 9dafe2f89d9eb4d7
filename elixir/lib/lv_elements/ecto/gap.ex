if Code.ensure_loaded?(Ecto.Query) do
  defmodule LvElements.Ecto.Gap do
    @moduledoc false
    # Finds the two rows between which a drop lands, in the order of the screen.

    import Ecto.Query

    alias LvElements.{Drop, Id, Place}
    alias LvElements.Ecto.Table

    @typedoc "`nil` is an end of the list."
    @type t :: {Table.row() | nil, Table.row() | nil}

    @doc "`others` must all have positions."
    @spec find(Table.t(), Ecto.Query.t(), Drop.t()) :: t()
    def find(table, others, drop) do
      index = Table.index(table, others, Enum.reject([drop.prev, drop.next], &is_nil/1))

      case {Id.fetch(index, drop.prev), Id.fetch(index, drop.next)} do
        {{:ok, prev}, {:ok, next}} -> between(table, others, prev, next, drop.new)
        {{:ok, prev}, :error} -> {prev, following(table, others, prev)}
        {:error, {:ok, next}} -> {previous(table, others, next), next}
        {:error, :error} -> at(table, others, drop.new)
      end
    end

    @doc "The row after `row`, or the first."
    @spec following(Table.t(), Ecto.Query.t(), Table.row() | nil) :: Table.row() | nil
    def following(table, others, row), do: beside(table, others, row, table.direction)

    defp previous(table, others, row), do: beside(table, others, row, backwards(table))

    defp between(table, others, prev, next, new) do
      following = following(table, others, prev)

      if following == next or
           Place.nearer(index(table, others, prev) + 1, index(table, others, next), new) == :prev,
         do: {prev, following},
         else: {previous(table, others, next), next}
    end

    defp at(table, others, nil), do: {previous(table, others, nil), nil}
    defp at(table, others, 0), do: {nil, following(table, others, nil)}

    defp at(table, others, index) do
      pair = others |> Table.sorted(table, table.direction) |> offset(^(index - 1)) |> limit(2)

      case Table.all(table, pair) do
        [previous, following] -> {previous, following}
        _past_the_end -> at(table, others, nil)
      end
    end

    defp beside(table, others, row, direction) do
      query = if row, do: Table.past(others, table, row, direction), else: others
      List.first(Table.all(table, query |> Table.sorted(table, direction) |> limit(1)))
    end

    defp index(table, others, row) do
      others |> Table.past(table, row, backwards(table)) |> table.repo.aggregate(:count)
    end

    defp backwards(%{direction: :asc}), do: :desc
    defp backwards(%{direction: :desc}), do: :asc
  end
end
