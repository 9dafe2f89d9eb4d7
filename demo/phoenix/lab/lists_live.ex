defmodule DemoLab.ListsLive do
  @moduledoc """
  Three lists in one group, rendered in the way that a test asks for.

  The query takes `kind` (`for`, `keyed`, `component` or `stream`), `settle`, and the flags `form` (a form
  around the lists), `fade` (items leave with `phx-remove`) and `shared` (streams share their DOM ids).

  A command is an operation of `DemoLab.Lists`. It is answered with the event `"lists"`, which holds the
  command's `"version"` and what the server then has. The room's `"answer"` says what a drop gets:

    * `"render"`, the default: the move, rendered with the reply
    * `"later"`: the move, rendered 50 ms after the reply
    * `"silent"`: the move, never rendered
    * `"elsewhere"`: a move to the top of the target
    * `"ignore"`, `"refuse"` and `"crash"`: no move
  """
  use DemoWeb, :live_view

  alias Demo.Store
  alias DemoLab.Lists
  alias Phoenix.LiveView.JS
  alias Phoenix.LiveView.Socket

  @names [:left, :right, :spare]

  defmodule Column do
    @moduledoc "Renders its own list with the reply. The other list of a move follows in a second diff."
    use Phoenix.LiveComponent

    alias DemoLab.ListsLive

    @impl true
    @spec handle_event(String.t(), map(), Socket.t()) ::
            {:noreply, Socket.t()} | {:reply, map(), Socket.t()}
    def handle_event("move", drop, socket) do
      case ListsLive.answer(socket.assigns.topic, drop) do
        {:render, lists} -> {:noreply, assign(socket, lists: lists)}
        {:error, reason} -> {:reply, %{error: reason}, socket}
        _unrendered -> {:noreply, socket}
      end
    end

    @impl true
    @spec render(map()) :: Phoenix.LiveView.Rendered.t()
    def render(assigns) do
      ~H"""
      <div>
        <ListsLive.list name={@name} options={@options} phx-target={@myself}>
          <ListsLive.item :for={item <- @lists[@name].items} item={item} options={@options} />
        </ListsLive.list>
      </div>
      """
    end
  end

  @impl true
  @spec mount(map(), map(), Socket.t()) :: {:ok, Socket.t()}
  def mount(params, _session, socket) do
    topic = DemoLab.Commands.topic(params)
    if connected?(socket), do: Enum.each([topic, Lists.topic(topic)], &Store.subscribe/1)
    lists = Lists.get(topic)

    socket =
      socket
      |> assign(page_title: "Lists", topic: topic, options: params)
      |> assign(lists: lists, shown: lists, waiting: false, note: "")

    {:ok,
     Enum.reduce(@names, socket, fn name, socket ->
       prefix = if params["shared"], do: "item", else: name

       socket
       |> stream_configure(name, dom_id: &"#{prefix}-#{&1.id}")
       |> stream(name, lists[name].items)
     end)}
  end

  @doc "Takes a drop as the room's `\"answer\"` says."
  @spec answer(String.t(), map()) :: {:render | :silent, Lists.t()} | {:error, String.t()} | :ok
  def answer(topic, drop) do
    script = Store.get(topic, %{})
    if script["delay"], do: Process.sleep(script["delay"])
    move = &Lists.perform(topic, Map.merge(&1, %{"op" => "move", "list" => drop["to"]["id"]}))

    case script["answer"] || "render" do
      "render" ->
        with {:ok, lists} <- move.(drop), do: {:render, lists}

      "silent" ->
        with {:ok, lists} <- move.(drop), do: {:silent, lists}

      "elsewhere" ->
        with {:ok, lists} <- move.(%{"id" => drop["id"], "new" => 0}), do: {:render, lists}

      "later" ->
        send(self(), :wait)
        with {:ok, _lists} <- move.(drop), do: :ok

      "ignore" ->
        :ok

      "refuse" ->
        {:error, "Not there."}

      "crash" ->
        raise "the test asked for a crash"
    end
  end

  @impl true
  @spec handle_event(String.t(), map(), Socket.t()) ::
          {:noreply, Socket.t()} | {:reply, map(), Socket.t()}
  def handle_event("move", drop, socket) do
    case answer(socket.assigns.topic, drop) do
      {:render, lists} -> {:noreply, show(socket, lists)}
      {:silent, lists} -> {:noreply, assign(socket, shown: lists)}
      {:error, reason} -> {:reply, %{error: reason}, socket}
      :ok -> {:noreply, socket}
    end
  end

  def handle_event("type", %{"note" => note}, socket), do: {:noreply, assign(socket, note: note)}

  @impl true
  @spec handle_info(:changed | :wait | :resume | {:command, map()}, Socket.t()) ::
          {:noreply, Socket.t()}
  def handle_info(:wait, socket) do
    Process.send_after(self(), :resume, 50)
    {:noreply, assign(socket, waiting: true)}
  end

  def handle_info(:resume, socket), do: handle_info(:changed, assign(socket, waiting: false))
  def handle_info(:changed, %{assigns: %{waiting: true}} = socket), do: {:noreply, socket}
  def handle_info(:changed, socket), do: {:noreply, show(socket, Lists.get(socket.assigns.topic))}

  def handle_info({:command, command}, socket) do
    Lists.perform(socket.assigns.topic, command)
    lists = Lists.get(socket.assigns.topic)
    texts = Map.new(lists, fn {name, list} -> {name, Enum.map(list.items, & &1.text)} end)

    {:noreply,
     socket
     |> show(lists, command["limit"])
     |> push_event("lists", %{version: command["version"], lists: texts})}
  end

  @impl true
  @spec render(map()) :: Phoenix.LiveView.Rendered.t()
  def render(assigns) do
    ~H"""
    <main id="lab" class="page" phx-hook="LiveBridge">
      <form id="form" phx-change={@options["form"] && "type"}>
        <input name="note" aria-label="Note" /> <output>{@note}</output>
        <div style="display: grid; grid: auto / repeat(3, 200px); gap: 20px">
          <.column
            name={:left}
            stream={@streams.left}
            lists={@lists}
            topic={@topic}
            options={@options}
          />
          <.column
            name={:right}
            stream={@streams.right}
            lists={@lists}
            topic={@topic}
            options={@options}
          />
          <.column
            name={:spare}
            stream={@streams.spare}
            lists={@lists}
            topic={@topic}
            options={@options}
          />
        </div>
      </form>
    </main>
    """
  end

  defp column(%{options: %{"kind" => "component"}} = assigns) do
    ~H"""
    <.live_component
      module={Column}
      id={@name}
      name={@name}
      lists={@lists}
      topic={@topic}
      options={@options}
    />
    """
  end

  defp column(%{options: %{"kind" => "stream"}} = assigns) do
    ~H"""
    <.list name={@name} options={@options} phx-update="stream">
      <.item :for={{id, item} <- @stream} id={id} item={item} options={@options} />
    </.list>
    """
  end

  defp column(%{options: %{"kind" => "keyed"}} = assigns) do
    ~H"""
    <.list name={@name} options={@options}>
      <.keyed items={@lists[@name].items} options={@options} />
    </.list>
    """
  end

  defp column(assigns) do
    ~H"""
    <.list name={@name} options={@options}>
      <.item :for={item <- @lists[@name].items} item={item} options={@options} />
    </.list>
    """
  end

  attr :name, :atom, required: true
  attr :options, :map, required: true
  attr :rest, :global
  slot :inner_block

  @spec list(map()) :: Phoenix.LiveView.Rendered.t()
  def list(assigns) do
    ~H"""
    <lv-sortable-list
      id={@name}
      group="lab"
      items=".card"
      settle={@options["settle"]}
      lv-on="lv-reorder->move"
      style="height: 600px"
      {@rest}
    >
      {render_slot(@inner_block)}
      <p id={"#{@name}-placeholder"}>Drop here</p>
    </lv-sortable-list>
    """
  end

  attr :id, :string, default: nil
  attr :item, :map, required: true
  attr :options, :map, required: true

  @spec item(map()) :: Phoenix.LiveView.Rendered.t()
  def item(assigns) do
    ~H"""
    <div
      id={@id || "item-#{@item.id}"}
      data-id={@item.id}
      class="card"
      phx-remove={@options["fade"] && JS.transition("leaving", time: 400)}
    >
      {@item.text}
    </div>
    """
  end

  # `:key` came with LiveView 1.1, as did colocated hooks.
  if Code.ensure_loaded?(Phoenix.LiveView.ColocatedHook) do
    defp keyed(assigns),
      do: ~H"<.item :for={item <- @items} :key={item.id} item={item} options={@options} />"
  else
    defp keyed(assigns), do: ~H"<.item :for={item <- @items} item={item} options={@options} />"
  end

  defp show(socket, lists, limit \\ nil)

  defp show(%{assigns: %{options: %{"kind" => "stream"}, shown: shown}} = socket, lists, limit) do
    Enum.reduce(@names, assign(socket, shown: lists), fn name, socket ->
      restream(socket, name, shown[name], lists[name], limit)
    end)
  end

  defp show(socket, lists, _limit), do: assign(socket, lists: lists)

  defp restream(socket, name, %{reset: same} = was, %{reset: same} = now, limit) do
    placed = MapSet.new(now.items, & &1.placed)
    # With a limit it is the browser that drops the surplus.
    gone = if limit, do: [], else: Enum.reject(was.items, &(&1.placed in placed))
    socket = Enum.reduce(gone, socket, &stream_delete(&2, name, &1))

    for {item, at} <- Enum.with_index(now.items), item not in was.items, reduce: socket do
      socket -> stream_insert(socket, name, item, at: at, limit: limit)
    end
  end

  defp restream(socket, name, _was, now, _limit), do: stream(socket, name, now.items, reset: true)
end
