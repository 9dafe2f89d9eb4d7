if Code.ensure_loaded?(Phoenix.LiveView) do
  defmodule LvElements.Live do
    @moduledoc """
    Answers drops, and shares rows and drags between LiveViews.

    A topic is a `{pubsub, name}` pair such as `{MyApp.PubSub, "board:1"}`. Its messages are apart
    from your own of that name, and never reach your `handle_info/2`. Whoever mounts with a topic
    hears it, so authorise first.
    """

    alias LvElements.Live.{Drags, Streams}
    alias Phoenix.LiveView.Socket

    @type topic :: {pubsub :: atom(), name :: String.t()}

    @sentences %{
      not_found: "It is no longer there.",
      unknown_list: "It cannot go there.",
      cycle: "It cannot go inside itself.",
      copy: "It cannot be copied there."
    }

    @doc """
    Turns the result of a move into the return value of `handle_event/3`.

    An error is replied as `%{error: sentence}`, which sends the item back and is read out by screen
    readers. A string is sent as it is, so pass your own to translate. Any other reason becomes an
    English sentence that gives nothing of it away.
    """
    @spec reply(Socket.t(), :ok | {:ok, term()} | {:error, term()}) ::
            {:noreply, Socket.t()} | {:reply, %{error: String.t()}, Socket.t()}
    def reply(%Socket{} = socket, :ok), do: {:noreply, socket}
    def reply(%Socket{} = socket, {:ok, _value}), do: {:noreply, socket}

    def reply(%Socket{} = socket, {:error, reason}),
      do: {:reply, %{error: sentence(reason)}, socket}

    defp sentence(reason) when is_binary(reason), do: reason
    defp sentence(reason), do: Map.get(@sentences, reason, "The move was not saved.")

    @doc """
    Streams rows, and keeps them as they are stored whenever `broadcast/2` names some on the topic.

        stream_shared(socket, :cards, topic, read: {Repo, cards}, list: :column, lists: ~w(todo done))

    A broadcast carries only ids, and each LiveView reads those rows again. So broadcasts may arrive
    late or in any order, and nobody sees a row that their own `:read` does not return. Rows are
    not sent with `at:`. Give the list `order-by="position"` and each item a `data-position`.

    ## Options

      * `:read` - required. A `{repo, query}` pair with no limit, or a function that returns all
        the rows. Each row has an `:id`, and its DOM id is `"\#{name}-\#{id}"`.
      * `:list` and `:lists` - the field that says which list a row is in, and the values to show.
        Each gets a stream, `@streams["\#{name}-\#{value}"]`. Without them there is one, `name`.
      * `:count` - an assign to keep the number of rows in: with `:lists`, a map by value.

    Call it in a LiveView, not a LiveComponent. Call it again to change the topic or the options.
    """
    @spec stream_shared(Socket.t(), atom(), topic(), keyword()) :: Socket.t()
    def stream_shared(%Socket{} = socket, name, {_pubsub, _name} = topic, opts) do
      Streams.start(socket, name, topic, opts)
    end

    @doc """
    Tells every `stream_shared/4` on the topic, the caller's too, of rows that were moved, added,
    edited or deleted. Call it after the commit.

    It takes `{:ok, rows}` or `{:ok, row}` and returns it. It passes an error through in silence.
    """
    @spec broadcast(result, topic()) :: result
          when result: {:ok, [map()] | map()} | {:error, term()}
    def broadcast({:ok, rows} = result, {_pubsub, _name} = topic) do
      Streams.announce(topic, for(row <- List.wrap(rows), do: row.id))
      result
    end

    def broadcast({:error, _reason} = result, {_pubsub, _name}), do: result

    @doc """
    Relays the drags of `<lv-drag-highlight lv-on="lv-drag->drag" lv-handle="drag->show()">` to
    the topic's other LiveViews, and shows theirs.

    Only a message's known keys are passed on, each of a bounded size. The name and the colour are
    the server's, so nobody can drag under another's.

    ## Options

      * `:label` and `:color` - the name and CSS colour that others see.
      * `:event` - the name in `lv-on` and `lv-handle`. `"drag"` by default.

    Call it in a LiveView, not a LiveComponent. Call it again to change the topic or the options.
    """
    @spec relay_drags(Socket.t(), topic(), keyword()) :: Socket.t()
    def relay_drags(%Socket{} = socket, {_pubsub, _name} = topic, opts \\ []) do
      Drags.start(socket, topic, Keyword.validate!(opts, [:label, :color, event: "drag"]))
    end
  end
end
