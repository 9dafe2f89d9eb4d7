defmodule Demo.Files do
  @moduledoc "A site's files, as each folder's entries by the folder's id. `root` and `trash` are in no folder."

  alias Demo.Store
  alias LvElements.{Drop, Order}

  @type entry :: %{id: String.t(), kind: String.t(), label: String.t(), locked: boolean()}
  @type folders :: %{String.t() => [entry()]}
  @type result :: {:ok, folders()} | {:error, String.t()}

  @kinds ~w(folder page link)

  @external_resource seed = Path.expand("../../priv/tree.json", __DIR__)
  @seed seed
        |> File.read!()
        |> Jason.decode!(keys: :atoms)
        |> Map.new(fn {id, entries} -> {Atom.to_string(id), entries} end)

  @spec kinds() :: [String.t()]
  def kinds, do: @kinds

  @spec topic(String.t()) :: String.t()
  def topic(room), do: "files:#{room}"

  @spec folders(String.t()) :: folders()
  def folders(room), do: Store.get(topic(room), @seed)

  @doc "Applies an `lv-reorder` or `lv-drop` payload: a move, or a copy from the palette."
  @spec drop(String.t(), map()) :: result()
  def drop(room, params) do
    Store.update(topic(room), @seed, fn folders ->
      with {:ok, drop} <- Drop.parse(params),
           target when is_map_key(folders, target) <- drop.onto || drop.to,
           {folders, %{locked: false} = entry} <- dropped(folders, drop, target),
           false <- target in within(folders, entry.id),
           {:ok, folders} <- Order.move(folders, move(folders, entry, params)) do
        {:ok, folders}
      else
        _ -> {:error, "That entry cannot go there."}
      end
    end)
  end

  @spec trash(String.t(), term()) :: result()
  def trash(room, id), do: drop(room, %{"id" => id, "onto" => "trash"})

  @spec empty_trash(String.t()) :: result()
  def empty_trash(room) do
    Store.update(topic(room), @seed, fn folders ->
      {:ok, folders |> Map.drop(within(folders, "trash")) |> Map.put("trash", [])}
    end)
  end

  # A copy starts at the end of its folder, and then moves like any other entry.
  defp dropped(folders, %Drop{copy: true, id: kind}, target) when kind in @kinds do
    id = "new-#{System.unique_integer([:positive])}"
    entry = %{id: id, kind: kind, label: "New #{kind}", locked: false}
    folders = if kind == "folder", do: Map.put(folders, id, []), else: folders
    {Map.update!(folders, target, &(&1 ++ [entry])), entry}
  end

  defp dropped(folders, drop, _target) do
    {folders, folders |> Map.values() |> Enum.concat() |> Enum.find(&(&1.id == drop.id))}
  end

  # The payload has `locked` too, but what is locked is for the server to say.
  defp move(folders, entry, params) do
    locked =
      for {_id, entries} <- folders,
          {%{locked: true, id: id}, index} <- Enum.with_index(entries),
          into: %{},
          do: {id, index}

    params
    |> Map.take(~w(to onto prev next new))
    |> Map.merge(%{"id" => entry.id, "locked" => locked})
  end

  # An id, and the id of everything under it.
  defp within(folders, id), do: [id | Enum.flat_map(folders[id] || [], &within(folders, &1.id))]
end
