defmodule Demo.Order do
  @moduledoc "Applies an `lv-reorder` payload to a list of maps that have an `:id`."

  @doc """
  Puts `item` before `next`, else after `prev`, else at the index `new`, else last.

  The neighbours come first because they are still right when the list changed during the drag.
  """
  @spec place([item], item, map()) :: [item]
        when item: %{:id => term(), optional(atom()) => term()}
  def place(items, item, drop) do
    others = Enum.reject(items, &(&1.id == item.id))
    List.insert_at(others, index(others, drop), item)
  end

  @doc "The index among `others` that a drop asks for."
  @spec index([%{:id => term(), optional(atom()) => term()}], map()) :: non_neg_integer()
  def index(others, drop) do
    next = Enum.find_index(others, &(&1.id == drop["next"]))
    prev = Enum.find_index(others, &(&1.id == drop["prev"]))

    cond do
      next -> next
      prev -> prev + 1
      is_integer(drop["new"]) and drop["new"] >= 0 -> min(drop["new"], length(others))
      true -> length(others)
    end
  end
end
