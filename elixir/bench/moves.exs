# Times LvElements.Ecto.move/4 beside the usual update that shifts every row in between.
# Run it in this folder's parent with: MIX_ENV=test mix run bench/moves.exs
defmodule Bench do
  import Ecto.Query

  alias MyApp.{Card, Repo}

  @rows 100_000

  def run do
    :rand.seed(:exsss, 1)
    [[version]] = Repo.query!("SHOW server_version").rows
    IO.puts("One list of #{@rows} rows on PostgreSQL #{version}. Times are whole transactions.\n")

    IO.puts(
      "| Case | Moves | Median ms | Mean ms | Worst ms | Median rows | Mean rows | Worst rows |"
    )

    IO.puts("| --- | --- | --- | --- | --- | --- | --- | --- |")

    shift = measure("Shift every row, random moves", 1, 75, &shift/0)
    sparse = measure("`move`, random moves", 1024, 1000, &random_move/0)
    dense = measure("`move`, random moves in a dense column", 1, 1000, &random_move/0)
    measure("`move`, drops into one gap", 1024, 1000, fn -> move(other_than(50_000), 50_000) end)

    IO.puts("\nThe median move is #{round(shift / sparse)} times as fast as the shift.")
    IO.puts("From a dense column, it is #{round(shift / dense)} times as fast.")
  end

  defp measure(name, step, count, move) do
    seed(step)
    {times, rows} = Enum.unzip(for _ <- 1..count, do: move.())
    times = Enum.map(times, &(&1 / 1000))
    cells = for figure <- summary(times) ++ summary(rows), do: format(figure)
    IO.puts("| " <> Enum.join([name, count | cells], " | ") <> " |")
    hd(summary(times))
  end

  defp summary(values) do
    count = length(values)
    [Enum.at(Enum.sort(values), div(count, 2)), Enum.sum(values) / count, Enum.max(values)]
  end

  defp format(figure) when is_integer(figure) or figure >= 100, do: round(figure)
  defp format(figure), do: Float.round(figure, 1)

  defp seed(step) do
    Repo.query!("TRUNCATE cards CASCADE")

    Repo.query!("""
    INSERT INTO cards (id, board_id, "column", position, title)
    SELECT n, 1, 'todo', n * #{step}, 'Card ' || n FROM generate_series(1, #{@rows}) AS n
    """)

    Repo.query!("VACUUM ANALYZE cards")
  end

  defp cards, do: where(Card, board_id: 1)
  defp list, do: where(cards(), column: "todo")

  defp other_than(id), do: with(^id <- Enum.random(1..@rows), do: other_than(id))

  defp random_move do
    prev = Enum.random(1..@rows)
    move(other_than(prev), prev)
  end

  # The browser knows both neighbours, so finding the second is not timed.
  defp move(id, prev) do
    %{position: position} = Repo.get!(Card, prev)

    after_prev =
      from(c in list(), where: c.position > ^position and c.id != ^id, order_by: :position)

    next = Repo.one(from(c in after_prev, limit: 1, select: c.id))
    drop = %{"id" => id, "prev" => prev, "next" => next, "to" => %{"id" => "todo"}}

    :timer.tc(fn ->
      {:ok, rows} = LvElements.Ecto.move(Repo, cards(), drop, list: :column, lists: ["todo"])
      length(rows)
    end)
  end

  defp shift do
    id = Enum.random(1..@rows)
    new = Enum.random(1..@rows)
    {time, {:ok, rows}} = :timer.tc(fn -> Repo.transaction(fn -> shift(id, new) end) end)
    {time, rows}
  end

  defp shift(id, new) do
    %{position: old} = Repo.get!(Card, id)
    {low, high, by} = if new > old, do: {old + 1, new, -1}, else: {new, old - 1, 1}
    between = where(list(), [c], c.position >= ^low and c.position <= ^high)
    {shifted, nil} = Repo.update_all(between, inc: [position: by])
    {1, nil} = Repo.update_all(where(Card, id: ^id), set: [position: new])
    shifted + 1
  end
end

LvElements.TestApp.start()
Bench.run()
