defmodule MyAppWeb.KanbanLive do
  use Phoenix.LiveView
  import Ecto.Query
  alias LvElements.Live
  alias MyApp.{Card, Repo}

  @columns ~w(todo doing done)

  def mount(%{"board" => board}, session, socket) do
    topic = {MyApp.PubSub, "board:#{board}"}
    cards = from(c in Card, where: c.board_id == ^board, order_by: [:position, :id])

    {:ok,
     socket
     |> assign(columns: @columns, cards: cards, topic: topic)
     |> Live.stream_shared(:cards, topic, read: {Repo, cards}, list: :column, lists: @columns)
     |> Live.relay_drags(topic, label: session["name"])}
  end

  def handle_event("move", drop, %{assigns: %{cards: cards, topic: topic}} = socket) do
    result = LvElements.Ecto.move(Repo, cards, drop, list: :column, lists: @columns)
    Live.reply(socket, Live.broadcast(result, topic))
  end
end
