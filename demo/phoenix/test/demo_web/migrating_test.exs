defmodule DemoWeb.MigratingTest do
  @moduledoc "The board of docs/migrating.md: columns that sort, each a component whose cards sort."
  use DemoWeb.ConnCase, async: true

  defmodule Column do
    use Phoenix.LiveComponent

    def update(%{id: id, cards: cards}, socket),
      do: {:ok, socket |> assign(id: id) |> stream(:cards, cards)}

    def update(%{left: card}, socket), do: {:ok, stream_delete(socket, :cards, card)}

    def update(%{landed: card, index: index}, socket), do: {:ok, place(socket, card, index)}

    def handle_event("move_card", %{"id" => id, "new" => index, "to" => to}, socket) do
      card = %{id: id, title: id}
      from = socket.assigns.id
      if to["column"] != from, do: send_update(__MODULE__, id: from, left: card)
      send_update(__MODULE__, id: to["column"], landed: card, index: index)
      {:reply, %{handled_by: from}, socket}
    end

    defp place(socket, card, index) do
      socket |> stream_delete(:cards, card) |> stream_insert(:cards, card, at: index)
    end

    def render(assigns) do
      ~H"""
      <div>
        <lv-sortable-list
          id={"cards-#{@id}"}
          phx-hook="LiveBridge"
          lv-on="lv-reorder(self)->move_card"
          phx-target={@myself}
          phx-update="stream"
          group="cards"
          data-column={@id}
          drag-fields
          class="grid min-h-10 content-start gap-2"
        >
          <div :for={{id, card} <- @streams.cards} id={id} data-id={card.id}>
            <input aria-label="Title" value={card.title} />
          </div>
        </lv-sortable-list>
      </div>
      """
    end
  end

  defmodule BoardLive do
    use Phoenix.LiveView

    def mount(_params, _session, socket) do
      cards = for id <- ~w(1 2 3), do: %{id: id, title: id}
      {:ok, assign(socket, columns: [{"todo", cards}, {"done", []}])}
    end

    def handle_event("move_column", %{"id" => id, "new" => index}, socket) do
      {column, others} = List.keytake(socket.assigns.columns, id, 0)
      {:noreply, assign(socket, columns: List.insert_at(others, index, column))}
    end

    def render(assigns) do
      ~H"""
      <lv-sortable-list id="columns" phx-hook="LiveBridge" lv-on="lv-reorder(self)->move_column">
        <div :for={{id, cards} <- @columns} id={id}>
          <.live_component id={id} module={Column} cards={cards} />
        </div>
      </lv-sortable-list>
      """
    end
  end

  setup %{conn: conn} do
    {:ok, view, _html} = live_isolated(conn, BoardLive)
    %{view: view}
  end

  defp cards(view), do: for(column <- ~w(todo done), do: order(view, "#cards-#{column}"))

  test "a card's drop reaches its column's component, and moves no column", %{view: view} do
    drop(view, "#cards-2", at: 0)

    assert_reply(view, %{handled_by: "todo"})
    assert cards(view) == [~w(2 1 3), []]
    assert order(view, "#columns") == ~w(todo done)
  end

  test "a drop into an empty column reaches the component that the card left", %{view: view} do
    drop(view, "#cards-2", to: "#cards-done")

    assert_reply(view, %{handled_by: "todo"})
    assert cards(view) == [~w(1 3), ~w(2)]
  end

  test "a column's drop reaches the LiveView", %{view: view} do
    drop(view, "#done", at: 0)

    assert order(view, "#columns") == ~w(done todo)
    assert cards(view) == [~w(1 2 3), []]
  end
end
