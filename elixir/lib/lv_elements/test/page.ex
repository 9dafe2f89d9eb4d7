if Code.ensure_loaded?(LazyHTML) do
  defmodule LvElements.Test.Page do
    @moduledoc false
    # Reads rendered HTML as <lv-sortable-list> does.

    @type t :: %{document: LazyHTML.t(), elements: %{path() => element()}}
    @type element :: %{path: path(), tag: String.t(), attrs: %{String.t() => String.t()}}

    # An element's index among its parent's nodes, then its parent's path.
    @typep path :: [non_neg_integer()]

    @mark "lv-test-path"

    @spec parse(String.t()) :: t()
    def parse(html) do
      {tree, elements} = html |> LazyHTML.from_fragment() |> LazyHTML.to_tree() |> mark([], %{})
      %{document: LazyHTML.from_tree(tree), elements: elements}
    end

    # Each element carries its path, so that a selector's match can be traced to its ancestors.
    defp mark(nodes, parent, elements) do
      nodes
      |> Enum.with_index()
      |> Enum.map_reduce(elements, fn
        {{tag, attrs, children}, index}, elements ->
          path = [index | parent]
          {children, elements} = mark(children, path, elements)
          element = %{path: path, tag: tag, attrs: Map.new(attrs)}

          {{tag, [{@mark, Enum.join(path, " ")} | attrs], children},
           Map.put(elements, path, element)}

        {text, _index}, elements ->
          {text, elements}
      end)
    end

    @spec id(element()) :: String.t()
    def id(%{attrs: attrs}), do: attrs["data-id"] || attrs["id"] || ""

    @doc "The list that a selector matches, or whose container it matches."
    @spec list!(t(), String.t()) :: element()
    def list!(page, selector) do
      element = one!(page, selector)
      list = Enum.find(ancestry(page, element), &list?/1)

      if list && element in [list, container(page, list)],
        do: list,
        else: raise(ArgumentError, "#{inspect(selector)} is not an <lv-sortable-list>")
    end

    @doc "The item that a selector matches, and its list."
    @spec item!(t(), String.t()) :: {element(), element()}
    def item!(page, selector) do
      item = one!(page, selector)
      list = page |> ancestry(item) |> tl() |> Enum.find(&list?/1)

      if list && item in items(page, list),
        do: {item, list},
        else: raise(ArgumentError, "#{inspect(selector)} is not an item of an <lv-sortable-list>")
    end

    @spec items(t(), element()) :: [element()]
    def items(page, list) do
      %{path: parent} = container(page, list)

      page
      |> all(list.attrs["items"] || "[id]")
      |> Enum.filter(&(tl(&1.path) == parent and &1.attrs["id"] not in [nil, ""]))
      |> LvElements.Test.OrderBy.sort(list.attrs["order-by"])
    end

    @doc "The index of each of a list's locked items."
    @spec pins(t(), element()) :: %{element() => non_neg_integer()}
    def pins(page, %{attrs: %{"locked" => selector}} = list) do
      page |> items(list) |> Enum.with_index() |> Map.new() |> Map.take(all(page, selector))
    end

    def pins(_page, _list), do: %{}

    @spec all(t(), String.t()) :: [element()]
    def all(page, selector) do
      for path <- page.document |> LazyHTML.query(selector) |> LazyHTML.attribute(@mark),
          uniq: true do
        page.elements[path |> String.split() |> Enum.map(&String.to_integer/1)]
      end
    end

    @doc "An element, and then each one around it."
    @spec ancestry(t(), element() | nil) :: [element()]
    def ancestry(_page, nil), do: []
    def ancestry(page, element), do: [element | ancestry(page, page.elements[tl(element.path)])]

    defp container(page, %{attrs: %{"container" => selector}} = list) do
      Enum.find(all(page, selector), &(list in tl(ancestry(page, &1)))) ||
        raise ArgumentError, "the list's container=#{inspect(selector)} matches nothing inside it"
    end

    defp container(_page, list), do: list

    defp list?(element), do: element.tag == "lv-sortable-list"

    defp one!(page, selector) do
      case all(page, selector) do
        [element] ->
          element

        found ->
          raise ArgumentError, "#{inspect(selector)} matches #{length(found)} elements, not one"
      end
    end
  end
end
