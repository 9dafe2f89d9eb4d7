defmodule LvElements.OrderTest do
  use ExUnit.Case, async: true

  alias LvElements.Order

  doctest Order

  defp move(items, keys),
    do: Order.move(items, Map.new(keys, fn {key, value} -> {"#{key}", value} end))

  test "an item lands between its neighbours, whatever the index says" do
    assert move([1, 2, 3, 4], id: "4", prev: "1", next: "2", new: 9) == {:ok, [1, 4, 2, 3]}
  end

  test "when the neighbours have parted, the one nearer to the index wins" do
    assert move([1, 3, 4, 5, 2], id: "4", prev: "1", next: "2", new: 1) == {:ok, [1, 4, 3, 5, 2]}
    assert move([3, 1, 2, 4, 5], id: "5", prev: "3", next: "4", new: 3) == {:ok, [3, 1, 2, 5, 4]}
  end

  test "when a neighbour is gone the other counts, and then the index, and then the end" do
    assert move([1, 2, 3], id: "3", prev: "1", next: "9", new: 0) == {:ok, [1, 3, 2]}
    assert move([1, 2, 3], id: "3", prev: "9", next: "2", new: 0) == {:ok, [1, 3, 2]}
    assert move([1, 2, 3], id: "3", prev: "8", next: "9", new: 0) == {:ok, [3, 1, 2]}
    assert move([1, 2, 3], id: "1", new: 99) == {:ok, [2, 3, 1]}
    assert move([1, 2, 3], id: "1", prev: "1") == {:ok, [2, 3, 1]}
  end

  test "several items land as a run, once each" do
    assert move([1, 2, 3, 4], id: "4", items: ~w(2 4 4), next: "1") == {:ok, [2, 4, 1, 3]}
  end

  test "a DOM id names the integer or UUID that ends it, and no other id" do
    uuid = "0b0e7c1a-54f3-4c0e-9d65-123456789012"
    assert move([1, -2], id: "my-products--2", next: "my-products-1") == {:ok, [-2, 1]}

    assert move([123_456_789_012, uuid], id: "files-#{uuid}", new: 0) ==
             {:ok, [uuid, 123_456_789_012]}

    assert move(["cat"], id: "big-cat") == {:error, :not_found}
    assert move(["1"], id: "new-1") == {:error, :not_found}
    assert move([1, "new-1"], id: "new-1", new: 0) == {:ok, ["new-1", 1]}
  end

  test "locked items keep their indexes, in both lists" do
    assert move([1, 2, 3, 4], id: "4", next: "1", locked: %{"2" => 1}) == {:ok, [4, 2, 1, 3]}
    locked = %{"2" => 1, "5" => 1, "gone" => 0}

    assert move(%{a: [1, 2, 3], b: [4, 5]},
             id: "1",
             to: %{"id" => "b"},
             next: "4",
             locked: locked
           ) ==
             {:ok, %{a: [3, 2], b: [1, 5, 4]}}

    assert Order.insert([1, 2], [3], %{"id" => "x", "next" => "1", "locked" => locked}) ==
             {:ok, [3, 2, 1]}
  end

  test "items swap within a list and across lists" do
    assert move([1, 2, 3], id: "1", swap: "3") == {:ok, [3, 2, 1]}
    assert move(%{a: [1, 2], b: [3]}, id: "1", swap: "3") == {:ok, %{a: [3, 2], b: [1]}}
  end

  test "an lv-drop puts the items last in the list of the item that took them" do
    assert move(%{"root" => [1, 2, 3], 1 => [4]}, id: "2", items: ~w(2 3), onto: "1") ==
             {:ok, %{"root" => [1], 1 => [4, 2, 3]}}
  end

  test "a drop that cannot be made says why" do
    assert move([1], id: "1", items: ~w(1 2)) == {:error, :not_found}
    assert move([1], id: "1", swap: "2") == {:error, :not_found}
    assert move([1], id: "1", copy: true) == {:error, :copy}
    assert move([1], next: "1") == {:error, :invalid}
    assert move([1, 2], id: "1", onto: "2") == {:error, :unknown_list}
    assert move([1], id: "1", from: %{"id" => "a"}, to: %{"id" => "b"}) == {:error, :unknown_list}
    assert move(%{a: [1]}, id: "1", to: %{"id" => "b"}) == {:error, :unknown_list}
    assert move(%{a: [1]}, id: "1") == {:error, :unknown_list}
  end

  test "an item with no id is the caller's mistake" do
    assert_raise ArgumentError, ~r/needs items with an :id/, fn ->
      move([%{name: "a"}], id: "a")
    end
  end
end
