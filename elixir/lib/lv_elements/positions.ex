defmodule LvElements.Positions do
  @moduledoc false
  # The arithmetic of sparse positions.

  @step 1024

  @doc """
  `count` rising positions, evenly spread between `low` and `high`, or `nil` when they would be
  less than `:least` apart. A bound of `nil` is the list's end: 1 or `:max` at the furthest.

  None is in `:taken`, the positions that are about to be given up. A unique index is checked row
  by row, and would refuse a position whose holder is written later.
  """
  @spec spread(integer() | nil, integer() | nil, pos_integer(), keyword()) :: [integer()] | nil
  def spread(low, high, count, opts) do
    low = low || 0
    high = high || min(low + (count + 1) * @step, opts[:max] + 1)
    taken = opts[:taken] |> Enum.filter(&(&1 > low and &1 < high)) |> Enum.sort() |> Enum.dedup()
    span = high - low - length(taken)

    if div(span, count + 1) >= opts[:least] do
      skip(for(n <- 1..count, do: low + div(n * span, count + 1)), taken, 0)
    end
  end

  defp skip([], _taken, _skipped), do: []

  defp skip([next | _] = positions, [first | taken], skipped) when first <= next + skipped,
    do: skip(positions, taken, skipped + 1)

  defp skip([next | rest], taken, skipped), do: [next + skipped | skip(rest, taken, skipped)]
end
