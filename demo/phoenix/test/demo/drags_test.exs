defmodule Demo.DragsTest do
  use ExUnit.Case, async: true

  alias Demo.{Drags, Store, Visitor}

  @visitor %{label: "Teal Otter", color: "#0f766e"}
  @drag %{"drag" => "g", "seq" => 1, "phase" => "move", "id" => "a", "list" => "l", "next" => nil}

  setup do
    topic = "drags:#{System.unique_integer()}"
    Store.subscribe(topic)
    %{topic: topic}
  end

  defp relay_from_another(topic, payload) do
    fn -> Drags.relay(topic, @visitor, payload) end |> Task.async() |> Task.await()
  end

  test "the others get the known keys, under the server's name and colour", %{topic: topic} do
    drag = Map.merge(@drag, %{"items" => ["a", "b"], "copy" => true})
    relay_from_another(topic, Map.merge(drag, %{"label" => "Admin", "lv_target" => "x"}))

    assert_receive {:drag, message}
    assert message == Map.merge(drag, %{"label" => "Teal Otter", "color" => "#0f766e"})
  end

  test "the sender gets nothing", %{topic: topic} do
    assert Drags.relay(topic, @visitor, @drag) == :ok
    refute_received {:drag, _}
  end

  test "a payload of the wrong shape or size goes nowhere", %{topic: topic} do
    faults = [
      {"id", nil},
      {"id", String.duplicate("x", 201)},
      {"seq", "1"},
      {"phase", "fly"},
      {"next", %{}},
      {"copy", "yes"},
      {"items", [1]},
      {"items", List.duplicate("a", 201)}
    ]

    for payload <- [%{}, "drag" | for({key, value} <- faults, do: Map.put(@drag, key, value))] do
      assert relay_from_another(topic, payload) == {:error, :invalid}
    end

    refute_received {:drag, _}
  end

  test "a visitor has a name and a colour" do
    assert %{label: label, color: "#" <> _} = Visitor.new()
    assert label =~ ~r/^\w+ \w+$/
  end
end
