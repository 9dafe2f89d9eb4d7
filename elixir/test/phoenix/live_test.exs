defmodule LvElements.LiveTest do
  use LvElements.Case, async: true

  import LvElements.Test
  import Phoenix.ConnTest
  import Phoenix.LiveViewTest

  alias LvElements.Live

  @endpoint MyAppWeb.Endpoint
  @drag %{"drag" => "g", "seq" => 1, "phase" => "move", "id" => "a", "list" => "l", "next" => nil}

  defmodule OneListLive do
    use Phoenix.LiveView

    def mount(_params, %{"board" => board}, socket), do: {:ok, follow(socket, board)}
    def handle_event("follow", %{"board" => board}, socket), do: {:noreply, follow(socket, board)}

    defp follow(socket, board) do
      topic = {MyApp.PubSub, "board:#{board}"}

      socket
      |> Live.stream_shared(:cards, topic, read: fn -> rows(board) end, count: :count)
      |> Live.relay_drags(topic, label: "Teal Otter", color: "teal", event: "hold")
    end

    def render(assigns) do
      ~H"""
      <output>{@count}</output>
      <lv-sortable-list id="cards" phx-update="stream" order-by="position">
        <p :for={{id, card} <- @streams.cards} id={id} data-id={card.title} data-position={card.position} />
      </lv-sortable-list>
      """
    end
  end

  defp open(board, query \\ "") do
    {:ok, view, _html} = live(build_conn(), "/boards/#{board}#{query}")
    view
  end

  defp one_list(board) do
    {:ok, view, _html} = live_isolated(build_conn(), OneListLive, session: %{"board" => board})
    view
  end

  defp assert_shows_database(view, board) do
    for column <- ~w(todo doing done) do
      assert order(view, "##{column}") ==
               for(card <- rows(board), card.column == column, do: "#{card.id}")
    end
  end

  test "the kanban's LiveView is at most 25 lines" do
    assert Enum.count(File.stream!("test/support/my_app/kanban_live.ex")) <= 25
  end

  test "a card moves on every screen", %{board: board} do
    {:ok, [first]} = Recipes.add_card(board, "todo", "Plan")
    {:ok, [second]} = Recipes.add_card(board, "done", "Build")
    {:ok, mine, _html} = live(build_conn(), "/boards/#{board}")
    {:ok, theirs, _html} = live(build_conn(), "/boards/#{board}")

    drop(mine, "#cards-#{first.id}", before: "#cards-#{second.id}")

    for view <- [mine, theirs] do
      assert order(view, "#todo") == []
      assert order(view, "#done") == ["#{first.id}", "#{second.id}"]
    end
  end

  test "a card that someone has just deleted is refused", %{board: board} do
    {:ok, [card]} = Recipes.add_card(board, "todo", "Plan")
    view = open(board)
    Repo.delete!(card)

    drop(view, "#cards-#{card.id}", to: "#done")

    assert_reply(view, %{error: "It is no longer there."})
  end

  test "rows that are added, edited and deleted show, and nobody else's", %{board: board} do
    view = open(board)
    topic = {MyApp.PubSub, "board:#{board}"}
    {:ok, [card]} = Recipes.add_card(board, "todo", "Plan")
    card |> Ecto.Changeset.change(title: "Ship") |> Repo.update() |> Live.broadcast(topic)
    assert has_element?(view, "#todo #cards-#{card.id}", "Ship")

    Live.broadcast(Repo.insert(%Card{board_id: -1, column: "todo"}), topic)
    Live.broadcast(Repo.insert(%Card{board_id: board, column: "archive"}), topic)
    Recipes.delete_card(card)
    refute has_element?(view, "[data-id]")
  end

  test "late broadcasts in reverse end on the database's order", %{board: board} do
    ids = Map.values(seed(board, "todo", for(n <- 1..6, do: {n, n})))
    [prompt, late] = [open(board), open(board, "?late")]

    for n <- 1..60 do
      keys = [to: Enum.random(~w(todo doing done)), new: Enum.random(0..3)]
      render_hook(Enum.random([prompt, late]), "move", payload(Enum.random(ids), keys))
      if rem(n, 3) == 0, do: render_click(late, "release")
    end

    for _ <- 1..60, do: render_click(late, "release")
    for view <- [prompt, late], do: assert_shows_database(view, board)
  end

  test "one list is read by a function, counted, and can follow another topic", %{board: board} do
    other = System.unique_integer([:positive])
    seed(board, "todo", a: 1)
    seed(other, "todo", x: 1)
    view = one_list(board)
    Recipes.add_card(board, "todo", "b")
    assert order(view, "#cards") == ~w(a b)
    assert has_element?(view, "output", "2")

    render_hook(view, "follow", %{board: other})
    Recipes.add_card(other, "todo", "y")
    assert order(view, "#cards") == ~w(x y)

    assert MyApp.PubSub |> Registry.keys(view.pid) |> Enum.sort() == [
             "lv_elements_drags:board:#{other}",
             "lv_elements_rows:board:#{other}"
           ]
  end

  test "the others get a drag's known keys, under the server's name and colour", %{board: board} do
    [mine, theirs] = [one_list(board), open(board)]

    drag =
      Map.merge(@drag, %{"items" => ["a", "b"], "copy" => true, "prev" => "c", "onto" => "d"})

    render_hook(mine, "hold", Map.merge(drag, %{"label" => "Admin", "lv_target" => "x"}))

    assert_push_event(theirs, "drag", message)
    assert message == Map.merge(drag, %{"label" => "Teal Otter", "color" => "teal"})
    render(mine)
    refute_push_event(mine, "hold", _, 0)
  end

  test "a drag of the wrong shape or size goes nowhere", %{board: board} do
    [mine, theirs] = [open(board), open(board)]

    faults = [
      {"id", nil},
      {"id", String.duplicate("x", 201)},
      {"seq", "1"},
      {"phase", "fly"},
      {"next", %{}},
      {"onto", 1},
      {"onto", String.duplicate("x", 201)},
      {"copy", "yes"},
      {"items", [1]},
      {"items", List.duplicate("a", 201)}
    ]

    for drag <- [%{} | for({key, value} <- faults, do: Map.put(@drag, key, value))] ++ [@drag] do
      render_hook(mine, "drag", drag)
    end

    assert_push_event(theirs, "drag", first)
    assert first == @drag
  end

  test "a reply has a sentence, and nothing of another reason" do
    socket = %Phoenix.LiveView.Socket{}
    assert Live.reply(socket, {:ok, []}) == {:noreply, socket}
    assert Live.reply(socket, {:error, "Voll."}) == {:reply, %{error: "Voll."}, socket}

    assert {:reply, %{error: "It cannot go inside itself."}, _} =
             Live.reply(socket, {:error, :cycle})

    assert {:reply, %{error: "The move was not saved."}, _} =
             Live.reply(socket, {:error, %Card{}})
  end
end
