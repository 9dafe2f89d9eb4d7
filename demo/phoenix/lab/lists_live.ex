defmodule DemoLab.ListsLive do
  @moduledoc """
  Three lists in one group, `left`, `right` and `spare`, rendered in the way that a test asks for.

  Options come from the query and from the room's `"options"`, which each command reads again:

    * `kind`: `for`, `keyed`, `component` or `stream`
    * `seed`: the ids in each list, by its name
    * `settle`: that attribute of the lists
    * `list`, `item`: attributes for every list or item. `null` takes a default away.
    * `lists`, `items`: attributes for single ones, by name or id
    * `content`: markup in place of an item's text, by id
    * `wrapper`: attributes for `#wrapper`, which is around the lists and inside `#form`
    * `highlight`: the wrapper is an `<lv-drag-highlight>`
    * `html`: markup after the form
    * `form`: the form has `phx-change` and `phx-submit`
    * `bare`: the lists have no placeholder
    * `fade`: items leave with `phx-remove`
    * `shared`: streams share their DOM ids
    * `views`: `right` and `spare` are in a second LiveView, `#nested`
    * `sorted`: an app for `order-by`. Items have `data-position`, a change renders only its own item, a
      stream gets plain inserts, and other kinds are rendered in the order of their ids.
    * `viewer`: this page leaves commands to another, and hears of changes by broadcast
    * `slow`, `on`: the milliseconds that any event but a drop takes, and a command for it by its name
    * `wait`, in the query: the milliseconds that `handle_params` takes

  A command is an operation of `DemoLab.Lists`, perhaps with `"at"` for a sorted stream. It is answered with
  the event `"lists"`, which holds the command's `"version"` and what the server then has. Every view answers
  `"drain"` with the event `"drained"`, once it has no late render to come.

  The room's `"answer"` says what a drop gets, after its `"delay"`:

    * `"render"`, the default: the move, rendered with the reply
    * `"later"`: the move, rendered after the reply by the room's `"lag"`, or else 50 ms
    * `"silent"`: the move, never rendered
    * `"elsewhere"`: a move to the top of the target
    * `"ignore"`, `"refuse"` and `"crash"`: no move

  A command may have a `"lag"` too. An `"echo"`, in either, is the lag in the room's other views. Unless the
  lists are `sorted`, a render holds all the changes before it, and one that was overtaken is dropped.
  """
  use DemoWeb, :live_view

  alias Demo.Store
  alias DemoLab.Lists
  alias Phoenix.LiveView.JS
  alias Phoenix.LiveView.Socket

  @names [:left, :right, :spare]

  @typedoc "A state, the item that changed if it is only one, and the options of its stream insert."
  @type change :: %{lists: Lists.t(), ids: [String.t()], at: integer(), limit: integer() | nil}

  defmodule Column do
    @moduledoc "Renders its own list with the reply. The other list of a move follows in a second diff."
    use Phoenix.LiveComponent

    alias DemoLab.ListsLive

    @impl true
    @spec update(map(), Socket.t()) :: {:ok, Socket.t()}
    def update(assigns, socket) do
      lists = Lists.later(assigns.lists, socket.assigns[:lists] || assigns.lists)
      {:ok, assign(socket, %{assigns | lists: lists})}
    end

    @impl true
    @spec handle_event(String.t(), map(), Socket.t()) ::
            {:noreply, Socket.t()} | {:reply, map(), Socket.t()}
    def handle_event("move", drop, socket) do
      case ListsLive.answer(socket.assigns.topic, drop) do
        {:render, change} -> {:noreply, assign(socket, lists: change.lists)}
        {:error, reason} -> {:reply, %{error: reason}, socket}
        _unrendered -> {:noreply, socket}
      end
    end

    def handle_event(_event, _payload, socket) do
      Process.sleep(socket.assigns.options["slow"] || 0)
      {:noreply, socket}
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

  defmodule Nested do
    @moduledoc "The second view. It is a module of its own since only a root may have `handle_params/3`."
    use Phoenix.LiveView

    alias DemoLab.ListsLive

    @impl true
    @spec mount(term(), map(), Socket.t()) :: {:ok, Socket.t()}
    def mount(_params, %{"query" => query}, socket), do: ListsLive.mount(query, %{}, socket)

    @impl true
    defdelegate handle_event(event, payload, socket), to: ListsLive

    @impl true
    defdelegate handle_info(message, socket), to: ListsLive

    @impl true
    @spec render(map()) :: Phoenix.LiveView.Rendered.t()
    def render(assigns) do
      ~H"""
      <div id="nested-bridge" phx-hook="LiveBridge" style="display: contents">
        <ListsLive.column
          name={:right}
          stream={@streams.right}
          lists={@lists}
          topic={@topic}
          options={@options}
        />
        <ListsLive.column
          name={:spare}
          stream={@streams.spare}
          lists={@lists}
          topic={@topic}
          options={@options}
        />
      </div>
      """
    end
  end

  @impl true
  @spec mount(map(), map(), Socket.t()) :: {:ok, Socket.t()}
  def mount(params, _session, socket) do
    topic = DemoLab.Commands.topic(params)
    if connected?(socket), do: enter(topic, socket)
    lists = Lists.get(topic)

    socket =
      socket
      |> assign(page_title: "Lists", topic: topic, query: params)
      |> assign(lists: lists, shown: lists, late: 0, drain: nil, note: "")
      |> read_options()

    {:ok,
     Enum.reduce(names(socket), socket, fn name, socket ->
       prefix = if socket.assigns.options["shared"], do: "item", else: name

       socket
       |> stream_configure(name, dom_id: &"#{prefix}-#{&1.id}")
       |> stream(name, lists[name].items)
     end)}
  end

  @impl true
  @spec handle_params(map(), String.t(), Socket.t()) :: {:noreply, Socket.t()}
  def handle_params(params, _uri, socket) do
    Process.sleep(String.to_integer(params["wait"] || "0"))
    {:noreply, socket}
  end

  @doc "Takes a drop as the room's `\"answer\"` says."
  @spec answer(String.t(), map()) :: {:render | :silent, change()} | {:error, String.t()} | :ok
  def answer(topic, drop) do
    script = Store.get(topic, %{})
    if script["delay"], do: Process.sleep(script["delay"])
    place = Map.take(drop, ~w(id prev next new swap onto locked))
    move = %{"op" => "move", "list" => drop["to"]["id"], "echo" => script["echo"]}
    move = &perform(topic, Map.merge(&1, move))

    case script["answer"] || "render" do
      "render" ->
        with {:ok, change} <- move.(place), do: {:render, change}

      "silent" ->
        with {:ok, change} <- move.(place), do: {:silent, change}

      "elsewhere" ->
        with {:ok, change} <- move.(%{"id" => drop["id"], "new" => 0}), do: {:render, change}

      "later" ->
        with {:ok, _change} <- move.(Map.put(place, "lag", script["lag"] || 50)), do: :ok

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
      {:render, change} -> {:noreply, show(socket, change)}
      {:silent, change} -> {:noreply, assign(socket, shown: change.lists)}
      {:error, reason} -> {:reply, %{error: reason}, socket}
      :ok -> {:noreply, socket}
    end
  end

  def handle_event(event, payload, socket) do
    %{options: options, note: note} = socket.assigns
    Process.sleep(options["slow"] || 0)
    socket = assign(socket, note: payload["note"] || note)
    command = options["on"][event]
    {:noreply, if(command, do: run(socket, command), else: socket)}
  end

  @impl true
  @spec handle_info(term(), Socket.t()) :: {:noreply, Socket.t()}
  def handle_info(:changed, socket), do: {:noreply, socket}

  def handle_info({:change, change, from, command}, socket) do
    case (from != self() && command["echo"]) || command["lag"] || 0 do
      0 ->
        {:noreply, show(socket, change)}

      lag ->
        Process.send_after(self(), {:late, change}, lag)
        {:noreply, update(socket, :late, &(&1 + 1))}
    end
  end

  def handle_info({:late, change}, socket),
    do: {:noreply, socket |> show(change) |> update(:late, &(&1 - 1)) |> report_drained()}

  # This goes to the back of the mailbox, behind the broadcasts of the commands before it.
  def handle_info({:command, %{"op" => "drain", "version" => version}}, socket) do
    send(self(), {:drain, version})
    {:noreply, socket}
  end

  def handle_info({:drain, version}, socket),
    do: {:noreply, socket |> assign(drain: version) |> report_drained()}

  def handle_info({:command, command}, socket) do
    socket = read_options(socket)

    if socket.view == Nested || socket.assigns.options["viewer"] do
      {:noreply, socket}
    else
      {:noreply, socket |> run(command) |> report("lists", command["version"])}
    end
  end

  @impl true
  @spec render(map()) :: Phoenix.LiveView.Rendered.t()
  def render(assigns) do
    ~H"""
    <main id="lab" class="page" phx-hook="LiveBridge">
      <form id="form" phx-change={@options["form"] && "type"} phx-submit={@options["form"] && "type"}>
        <input name="note" aria-label="Note" /> <output>{@note}</output>
        <.dynamic_tag tag_name={wrapper_tag(@options)} id="wrapper" {wrapper_attributes(@options)}>
          <.column
            name={:left}
            stream={@streams.left}
            lists={@lists}
            topic={@topic}
            options={@options}
          />
          <%= if @options["views"] do %>
            {live_render(@socket, Nested,
              id: "nested",
              session: %{"query" => @query},
              container: {:div, style: "display: contents"}
            )}
          <% else %>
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
          <% end %>
        </.dynamic_tag>
      </form>
      {Phoenix.HTML.raw(@options["html"])}
    </main>
    """
  end

  @spec column(map()) :: Phoenix.LiveView.Rendered.t()
  def column(%{options: %{"kind" => "component"}} = assigns) do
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

  def column(%{options: %{"kind" => "stream"}} = assigns) do
    ~H"""
    <.list name={@name} options={@options} phx-update="stream">
      <.item :for={{id, item} <- @stream} id={id} item={item} options={@options} />
    </.list>
    """
  end

  def column(%{options: %{"kind" => "keyed"}} = assigns) do
    ~H"""
    <.list name={@name} options={@options}>
      <.keyed items={rows(@lists[@name], @options)} options={@options} />
    </.list>
    """
  end

  def column(assigns) do
    ~H"""
    <.list name={@name} options={@options}>
      <.item :for={item <- rows(@lists[@name], @options)} item={item} options={@options} />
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
    <lv-sortable-list id={@name} {list_attributes(@name, @options)} {@rest}>
      {render_slot(@inner_block)}
      <p :if={!@options["bare"]} id={"#{@name}-placeholder"}>Drop here</p>
    </lv-sortable-list>
    """
  end

  attr :id, :string, default: nil
  attr :item, :map, required: true
  attr :options, :map, required: true

  @spec item(map()) :: Phoenix.LiveView.Rendered.t()
  def item(assigns) do
    ~H"""
    <div id={@id || "item-#{@item.id}"} {item_attributes(@item, @options)}>
      {content(@item, @options)}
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

  defp rows(list, options),
    do: if(options["sorted"], do: Enum.sort_by(list.items, & &1.id), else: list.items)

  defp content(item, options) do
    markup = options["content"][item.id]
    if markup, do: Phoenix.HTML.raw(markup), else: item.text
  end

  defp wrapper_tag(options), do: if(options["highlight"], do: "lv-drag-highlight", else: "div")

  defp wrapper_attributes(options) do
    style = "display: grid; grid: auto / repeat(3, 200px); gap: 20px"
    merge([%{"style" => style}, options["wrapper"]])
  end

  defp list_attributes(name, options) do
    defaults = %{
      "group" => "lab",
      "items" => ".card",
      "lv-on" => "lv-reorder->move",
      "settle" => options["settle"],
      "style" => "height: 600px"
    }

    merge([defaults, options["list"], options["lists"]["#{name}"]])
  end

  defp item_attributes(item, options) do
    defaults = %{
      "class" => "card",
      "data-id" => item.id,
      "data-position" => options["sorted"] && item.position,
      "phx-remove" => options["fade"] && JS.transition("leaving", time: 400)
    }

    merge([defaults, options["item"], options["items"][item.id], item.attributes])
  end

  defp merge(maps), do: Enum.reduce(maps, %{}, &Map.merge(&2, &1 || %{}))

  defp enter(topic, socket) do
    await_abandoned_views(topic)
    Store.subscribe(topic)
    view = {self(), socket.transport_pid}
    Store.update("#{topic}:views", [], &{:ok, [view | &1]})
  end

  # A view that has lost its browser still works through the drops in its mailbox, and a "silent"
  # answer in the next view would count those as shown.
  defp await_abandoned_views(topic) do
    for {view, transport} <- Store.get("#{topic}:views", []),
        node(transport) == node() and not Process.alive?(transport) do
      monitor = Process.monitor(view)
      receive do: ({:DOWN, ^monitor, _, _, _} -> :ok)
    end
  end

  defp read_options(%{assigns: %{topic: topic, query: query}} = socket),
    do: assign(socket, options: merge([Store.get(topic, %{})["options"], query]))

  defp perform(topic, command) do
    with {:ok, lists} <- Lists.perform(topic, command) do
      change = change(lists, command)
      Phoenix.PubSub.broadcast(Demo.PubSub, topic, {:change, change, self(), command})
      {:ok, change}
    end
  end

  defp change(lists, command),
    do: %{
      lists: lists,
      ids:
        Enum.filter([command["id"], command["swap"] | Map.keys(command["locked"] || %{})], & &1),
      at: command["at"] || -1,
      limit: command["limit"]
    }

  defp run(%{assigns: %{topic: topic}} = socket, command) do
    perform(topic, command)

    if (command["lag"] || 0) > 0,
      do: socket,
      else: show(socket, change(Lists.get(topic), command))
  end

  defp report(socket, event, version) do
    lists = Lists.get(socket.assigns.topic)
    texts = Map.new(lists, fn {name, list} -> {name, Enum.map(list.items, & &1.text)} end)
    push_event(socket, event, %{version: version, lists: texts})
  end

  defp report_drained(%{assigns: %{late: 0, drain: version}} = socket) when version != nil,
    do: socket |> assign(drain: nil) |> report("drained", version)

  defp report_drained(socket), do: socket

  defp show(%{assigns: %{options: options, shown: shown, topic: topic}} = socket, change) do
    lists =
      cond do
        !options["sorted"] ->
          Lists.later(shown, change.lists)

        change.ids != [] ->
          Enum.reduce(change.ids, shown, &Lists.copy_item(&2, Lists.get(topic), &1))

        true ->
          Lists.get(topic)
      end

    socket = assign(socket, shown: lists)

    if options["kind"] == "stream",
      do: Enum.reduce(names(socket), socket, &restream(&2, &1, shown[&1], lists[&1], change)),
      else: assign(socket, lists: lists)
  end

  defp names(%{view: Nested}), do: [:right, :spare]
  defp names(socket), do: if(socket.assigns.options["views"], do: [:left], else: @names)

  defp restream(socket, name, %{reset: same} = was, %{reset: same} = now, change) do
    sorted = socket.assigns.options["sorted"]
    key = if sorted, do: & &1.id, else: & &1.placed
    kept = MapSet.new(now.items, key)
    # With a limit it is the browser that drops the surplus.
    gone = if change.limit, do: [], else: Enum.reject(was.items, &(key.(&1) in kept))
    socket = Enum.reduce(gone, socket, &stream_delete(&2, name, &1))

    for {item, index} <- Enum.with_index(now.items), item not in was.items, reduce: socket do
      socket ->
        at = if sorted, do: change.at, else: index
        stream_insert(socket, name, item, at: at, limit: change.limit)
    end
  end

  defp restream(socket, name, _was, now, _change),
    do: stream(socket, name, now.items, reset: true)
end
