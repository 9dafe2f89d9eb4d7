if Code.ensure_loaded?(LazyHTML) do
  defmodule LvElements.Test.Payload do
    @moduledoc false
    # The twin of the list's payload.ts.

    alias LvElements.Place
    alias LvElements.Test.Page

    @doc "Returns the list that fires, the type of its event, and the payload."
    @spec build(Page.t(), [{Page.element(), Page.element()}], map()) ::
            {Page.element(), String.t(), map()}
    def build(page, [{held, source} | _] = selected, where) do
      moved = Enum.filter(Page.items(page, source), &({&1, source} in selected))

      if length(moved) != length(selected) or (length(moved) > 1 and not has?(source, "multiple")) do
        raise ArgumentError, "several items move together only from one list that has multiple"
      end

      {target, type, keys} = land(page, source, held, moved, where)
      check_group!(source, target)

      payload =
        held
        |> data()
        |> Map.merge(%{"from" => data(source), "to" => data(target)})
        |> put_if(has?(source, "multiple"), "items", ids(moved))
        |> put_if(source.attrs["pull"] == "copy", "copy", true)
        |> Map.merge(keys)

      {source, type, payload}
    end

    defp land(page, _source, _held, moved, %{onto: selector}) do
      {onto, target} = Page.item!(page, selector)
      unless has?(target, "drop-on"), do: raise(ArgumentError, ":onto needs a list with drop-on")
      {target, "lv-drop", %{"items" => ids(moved), "onto" => Page.id(onto)}}
    end

    defp land(page, source, held, _moved, %{swap: selector}) do
      {other, target} = Page.item!(page, selector)
      unless has?(source, "swap"), do: raise(ArgumentError, ":swap needs a list with swap")
      trades = %{held => other, other => held}
      order = for item <- Page.items(page, target), do: Map.get(trades, item, item)
      keys = reorder(page, source, target, held, [held], order, %{})
      {target, "lv-reorder", Map.put(keys, "swap", Page.id(other))}
    end

    defp land(page, source, held, moved, where) do
      {target, index_among} = place(page, source, where)
      others = Page.items(page, target) -- moved
      {above, below} = Enum.split(others, index_among.(others))
      pins = page |> Page.pins(source) |> Map.merge(Page.pins(page, target)) |> Map.drop(moved)
      order = Place.repin(above ++ moved ++ below, pins)

      if target == source and order == Page.items(page, source) do
        raise ArgumentError, "the item is there already, and a drop in place sends nothing"
      end

      {target, "lv-reorder", reorder(page, source, target, held, moved, order, pins)}
    end

    defp place(page, _source, %{before: selector}), do: beside(page, selector, 0)
    defp place(page, _source, %{after: selector}), do: beside(page, selector, 1)

    defp place(page, source, where) do
      target = if where[:to], do: Page.list!(page, where.to), else: source
      {target, &(where[:at] || length(&1))}
    end

    defp beside(page, selector, offset) do
      {neighbour, target} = Page.item!(page, selector)

      {target,
       fn others ->
         offset +
           (index(others, neighbour) || raise(ArgumentError, "an item cannot land by itself"))
       end}
    end

    defp reorder(page, source, target, held, moved, order, pins) do
      {above, rest} = Enum.split_while(order -- Map.keys(pins), &(&1 != hd(moved)))

      %{
        "old" => index(Page.items(page, source), held),
        "new" => index(order, hd(moved)),
        "prev" => List.last(ids(above)),
        "next" => Enum.at(ids(rest), length(moved))
      }
      |> put_if(has?(source, "send-order") or has?(target, "send-order"), "ids", ids(order))
      |> put_if(pins != %{}, "locked", Map.new(pins, fn {item, at} -> {Page.id(item), at} end))
    end

    defp check_group!(list, list), do: :ok

    defp check_group!(source, target) do
      unless source.attrs["group"] in String.split(
               target.attrs["put"] || target.attrs["group"] || ""
             ) do
        raise ArgumentError, "the list #{inspect(Page.id(target))} takes no items of that group"
      end
    end

    defp data(element) do
      for {"data-" <> name, value} <- element.attrs,
          not String.starts_with?(name, ["phx-", "lv-"]),
          into: %{"id" => Page.id(element)} do
        {Regex.replace(~r/-([a-z])/, name, fn _, letter -> String.upcase(letter) end), value}
      end
    end

    defp put_if(map, condition, key, value),
      do: if(condition, do: Map.put(map, key, value), else: map)

    defp has?(element, attribute), do: is_map_key(element.attrs, attribute)
    defp ids(items), do: Enum.map(items, &Page.id/1)
    defp index(items, item), do: Enum.find_index(items, &(&1 == item))
  end
end
