defmodule Demo.Items do
  @moduledoc "Named items in an order that is saved whole."

  alias Demo.Store

  @type item :: %{id: String.t(), name: String.t(), added_by: String.t()}
  @type result :: {:ok, [item()]} | {:error, String.t()}

  @max_items 100
  @max_name 80
  @seed [
          "Book the venue",
          "Invite the speakers",
          "Open ticket sales",
          "Order the badges",
          "Test the projector"
        ]
        |> Enum.with_index(&%{id: "#{&2 + 1}", name: &1, added_by: "Demo"})

  @spec topic(String.t()) :: String.t()
  def topic(room), do: "items:#{room}"

  @spec list(String.t()) :: [item()]
  def list(room), do: Store.get(topic(room), @seed)

  @spec add(String.t(), term(), String.t()) :: result()
  def add(room, name, added_by) do
    name = if is_binary(name), do: String.trim(name), else: ""

    Store.update(topic(room), @seed, fn items ->
      cond do
        name == "" ->
          {:error, "Give the item a name."}

        length(String.codepoints(name)) > @max_name ->
          {:error, "A name takes at most #{@max_name} characters."}

        length(items) >= @max_items ->
          {:error, "The table takes at most #{@max_items} items."}

        true ->
          {:ok, items ++ [%{id: "#{length(items) + 1}", name: name, added_by: added_by}]}
      end
    end)
  end

  @doc """
  Puts the items in the order of `ids`, which come from the client. An unknown id is ignored, and an item
  that the client had not seen yet goes last.
  """
  @spec reorder(String.t(), term()) :: result()
  def reorder(room, ids) when is_list(ids) do
    positions = ids |> Enum.with_index() |> Map.new()
    last = length(ids)

    Store.update(topic(room), @seed, fn items ->
      {:ok, Enum.sort_by(items, &Map.get(positions, &1.id, last))}
    end)
  end

  def reorder(_room, _ids), do: {:error, "That is not an order."}
end
