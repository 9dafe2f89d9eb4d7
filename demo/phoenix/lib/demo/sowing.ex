defmodule Demo.Sowing do
  @moduledoc "The order in which trays are sown: more of them than a page should hold."

  alias Demo.Store
  alias LvElements.Order

  @type tray :: %{id: pos_integer(), plant: String.t()}

  @total 300
  @plants ~w(Basil Chard Chives Fennel Mint Radish Sorrel)
  @seed for id <- 1..@total, do: %{id: id, plant: Enum.at(@plants, rem(id - 1, length(@plants)))}

  @spec topic(String.t()) :: String.t()
  def topic(room), do: "sowing:#{room}"

  @spec total() :: pos_integer()
  def total, do: @total

  @doc "The trays from the index `from` up to, and not including, `to`."
  @spec trays(String.t(), non_neg_integer(), non_neg_integer()) :: [tray()]
  def trays(room, from, to), do: topic(room) |> Store.get(@seed) |> Enum.slice(from, to - from)

  @doc "Moves a tray by its new neighbours. The payload's `new` counts only the rows on that page."
  @spec move(String.t(), map()) :: {:ok, [tray()]} | {:error, String.t()}
  def move(room, drop) do
    Store.update(topic(room), @seed, fn trays ->
      with {:error, _reason} <- Order.move(trays, Map.delete(drop, "new")),
           do: {:error, "That tray is gone."}
    end)
  end
end
