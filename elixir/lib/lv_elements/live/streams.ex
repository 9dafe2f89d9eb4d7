if Code.ensure_loaded?(Phoenix.LiveView) do
  defmodule LvElements.Live.Streams do
    @moduledoc false
    # The streams behind `LvElements.Live.stream_shared/4`. `shown` has the list that each row is in
    # on this page, so that a row is deleted only when it leaves one, and otherwise keeps its node.

    alias LvElements.Live.Followers
    alias Phoenix.{Component, LiveView}
    alias Phoenix.LiveView.Socket

    @kind :lv_elements_rows

    @spec start(Socket.t(), atom(), LvElements.Live.topic(), keyword()) :: Socket.t()
    def start(socket, name, topic, opts) do
      opts = Keyword.validate!(opts, [:read, :list, :lists, :count])
      check!(opts)

      shared = %{
        name: name,
        topic: topic,
        read: opts[:read],
        list: opts[:list],
        lists: opts[:lists] || [nil],
        count: opts[:count],
        shown: %{}
      }

      # Subscribed before the read, so that no change falls between the two.
      socket =
        socket
        |> Followers.hook(@kind, :handle_info, &hear/2)
        |> Followers.put(@kind, name, shared)

      rows = read(shared, :all)
      by_list = Enum.group_by(rows, &list_of(shared, &1))

      shared.lists
      |> Enum.reduce(socket, &reset(&2, shared, &1, Map.get(by_list, &1, [])))
      |> remember(shared, Map.new(rows, &{&1.id, list_of(shared, &1)}))
    end

    @spec announce(LvElements.Live.topic(), [term()]) :: :ok
    def announce(topic, ids), do: Followers.broadcast(@kind, topic, ids)

    defp check!(opts) do
      cond do
        not (match?({_repo, _query}, opts[:read]) or is_function(opts[:read], 0)) ->
          raise ArgumentError, "stream_shared/4 needs :read, as {repo, query} or a function"

        is_nil(opts[:list]) != is_nil(opts[:lists]) ->
          raise ArgumentError, "stream_shared/4 needs :list and :lists together"

        true ->
          :ok
      end
    end

    defp reset(socket, shared, list, rows) do
      stream = stream_name(shared, list)

      if socket.assigns[:streams][stream] do
        LiveView.stream(socket, stream, rows, reset: true)
      else
        # The closure must not hold `shared`, which it would keep for as long as the stream.
        name = shared.name

        socket
        |> LiveView.stream_configure(stream, dom_id: &dom_id(name, &1.id))
        |> LiveView.stream(stream, rows)
      end
    end

    defp hear({@kind, topic, ids}, socket) do
      {:halt,
       for {_name, %{topic: ^topic} = shared} <- Followers.all(socket, @kind), reduce: socket do
         socket -> refresh(socket, shared, ids)
       end}
    end

    defp hear(_message, socket), do: {:cont, socket}

    defp refresh(socket, shared, ids) do
      rows = read(shared, ids)
      now = Map.new(rows, &{&1.id, list_of(shared, &1)})

      socket =
        for {id, list} <- Map.take(shared.shown, ids),
            Map.fetch(now, id) != {:ok, list},
            reduce: socket do
          socket ->
            stream = stream_name(shared, list)
            LiveView.stream_delete_by_dom_id(socket, stream, dom_id(shared.name, id))
        end

      rows
      |> Enum.reduce(socket, &LiveView.stream_insert(&2, stream_name(shared, now[&1.id]), &1))
      |> remember(shared, shared.shown |> Map.drop(ids) |> Map.merge(now))
    end

    defp remember(socket, shared, shown) do
      socket = Followers.put(socket, @kind, shared.name, %{shared | shown: shown})

      if shared.count,
        do: Component.assign(socket, shared.count, count(shared, shown)),
        else: socket
    end

    defp count(%{list: nil}, shown), do: map_size(shown)

    defp count(shared, shown) do
      Map.merge(Map.new(shared.lists, &{&1, 0}), Enum.frequencies(Map.values(shown)))
    end

    defp read(shared, ids) do
      Enum.filter(load(shared.read, ids), &(list_of(shared, &1) in shared.lists))
    end

    defp load({repo, query}, :all), do: repo.all(query)
    defp load(all, :all), do: all.()

    if Code.ensure_loaded?(Ecto.Query) do
      defp load({repo, query}, ids) do
        require Ecto.Query
        repo.all(Ecto.Query.where(query, [row], row.id in ^ids))
      end
    end

    defp load(all, ids) do
      wanted = MapSet.new(ids)
      Enum.filter(all.(), &(&1.id in wanted))
    end

    defp list_of(%{list: nil}, _row), do: nil
    defp list_of(%{list: field}, row), do: Map.fetch!(row, field)

    defp stream_name(%{list: nil, name: name}, _list), do: name
    defp stream_name(%{name: name}, list), do: "#{name}-#{list}"

    defp dom_id(name, id), do: "#{name}-#{id}"
  end
end
