defmodule DemoLab.Lists do
  @moduledoc """
  What `DemoLab.ListsLive` renders. An item's `placed` changes when it moves, and a list's `reset` when it
  is replaced, so that any two states give the stream operations between them.
  """

  alias Demo.Order
  alias Demo.Store

  @type item :: %{id: String.t(), text: String.t(), placed: term()}
  @type t :: %{atom() => %{items: [item()], reset: term()}}

  @seed %{left: ~w(a b c d), right: ~w(x y z), spare: []}

  @spec topic(String.t()) :: String.t()
  def topic(room_topic), do: room_topic <> ":lists"

  @spec get(String.t()) :: t()
  def get(room_topic), do: Store.get(topic(room_topic), seed())

  @doc """
  Runs the command's `"op"`: `"seed"`, `"insert"` or `"move"` (`"id"`, `"list"`, a place as in a drop, and
  perhaps `"limit"`), `"delete"` or `"edit"` (`"id"`), or `"reset"` (`"list"`, which it also reverses).
  """
  @spec perform(String.t(), map()) :: {:ok, t()} | {:error, String.t()}
  def perform(room_topic, command),
    do: Store.update(topic(room_topic), seed(), &change(&1, command))

  defp change(_lists, %{"op" => "seed"}), do: {:ok, seed(make_ref())}
  defp change(lists, %{"op" => "delete", "id" => id}), do: {:ok, without(lists, id)}

  defp change(lists, %{"op" => "insert", "id" => id} = command),
    do: {:ok, place(lists, item(id), command)}

  defp change(lists, %{"op" => "move", "id" => id} = command) do
    case lists |> Enum.flat_map(&elem(&1, 1).items) |> Enum.find(&(&1.id == id)) do
      nil -> {:error, "It is gone."}
      item -> {:ok, place(lists, item, command)}
    end
  end

  defp change(lists, %{"op" => "edit", "id" => id}) do
    edit = &if(&1.id == id, do: %{&1 | text: &1.text <> "!"}, else: &1)
    {:ok, map_items(lists, &Enum.map(&1, edit))}
  end

  defp change(lists, %{"op" => "reset", "list" => name}) do
    reset = &%{items: Enum.reverse(&1.items), reset: make_ref()}
    {:ok, Map.update!(lists, String.to_existing_atom(name), reset)}
  end

  defp change(_lists, _command), do: {:error, "Nothing to do."}

  defp place(lists, item, %{"list" => name} = command) do
    update_in(without(lists, item.id), [String.to_existing_atom(name), :items], fn items ->
      items
      |> Order.place(%{item | placed: make_ref()}, command)
      |> Enum.take(command["limit"] || length(items) + 1)
    end)
  end

  defp without(lists, id), do: map_items(lists, &Enum.reject(&1, fn item -> item.id == id end))

  defp map_items(lists, change),
    do: Map.new(lists, fn {name, list} -> {name, %{list | items: change.(list.items)}} end)

  defp seed(reset \\ nil),
    do:
      Map.new(@seed, fn {name, ids} -> {name, %{items: Enum.map(ids, &item/1), reset: reset}} end)

  defp item(id), do: %{id: id, text: id, placed: id}
end
