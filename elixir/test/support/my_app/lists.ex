defmodule MyAppWeb.TasksLive do
  use Phoenix.LiveView

  def mount(_params, _session, socket) do
    {:ok, assign(socket, tasks: [%{id: 1, name: "Plan"}, %{id: 2, name: "Build"}])}
  end

  def handle_event("move", drop, socket) do
    case LvElements.Order.move(socket.assigns.tasks, drop) do
      {:ok, tasks} -> {:noreply, assign(socket, tasks: tasks)}
      error -> LvElements.Live.reply(socket, error)
    end
  end

  def render(assigns) do
    ~H"""
    <lv-sortable-list id="tasks" phx-hook="LiveBridge" lv-on="lv-reorder->move" multiple>
      <div :for={task <- @tasks} id={"task-#{task.id}"} data-id={task.id}>{task.name}</div>
    </lv-sortable-list>
    """
  end
end

defmodule MyAppWeb.OutlineLive do
  use Phoenix.LiveView

  def mount(_params, _session, socket) do
    children = %{
      "root" => ~w(Guides Blog),
      "Guides" => ~w(Install),
      "Blog" => [],
      "Install" => []
    }

    {:ok, assign(socket, children: children)}
  end

  def handle_event("move", drop, socket) do
    with {:ok, children} <- LvElements.Order.move(socket.assigns.children, drop),
         true <- size(children, "root") == map_size(children) do
      {:noreply, assign(socket, children: children)}
    else
      false -> LvElements.Live.reply(socket, {:error, :cycle})
      error -> LvElements.Live.reply(socket, error)
    end
  end

  # An entry that went into itself can no longer be reached from the root.
  defp size(children, id), do: 1 + Enum.sum(for child <- children[id], do: size(children, child))

  def render(assigns) do
    ~H"""
    <div id="outline" phx-hook="LiveBridge" lv-on="lv-reorder->move">
      <.branch id="root" children={@children} />
    </div>
    """
  end

  defp branch(assigns) do
    ~H"""
    <lv-sortable-list id={"children-#{@id}"} data-id={@id} group="outline" aria-label={@id}>
      <div :for={id <- @children[@id]} id={"entry-#{id}"} data-id={id}>
        {id} <.branch id={id} children={@children} />
      </div>
    </lv-sortable-list>
    """
  end
end

defmodule MyAppWeb.QueueLive do
  use Phoenix.LiveView
  import Ecto.Query
  alias MyApp.{Card, Repo}

  def mount(_params, %{"board" => board}, socket) do
    query = from(c in Card, where: c.board_id == ^board, order_by: [:position, :id])
    {:ok, socket |> assign(query: query) |> stream(:cards, Repo.all(query))}
  end

  def handle_event("move", drop, socket) do
    case LvElements.Ecto.move(Repo, socket.assigns.query, drop) do
      {:ok, changed} -> {:noreply, stream(socket, :cards, changed)}
      error -> LvElements.Live.reply(socket, error)
    end
  end

  def render(assigns) do
    ~H"""
    <div id="queue" phx-hook="LiveBridge" lv-on="lv-reorder->move">
      <lv-sortable-list id="cards" phx-update="stream" order-by="position">
        <div :for={{id, card} <- @streams.cards} id={id} data-id={card.id} data-position={card.position}>
          {card.title}
        </div>
      </lv-sortable-list>
    </div>
    """
  end
end

defmodule MyAppWeb.BasketsLive do
  use Phoenix.LiveView

  def mount(_params, _session, socket) do
    {:ok, assign(socket, lists: %{"market" => ~w(Apples Leeks), "bakery" => ~w(Rye)})}
  end

  def handle_info({:lists, lists}, socket), do: {:noreply, assign(socket, lists: lists)}

  def render(assigns) do
    ~H"""
    <div id="baskets" phx-hook="LiveBridge">
      <.live_component :for={{id, _items} <- @lists} module={MyAppWeb.Basket} id={id} lists={@lists} />
    </div>
    """
  end
end

defmodule MyAppWeb.Basket do
  use Phoenix.LiveComponent

  def handle_event("move", drop, socket) do
    result = LvElements.Order.move(socket.assigns.lists, drop)
    with {:ok, lists} <- result, do: send(self(), {:lists, lists})
    LvElements.Live.reply(socket, result)
  end

  def render(assigns) do
    ~H"""
    <lv-sortable-list id={@id} group="baskets" lv-on="lv-reorder->move" phx-target={@myself}>
      <div :for={item <- @lists[@id]} id={item}>{item}</div>
    </lv-sortable-list>
    """
  end
end

defmodule MyAppWeb.BlocksLive do
  use Phoenix.LiveView

  def mount(_params, _session, socket), do: {:ok, assign(socket, blocks: [])}

  def handle_event("add", %{"id" => kind} = drop, socket) when kind in ~w(text image) do
    block = %{id: System.unique_integer([:positive]), kind: kind}

    with true <- length(socket.assigns.blocks) < 3,
         {:ok, blocks} <- LvElements.Order.insert(socket.assigns.blocks, [block], drop) do
      {:noreply, assign(socket, blocks: blocks)}
    else
      _refused -> {:reply, %{error: "A page takes at most 3 blocks."}, socket}
    end
  end

  def render(assigns) do
    ~H"""
    <div id="editor" phx-hook="LiveBridge">
      <lv-sortable-list id="palette" group="blocks" pull="copy" put="none" lv-on="lv-reorder->add">
        <div :for={kind <- ~w(text image)} id={kind}>{kind}</div>
      </lv-sortable-list>
      <lv-sortable-list id="blocks" group="blocks" max="3">
        <div :for={block <- @blocks} id={"block-#{block.id}"} class={block.kind}>{block.kind}</div>
      </lv-sortable-list>
    </div>
    """
  end
end

defmodule MyApp.Plain do
  @moduledoc "A drop with no package."

  def place(items, %{"id" => id, "prev" => prev, "next" => next}) do
    {moved, others} = Enum.split_with(items, &(to_string(&1.id) == id))
    index_of = fn id -> Enum.find_index(others, &(to_string(&1.id) == id)) end
    index = if at = index_of.(prev), do: at + 1, else: index_of.(next) || length(others)
    {above, below} = Enum.split(others, index)
    above ++ moved ++ below
  end
end
