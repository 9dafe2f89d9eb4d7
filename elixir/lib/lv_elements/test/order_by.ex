defmodule LvElements.Test.OrderBy do
  @moduledoc false
  # The order that a list's `order-by` gives its items in a browser.

  @spec sort([element], String.t() | nil) :: [element]
        when element: %{:attrs => map(), optional(atom()) => term()}
  def sort(items, nil), do: items

  def sort(items, rule) do
    [name | direction] = rule |> String.downcase() |> String.split()
    key = & &1.attrs["data-#{name}"]
    keyed? = &(key.(&1) not in [nil, ""])
    keyed = Enum.filter(items, keyed?)

    sorted =
      [comparable(keyed, key), comparable(keyed, &(&1.attrs["data-id"] || &1.attrs["id"])), keyed]
      |> Enum.zip()
      |> Enum.sort(if direction == ["desc"], do: :desc, else: :asc)
      |> Enum.map(&elem(&1, 2))

    # An item with no key stays where it is.
    {items, []} =
      Enum.map_reduce(items, sorted, fn item, sorted ->
        if keyed?.(item), do: {hd(sorted), tl(sorted)}, else: {item, sorted}
      end)

    items
  end

  # Numbers when all are numbers, and otherwise UTF-16 code units.
  defp comparable(items, read) do
    texts = Enum.map(items, read)
    numbers = Enum.map(texts, &number/1)

    if nil in numbers,
      do: Enum.map(texts, &:unicode.characters_to_binary(&1, :utf8, :utf16)),
      else: numbers
  end

  defp number(text) do
    case Integer.parse(text) do
      {integer, ""} -> integer
      _other -> with {float, ""} <- Float.parse(text), do: float, else: (_ -> nil)
    end
  end
end
