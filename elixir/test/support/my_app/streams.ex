defmodule MyAppWeb.SongsLive do
  use Phoenix.LiveView

  @songs for id <- ~w(Intro Verse Outro), do: %{id: id}

  def mount(_params, _session, socket), do: {:ok, stream(socket, :songs, @songs)}

  def handle_event("move", %{"id" => id, "new" => index}, socket) when is_integer(index) do
    if song = Enum.find(@songs, &(&1.id == id)) do
      {:noreply, socket |> stream_delete(:songs, song) |> stream_insert(:songs, song, at: index)}
    else
      {:reply, %{error: "There is no such song."}, socket}
    end
  end

  def render(assigns) do
    ~H"""
    <lv-sortable-list id="songs" phx-update="stream" phx-hook="LiveBridge" lv-on="lv-reorder->move">
      <div :for={{id, song} <- @streams.songs} id={id} data-id={song.id}>{song.id}</div>
    </lv-sortable-list>
    """
  end
end

defmodule MyAppWeb.FeedLive do
  use Phoenix.LiveView
  import Ecto.Query
  alias MyApp.{Card, Repo}

  @page 30

  def mount(%{"board" => board}, _session, socket) do
    query = from(c in Card, where: c.board_id == ^board, order_by: [:position, :id])
    {:ok, socket |> assign(query: query, loaded: 0) |> load_more()}
  end

  def handle_event("more", _params, socket), do: {:noreply, load_more(socket)}

  def handle_event("move", drop, %{assigns: %{query: query, loaded: loaded}} = socket) do
    result = LvElements.Ecto.move(Repo, query, drop)

    socket
    |> stream(:cards, Repo.all(limit(query, ^loaded)), reset: true)
    |> LvElements.Live.reply(result)
  end

  defp load_more(%{assigns: %{query: query, loaded: loaded}} = socket) do
    cards = query |> offset(^loaded) |> limit(@page) |> Repo.all()

    socket
    |> assign(loaded: loaded + length(cards), more?: length(cards) == @page)
    |> stream(:cards, cards)
  end

  def render(assigns) do
    ~H"""
    <div id="feed" phx-hook="LiveBridge" lv-on="lv-reorder->move">
      <lv-sortable-list id="cards" phx-update="stream" phx-viewport-bottom={@more? && "more"}>
        <div :for={{id, card} <- @streams.cards} id={id} data-id={card.id}>{card.title}</div>
      </lv-sortable-list>
    </div>
    """
  end
end
