defmodule Demo.Shopping do
  @moduledoc "Shopping lists that trade items. Every change reaches the room's topic as `:changed`."

  alias Demo.Store
  alias LvElements.Order

  @type item :: %{id: String.t(), name: String.t(), done: boolean()}
  @type shopping_list :: %{id: String.t(), title: String.t(), items: [item()]}
  @type result :: {:ok, [shopping_list()]} | {:error, String.t()}

  @external_resource seed = Path.expand("../../priv/shopping.json", __DIR__)
  @seed seed |> File.read!() |> Jason.decode!(keys: :atoms)

  @spec topic(String.t()) :: String.t()
  def topic(room), do: "shopping:#{room}"

  @spec lists(String.t()) :: [shopping_list()]
  def lists(room), do: Store.get(topic(room), @seed)

  @spec add(String.t(), String.t(), String.t()) :: result()
  def add(room, list_id, name) do
    case name |> String.trim() |> String.slice(0, 80) do
      "" ->
        {:error, "Type what to buy."}

      name ->
        item = %{id: "new-#{System.unique_integer([:positive])}", name: name, done: false}
        update_items(room, list_id, &(&1 ++ [item]))
    end
  end

  @spec toggle(String.t(), String.t(), term()) :: result()
  def toggle(room, list_id, id) do
    update_items(room, list_id, fn items ->
      for item <- items, do: if(item.id == id, do: %{item | done: !item.done}, else: item)
    end)
  end

  @spec remove(String.t(), String.t(), term()) :: result()
  def remove(room, list_id, id),
    do: update_items(room, list_id, &Enum.reject(&1, fn item -> item.id == id end))

  @doc "Removes the items that are done."
  @spec clear(String.t(), String.t()) :: result()
  def clear(room, list_id),
    do: update_items(room, list_id, &Enum.reject(&1, fn item -> item.done end))

  @doc "Moves an item as an `lv-reorder` payload asks."
  @spec move(String.t(), map()) :: result()
  def move(room, drop) do
    Store.update(topic(room), @seed, fn lists ->
      case Order.move(Map.new(lists, &{&1.id, &1.items}), drop) do
        {:ok, items} -> {:ok, for(list <- lists, do: %{list | items: items[list.id]})}
        {:error, _reason} -> {:error, "That item or list is gone."}
      end
    end)
  end

  defp update_items(room, list_id, change) do
    Store.update(topic(room), @seed, fn lists ->
      {:ok, update_in(lists, [Access.filter(&(&1.id == list_id)), :items], change)}
    end)
  end
end
