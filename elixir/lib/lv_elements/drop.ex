defmodule LvElements.Drop do
  @moduledoc """
  The payload of `lv-reorder` or `lv-drop`, checked for its shape.

  Every function of this package that takes a drop also takes the event's params as they came.
  Parse them yourself to read the fields.
  """

  @typedoc """
  * `id` is the item that was held, and `items` is every item that moved, in order.
  * `from` and `to` are the ids of the two lists.
  * `prev` and `next` are the new neighbours, and `new` is the index on that screen.
  * `swap` is the item to trade places with, and `onto` the item that took an `lv-drop`.
  * `locked` are the items that keep their index while others pass.
  * `copy` says that the originals stay.
  """
  @type t :: %__MODULE__{
          id: String.t(),
          items: [String.t(), ...],
          from: String.t() | nil,
          to: String.t() | nil,
          prev: String.t() | nil,
          next: String.t() | nil,
          new: non_neg_integer() | nil,
          swap: String.t() | nil,
          onto: String.t() | nil,
          locked: [String.t()],
          copy: boolean()
        }

  @typedoc """
  Why a drop was refused.

  * `:invalid`: it is not a drop.
  * `:not_found`: an item is gone, or is not one that the caller allowed.
  * `:unknown_list`: the list is gone, or is not one that the caller allowed.
  * `:cycle`: an item would be inside itself.
  * `:copy`: it is a copy, which is for `insert` and not for `move`.
  """
  @type reason :: :invalid | :not_found | :unknown_list | :cycle | :copy

  defstruct [
    :id,
    :from,
    :to,
    :prev,
    :next,
    :new,
    :swap,
    :onto,
    items: [],
    locked: [],
    copy: false
  ]

  @max_id_bytes 255
  @max_items 10_000
  @max_index 2_147_483_647

  @doc """
  Reads an event's params. It never raises and makes no atom.

      iex> {:ok, drop} = LvElements.Drop.parse(%{"id" => "7", "to" => %{"id" => "done"}})
      iex> {drop.items, drop.to, drop.next}
      {["7"], "done", nil}

      iex> LvElements.Drop.parse(%{"id" => ["7"]})
      {:error, :invalid}
  """
  @spec parse(term()) :: {:ok, t()} | {:error, :invalid}
  def parse(%__MODULE__{} = drop), do: {:ok, drop}

  def parse(%{"id" => _} = params) do
    id = text(params["id"])

    drop = %__MODULE__{
      id: id,
      items: items(params["items"], id),
      from: list(params["from"]),
      to: list(params["to"]),
      prev: text(params["prev"]),
      next: text(params["next"]),
      new: params["new"],
      swap: text(params["swap"]),
      onto: onto(params),
      locked: locked(params["locked"]),
      copy: params["copy"] == true
    }

    if valid?(drop), do: {:ok, drop}, else: {:error, :invalid}
  end

  def parse(_params), do: {:error, :invalid}

  # An item's `data-*` attributes come along as strings, so these keys may be the user's own.
  defp items(items, id) when is_nil(items) or is_binary(items), do: [id]
  defp items(items, _id) when length(items) <= @max_items, do: Enum.map(items, &text/1)
  defp items(_items, _id), do: []

  # The browser's indexes count only what it shows, so the server takes its own.
  defp locked(ids) when is_nil(ids) or is_binary(ids), do: []
  defp locked(%{} = ids) when map_size(ids) <= @max_items, do: Enum.map(Map.keys(ids), &text/1)
  defp locked(_ids), do: [:invalid]

  defp onto(%{"new" => _reordered}), do: nil
  defp onto(params), do: text(params["onto"])

  defp list(nil), do: nil
  defp list(%{"id" => id}) when id != nil, do: text(id)
  defp list(_other), do: :invalid

  defp text(nil), do: nil
  defp text(id) when is_integer(id), do: text(Integer.to_string(id))

  defp text(id) when is_binary(id) and byte_size(id) <= @max_id_bytes do
    # PostgreSQL raises on a zero byte.
    if String.valid?(id) and not String.contains?(id, <<0>>), do: id, else: :invalid
  end

  defp text(_other), do: :invalid

  defp valid?(drop) do
    drop.id in drop.items and Enum.all?(drop.items ++ drop.locked, &is_binary/1) and
      MapSet.disjoint?(MapSet.new(drop.items), MapSet.new(drop.locked)) and
      :invalid not in [drop.from, drop.to, drop.prev, drop.next, drop.swap, drop.onto] and
      (drop.new == nil or drop.new in 0..@max_index) and
      (drop.swap == nil or drop.items == [drop.id])
  end
end
