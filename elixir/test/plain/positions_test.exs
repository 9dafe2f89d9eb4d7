defmodule LvElements.PositionsTest do
  use ExUnit.Case, async: true

  defp spread(low, high, count, opts \\ []) do
    LvElements.Positions.spread(
      low,
      high,
      count,
      Keyword.merge([taken: [], least: 1, max: 10_000], opts)
    )
  end

  test "steps by 1024 at the end, and halves a gap" do
    assert spread(nil, nil, 3) == [1024, 2048, 3072]
    assert spread(1024, 2048, 1) == [1536]
    assert spread(nil, 1024, 1) == [512]
  end

  test "has no room between neighbours, under 1 or over the maximum" do
    for {low, high} <- [{1, 2}, {5, 5}, {nil, 1}, {nil, -7}, {10_000, nil}, {20_000, nil}] do
      assert spread(low, high, 1) == nil
    end

    assert spread(9999, nil, 1) == [10_000]
    assert spread(0, 10, 1, least: 6) == nil
  end

  test "gives rising positions that are inside the bounds and not taken, whenever there are enough" do
    for _ <- 1..2000 do
      taken = for _ <- 1..10, do: Enum.random(-2..22)
      count = Enum.random(1..15)
      free = Enum.to_list(1..19) -- taken

      case spread(0, 20, count, taken: taken) do
        nil ->
          assert length(free) < count

        positions ->
          assert length(positions) == count
          assert positions == Enum.filter(free, &(&1 in positions))
      end
    end
  end
end
