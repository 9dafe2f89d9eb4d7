defmodule Demo.Order do
  @moduledoc "Places an item for the lab's commands, which name a place as a drop does."

  @spec place([item], item, map()) :: [item] when item: LvElements.Order.item()
  def place(items, item, command) do
    others = Enum.reject(items, &(&1.id == item.id))
    drop = command |> Map.take(~w(prev next new)) |> Map.put("id", item.id)
    {:ok, items} = LvElements.Order.insert(others, [item], drop)
    items
  end
end
