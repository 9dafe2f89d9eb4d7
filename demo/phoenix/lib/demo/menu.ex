defmodule Demo.Menu do
  @moduledoc "A site's menu: a tree in which only sections have children. Its top level has the id `root`."

  alias Demo.Store
  alias LvElements.{Drop, Order}

  @type entry :: %{id: String.t(), kind: String.t(), label: String.t(), children: [entry()]}
  @type result :: {:ok, [entry()]} | {:error, String.t()}

  @kinds ~w(section page link)

  @external_resource seed = Path.expand("../../priv/tree.json", __DIR__)
  @seed seed |> File.read!() |> Jason.decode!(keys: :atoms)

  @spec kinds() :: [String.t()]
  def kinds, do: @kinds

  @spec topic(String.t()) :: String.t()
  def topic(room), do: "menu:#{room}"

  @spec entries(String.t()) :: [entry()]
  def entries(room), do: Store.get(topic(room), @seed)

  @doc "Applies an `lv-reorder` payload: a move within the tree, or a copy from the palette."
  @spec drop(String.t(), map()) :: result()
  def drop(room, params) do
    Store.update(topic(room), @seed, fn entries ->
      # The entry leaves the tree first, so a target inside it is not found.
      with {:ok, %Drop{to: parent} = drop} <- Drop.parse(params),
           %{} = entry <- dropped(entries, drop),
           rest = without(entries, entry.id),
           true <- parent == "root" or match?(%{kind: "section"}, find(rest, parent)) do
        {:ok, insert(rest, "root", parent, &place(&1, entry, drop))}
      else
        _ -> {:error, "That entry cannot go there."}
      end
    end)
  end

  @doc "Removes an entry and all that it holds."
  @spec remove(String.t(), term()) :: result()
  def remove(room, id), do: Store.update(topic(room), @seed, &{:ok, without(&1, id)})

  defp dropped(_entries, %Drop{copy: true, id: kind}) when kind in @kinds do
    id = "new-#{System.unique_integer([:positive])}"
    %{id: id, kind: kind, label: "New #{kind}", children: []}
  end

  defp dropped(entries, drop), do: find(entries, drop.id)

  defp place(siblings, entry, drop) do
    {:ok, siblings} = Order.insert(siblings, [entry], drop)
    siblings
  end

  defp find(entries, id),
    do: Enum.find_value(entries, &if(&1.id == id, do: &1, else: find(&1.children, id)))

  defp without(entries, id) do
    for entry <- entries, entry.id != id, do: %{entry | children: without(entry.children, id)}
  end

  defp insert(entries, parent, parent, place), do: place.(entries)

  defp insert(entries, _owner, parent, place) do
    for entry <- entries, do: %{entry | children: insert(entry.children, entry.id, parent, place)}
  end
end
