defmodule LvElements.TestTest do
  use ExUnit.Case, async: true

  import LvElements.Test
  import Phoenix.ConnTest
  import Phoenix.LiveViewTest

  @endpoint MyAppWeb.Endpoint

  defmodule Panel do
    use Phoenix.LiveComponent

    def handle_event(event, params, socket), do: {:reply, %{panel: event, params: params}, socket}

    def render(assigns) do
      ~H"""
      <div>
        <lv-sortable-list id="panel" lv-on="lv-reorder" phx-target={@myself}>
          <p id="p" /><p id="q" />
        </lv-sortable-list>
        <lv-sortable-list id="inward" lv-on="lv-reorder" phx-target="#inward">
          <p id="p2" /><p id="q2" />
        </lv-sortable-list>
        <lv-sortable-list id="outward" lv-on="lv-reorder" phx-target="#page">
          <p id="p3" /><p id="q3" />
        </lv-sortable-list>
        <lv-sortable-list id="astray" lv-on="lv-reorder" phx-target="#gone">
          <p id="p4" /><p id="q4" />
        </lv-sortable-list>
      </div>
      """
    end
  end

  defmodule EchoLive do
    use Phoenix.LiveView

    def handle_event(event, params, socket), do: {:reply, %{event: event, params: params}, socket}

    def render(assigns) do
      ~H"""
      <div id="page" phx-hook="LiveBridge">
        <div lv-on="click->other lv-reorder(stop)->move lv-drop->file">
          <lv-sortable-list id="left" data-kind="inbox" group="g" items=".card" multiple swap>
            <h2 id="title">Left</h2>
            <p id="card-a" data-id="a" data-due-on="Monday" class="card" />
            <p id="card-b" data-id="b" class="card" />
            <p id="card-c" data-id="c" class="card" />
          </lv-sortable-list>
          <lv-sortable-list id="right" put="f g" container="tbody" order-by="rank desc" drop-on="tr" send-order>
            <table>
              <tbody id="rows">
                <tr id="x" data-rank="9" /><tr id="y" data-rank="10" /><tr id="z" data-rank="9" />
              </tbody>
            </table>
          </lv-sortable-list>
          <lv-sortable-list id="pinned" locked=".pin">
            <p id="k" /><p id="l" class="pin" /><p id="m" /><p id="n" />
          </lv-sortable-list>
          <lv-sortable-list id="palette" group="g" pull="copy" put="none"><p id="new" /></lv-sortable-list>
        </div>
        <.live_component id="panel" module={Panel} />
        <div lv-on="lv-reorder->outermost">
          <lv-sortable-list id="outer" lv-on="lv-reorder(self, stop)->outer">
            <div id="holder">
              <lv-sortable-list id="inner"><p id="e" /><p id="f" /></lv-sortable-list>
            </div>
            <p id="d" />
          </lv-sortable-list>
          <lv-sortable-list id="twice" lv-on="lv-reorder->save lv-reorder->exec(data-js) lv-reorder(stop)(self)->log">
            <p id="g" /><p id="h" />
          </lv-sortable-list>
          <lv-sortable-list id="local" lv-on="lv-reorder->exec(data-js)"><p id="i" /><p id="j" /></lv-sortable-list>
        </div>
        <lv-sortable-list id="silent"><p id="s" /><p id="t" /></lv-sortable-list>
      </div>
      <lv-sortable-list id="lone" lv-on="lv-reorder"><p id="u" /><p id="v" /></lv-sortable-list>
      """
    end
  end

  setup do
    {:ok, view, _html} = live_isolated(build_conn(), EchoLive)
    %{view: view}
  end

  test "sends the whole payload, from the order that a browser shows", %{view: view} do
    assert order(view, "#right") == ~w(y z x)
    drop(view, "#card-a", after: "#y")
    assert_reply(view, %{event: "move", params: params})

    assert params == %{
             "id" => "a",
             "dueOn" => "Monday",
             "items" => ["a"],
             "old" => 0,
             "new" => 1,
             "prev" => "y",
             "next" => "z",
             "ids" => ~w(y a z x),
             "from" => %{"id" => "left", "kind" => "inbox"},
             "to" => %{"id" => "right"}
           }
  end

  test "sends several items, a copy, a swap and an lv-drop", %{view: view} do
    drop(view, ["#card-c", "#card-a"], at: 0)

    assert_reply(view, %{params: %{"id" => "c", "items" => ~w(a c), "prev" => nil, "next" => "b"}})

    drop(view, "#new", to: "#rows")
    assert_reply(view, %{params: %{"copy" => true, "prev" => "x", "next" => nil, "new" => 3}})

    drop(view, "#card-a", swap: "#card-c")
    assert_reply(view, %{params: %{"swap" => "c", "old" => 0, "new" => 2}})

    drop(view, "#card-b", onto: "#z")
    assert_reply(view, %{event: "file", params: params})
    assert %{"id" => "b", "items" => ["b"], "onto" => "z", "to" => %{"id" => "right"}} = params
    refute is_map_key(params, "new")
  end

  test "names locked items, and never as neighbours", %{view: view} do
    drop(view, "#n", at: 0)
    assert_reply(view, %{params: %{"new" => 0, "next" => "k", "locked" => %{"l" => 1}}})

    drop(view, "#n", before: "#m")
    assert_reply(view, %{params: %{"new" => 2, "prev" => "k", "next" => "m"}})
  end

  test "follows phx-target", %{view: view} do
    drop(view, "#q", before: "#p")
    assert_reply(view, %{panel: "lv-reorder", params: %{"next" => "p"}})
  end

  test "follows a selector to the component around its match, or else to the view", %{view: view} do
    drop(view, "#q2", at: 0)
    assert_reply(view, %{panel: "lv-reorder", params: %{"id" => "q2"}})

    drop(view, "#q3", at: 0)
    assert_reply(view, %{event: "lv-reorder", params: %{"id" => "q3"}})
  end

  test "passes an lv-on with (self) for the drop of a list inside it", %{view: view} do
    drop(view, "#f", at: 0)
    assert_reply(view, %{event: "outermost", params: %{"id" => "f"}})

    drop(view, "#d", at: 0)
    assert_reply(view, %{event: "outer", params: %{"id" => "d"}})
  end

  test "sends every event that the nearest lv-on names", %{view: view} do
    drop(view, "#h", at: 0)
    assert_reply(view, %{event: "save"})
    assert_reply(view, %{event: "log"})
  end

  test "raises where a browser would send nothing", %{view: view} do
    for {items, where, message} <- [
          {"#s", [], "no lv-on names lv-reorder"},
          {"#i", [], "only runs JS commands"},
          {"#p4", [], "matches nothing"},
          {"#u", [], "has no bridge"},
          {"#card-a", [to: "#palette"], "takes no items"},
          {"#card-a", [before: "#card-b"], "there already"},
          {"#title", [], "is not an item"},
          {".card", [], "matches 3 elements"},
          {"#card-a", [to: "#title"], "is not an <lv-sortable-list>"},
          {["#x", "#y"], [], "has multiple"},
          {"#x", [swap: "#y"], "needs a list with swap"},
          {"#card-a", [onto: "#card-b"], "needs a list with drop-on"}
        ] do
      assert assert_raise(ArgumentError, fn -> drop(view, items, where) end).message =~ message
    end
  end
end
