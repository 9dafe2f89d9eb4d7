defmodule LvElements.DropTest do
  use ExUnit.Case, async: true

  alias LvElements.Drop

  doctest Drop

  @reorder %{
    "id" => "b",
    "items" => ["a", "b"],
    "old" => 1,
    "new" => 0,
    "prev" => nil,
    "next" => "c",
    "from" => %{"id" => "todo", "color" => "red"},
    "to" => %{"id" => "done"}
  }

  test "reads lv-reorder, a swap, a copy and lv-drop" do
    assert Drop.parse(@reorder) ==
             {:ok, %Drop{id: "b", items: ~w(a b), new: 0, next: "c", from: "todo", to: "done"}}

    assert {:ok, %Drop{items: ["1"], swap: "2"}} = Drop.parse(%{"id" => 1, "swap" => 2})
    assert {:ok, %Drop{copy: true}} = Drop.parse(%{"id" => "a", "copy" => true})
    assert {:ok, %Drop{onto: "c"}} = Drop.parse(%{"id" => "a", "items" => ["a"], "onto" => "c"})
  end

  test "an item's data-items, data-copy and data-onto are not taken for the drop's" do
    params = Map.merge(@reorder, %{"items" => "3", "copy" => "true", "onto" => "x"})
    assert {:ok, %Drop{items: ["b"], copy: false, onto: nil}} = Drop.parse(params)
  end

  test "refuses what no browser sends" do
    faults = [
      {"id", nil},
      {"id", "not among the items"},
      {"items", []},
      {"items", ["b", nil]},
      {"items", List.duplicate("b", 10_001)},
      {"next", String.duplicate("x", 256)},
      {"next", <<0>>},
      {"prev", <<255>>},
      {"new", -1},
      {"new", 1.5},
      {"new", 2 ** 64},
      {"locked", %{"a" => 0}},
      {"locked", ["c"]},
      {"to", "done"},
      {"from", %{}},
      {"swap", "with several items"}
    ]

    for {key, value} <- faults do
      assert Drop.parse(Map.put(@reorder, key, value)) == {:error, :invalid},
             inspect({key, value})
    end
  end

  test "never raises" do
    values = [
      nil,
      true,
      -1,
      1.0,
      "",
      "a",
      :a,
      [],
      [[]],
      ["a" | "b"],
      %{},
      %{"id" => []},
      {1},
      self()
    ]

    for value <- values do
      assert Drop.parse(value) == {:error, :invalid}

      for key <- ~w(id items new prev next from to swap onto locked copy) do
        assert {status, _result} = Drop.parse(Map.put(%{"id" => "a"}, key, value))
        assert status in [:ok, :error]
      end
    end
  end
end
