defmodule DemoLab.Lists do
  @moduledoc """
  What `DemoLab.ListsLive` renders. An item's `placed` changes when it moves, and a list's `reset` when it
  is replaced, so that any two states give the stream operations between them. Of two states, the later has
  the higher `revision`. Positions rise along a list, and a move changes only the moved item's.
  """

  alias Demo.Order
  alias Demo.Store

  @type item :: %{
          id: String.t(),
          text: String.t(),
          placed: term(),
          position: integer(),
          attributes: map()
        }
  @type t :: %{atom() => %{items: [item()], reset: term(), revision: integer()}}

  @seed %{left: ~w(a b c d), right: ~w(x y z), spare: []}
  # Room for 32 moves into one gap.
  @gap 4_294_967_296

  @spec get(String.t()) :: t()
  def get(room_topic), do: Store.get(topic(room_topic), seed(room_topic))

  @doc """
  Runs the command's `"op"`:

    * `"insert"` or `"move"`: `"id"`, `"list"`, a place as in a drop, and perhaps `"limit"` and
      `"attributes"`. A move with no `"list"` stays in its own. What a limit below zero pages out, the
      server keeps.
      A move may have a drop's `"swap"` or `"locked"`. With `"onto"` the item leaves the lists.
    * `"delete"` or `"edit"`: `"id"`
    * `"mark"`: `"id"`, and `"attributes"` to add to the item's
    * `"reset"`: `"list"`, which it also reverses
    * `"seed"`: back to the first state
  """
  @spec perform(String.t(), map()) :: {:ok, t()} | {:error, String.t()}
  def perform(room_topic, command) do
    seed = seed(room_topic)

    Store.update(topic(room_topic), seed, fn lists ->
      with {:ok, lists} <- change(lists, Map.put(command, :seed, seed)) do
        {:ok,
         Map.new(lists, fn {name, list} -> {name, %{list | revision: list.revision + 1}} end)}
      end
    end)
  end

  @doc "Whichever state is the later."
  @spec later(t(), t()) :: t()
  def later(one, other), do: Enum.max_by([one, other], & &1.left.revision)

  @doc "`lists` with one item as `source` has it, last in its list."
  @spec copy_item(t(), t(), String.t()) :: t()
  def copy_item(lists, source, id) do
    Map.new(without(lists, id), fn {name, list} ->
      {name, %{list | items: list.items ++ Enum.filter(source[name].items, &(&1.id == id))}}
    end)
  end

  defp topic(room_topic), do: room_topic <> ":lists"

  defp change(lists, %{"op" => "seed", seed: seed}) do
    start = &%{&2 | items: seed[&1].items, reset: make_ref()}
    {:ok, Map.new(lists, fn {name, list} -> {name, start.(name, list)} end)}
  end

  defp change(lists, %{"op" => "delete", "id" => id}), do: {:ok, without(lists, id)}

  defp change(lists, %{"op" => "insert", "id" => id} = command),
    do: {:ok, place(lists, item(id), command)}

  defp change(lists, %{"op" => "move", "id" => id} = command) do
    case for({name, list} <- lists, item <- list.items, item.id == id, do: {name, item}) do
      [] -> {:error, "It is gone."}
      [{name, item}] -> move(lists, item, Map.put_new(command, "list", "#{name}"))
    end
  end

  defp change(lists, %{"op" => "edit", "id" => id}),
    do: {:ok, update_item(lists, id, &%{&1 | text: &1.text <> "!"})}

  defp change(lists, %{"op" => "mark", "id" => id} = command),
    do: {:ok, update_item(lists, id, &mark(&1, command))}

  defp change(lists, %{"op" => "reset", "list" => name}) do
    reset = &%{&1 | items: number(Enum.reverse(&1.items)), reset: make_ref()}
    {:ok, Map.update!(lists, String.to_existing_atom(name), reset)}
  end

  defp change(_lists, _command), do: {:error, "Nothing to do."}

  defp move(lists, item, %{"onto" => _}), do: {:ok, without(lists, item.id)}

  defp move(lists, item, %{"swap" => id}) do
    case for({_name, list} <- lists, other <- list.items, other.id == id, do: other) do
      [] ->
        {:error, "It is gone."}

      [other] ->
        trades = %{item.id => other, id => item}

        trade =
          &if(by = trades[&1.id], do: %{by | placed: make_ref(), position: &1.position}, else: &1)

        {:ok, map_items(lists, &Enum.map(&1, trade))}
    end
  end

  defp move(lists, item, command),
    do: {:ok, lists |> place(item, command) |> map_items(&repin(&1, command["locked"] || %{}))}

  defp repin(items, pins) do
    {pinned, free} = Enum.split_with(items, &pins[&1.id])

    result =
      pinned
      |> Enum.sort_by(&pins[&1.id])
      |> Enum.reduce(free, &List.insert_at(&2, pins[&1.id], &1))

    if result == items, do: items, else: reposition(result, nil, pins)
  end

  defp reposition([], _prev, _pins), do: []

  defp reposition([item | rest], prev, pins) do
    position = between(prev, Enum.find(rest, &(!pins[&1.id])))
    item = if pins[item.id], do: %{item | placed: make_ref(), position: position}, else: item
    [item | reposition(rest, item, pins)]
  end

  defp place(lists, item, %{"list" => name} = command) do
    update_in(without(lists, item.id), [String.to_existing_atom(name), :items], fn items ->
      placed = Order.place(items, item, command)
      {above, [_item | below]} = Enum.split_while(placed, &(&1.id != item.id))
      position = between(List.last(above), List.first(below))
      item = mark(%{item | placed: make_ref(), position: position}, command)
      limit = command["limit"] || 0
      Enum.take(above ++ [item | below], if(limit > 0, do: limit, else: length(items) + 1))
    end)
  end

  defp between(nil, nil), do: 0
  defp between(nil, next), do: next.position - @gap
  defp between(prev, nil), do: prev.position + @gap
  defp between(prev, next), do: div(prev.position + next.position, 2)

  defp mark(item, command),
    do: %{item | attributes: Map.merge(item.attributes, command["attributes"] || %{})}

  defp number(items), do: Enum.with_index(items, &%{&1 | position: &2 * @gap})

  defp without(lists, id), do: map_items(lists, &Enum.reject(&1, fn item -> item.id == id end))

  defp update_item(lists, id, change) do
    map_items(lists, fn items -> Enum.map(items, &if(&1.id == id, do: change.(&1), else: &1)) end)
  end

  defp map_items(lists, change),
    do: Map.new(lists, fn {name, list} -> {name, %{list | items: change.(list.items)}} end)

  defp seed(room_topic) do
    given = Store.get(room_topic, %{})["options"]["seed"]

    Map.new(@seed, fn {name, ids} ->
      items = Enum.map(given["#{name}"] || ids, &item/1)
      {name, %{items: number(items), reset: nil, revision: 0}}
    end)
  end

  defp item(id), do: %{id: id, text: id, placed: id, position: 0, attributes: %{}}
end
