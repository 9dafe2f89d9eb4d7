if Code.ensure_loaded?(Phoenix.LiveViewTest) and Code.ensure_loaded?(LazyHTML) do
  defmodule LvElements.Test do
    @moduledoc """
    Drags in `Phoenix.LiveViewTest`, which runs no JavaScript.

    It reads the rendered page and sends what a browser would, to the event in `lv-on` and to its
    `phx-target`. It raises where a browser would send nothing: with no `LiveBridge` or `lv-on`,
    or into a list of another `group`. It does not apply the limits that only guide a user, such as
    `max`, `locked` and `disabled`, so that you can test that the server enforces them.

    It needs `:lazy_html`, which LiveView 1.1 and later test with.
    """

    alias LvElements.Test.{Page, Payload, Route}
    alias Phoenix.LiveViewTest

    @doc """
    Drops an item, or a list of items, and returns the HTML once the LiveView has handled the drop
    and any message that it sent to itself. All arguments are CSS selectors that match one element.

        drop(view, "#cards-1", to: "#done")
        drop(view, "#cards-1", before: "#cards-7")
        drop(view, ["#cards-1", "#cards-2"], to: "#done", at: 0)

    ## Where

      * `:to` and `:at` - a list, and an index in it. The item's own list and its end by default.
      * `:before` or `:after` - an item in any list.
      * `:swap` - the item to trade places with, in a list with `swap`.
      * `:onto` - the item that takes an `lv-drop`, in a list with `drop-on`.

    Check a refusal with `Phoenix.LiveViewTest.assert_reply/3`.
    """
    @spec drop(struct(), String.t() | [String.t(), ...], keyword()) ::
            String.t() | {:error, term()}
    def drop(view, items, where) do
      where = Keyword.validate!(where, [:to, :at, :before, :after, :swap, :onto])
      page = view |> LiveViewTest.render() |> Page.parse()
      items = for selector <- List.wrap(items), do: Page.item!(page, selector)
      {source, type, payload} = Payload.build(page, items, Map.new(where))

      redirect =
        page
        |> Route.pushes!(source, type)
        |> Stream.map(fn {event, component} ->
          view |> LiveViewTest.with_target(component) |> LiveViewTest.render_hook(event, payload)
        end)
        |> Enum.find(&(not is_binary(&1)))

      redirect || LiveViewTest.render(view)
    end

    @doc """
    The ids of a list's items, as a browser shows them. Use it on a list with `order-by`, whose
    rendered HTML is in the order of arrival.

        assert order(view, "#done") == ["7", "1"]
    """
    @spec order(struct(), String.t()) :: [String.t()]
    def order(view, list) do
      page = view |> LiveViewTest.render() |> Page.parse()
      page |> Page.items(Page.list!(page, list)) |> Enum.map(&Page.id/1)
    end
  end
end
