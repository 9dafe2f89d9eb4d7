if Code.ensure_loaded?(Phoenix.LiveView) do
  defmodule LvElements.Live.Followers do
    @moduledoc false
    # What in a LiveView follows which topic. Each kind of follower has its own PubSub topics, with
    # one subscription for each however many follow it.

    alias LvElements.Live
    alias Phoenix.LiveView
    alias Phoenix.LiveView.Socket

    @type kind :: :lv_elements_rows | :lv_elements_drags

    @spec all(Socket.t(), kind()) :: map()
    def all(socket, kind), do: Map.get(socket.private, kind, %{})

    @doc "Adds or replaces a follower, which is a map with a `:topic`."
    @spec put(Socket.t(), kind(), term(), map()) :: Socket.t()
    def put(socket, kind, name, follower) do
      updated = LiveView.put_private(socket, kind, Map.put(all(socket, kind), name, follower))

      if LiveView.connected?(socket) do
        {old, new} = {topics(socket, kind), topics(updated, kind)}

        for {pubsub, name} <- old -- new,
            do: Phoenix.PubSub.unsubscribe(pubsub, "#{kind}:#{name}")

        for {pubsub, name} <- new -- old, do: Phoenix.PubSub.subscribe(pubsub, "#{kind}:#{name}")
      end

      updated
    end

    @doc "Attaches a lifecycle hook, unless this kind has its hooks already."
    @spec hook(Socket.t(), kind(), atom(), function()) :: Socket.t()
    def hook(socket, kind, stage, fun) do
      if all(socket, kind) == %{},
        do: LiveView.attach_hook(socket, kind, stage, fun),
        else: socket
    end

    @doc "Sends `{kind, topic, message}` to the followers on every node, less the process `except`."
    @spec broadcast(kind(), Live.topic(), term(), pid() | nil) :: :ok
    def broadcast(kind, {pubsub, name} = topic, message, except \\ nil) do
      {name, message} = {"#{kind}:#{name}", {kind, topic, message}}

      if except,
        do: Phoenix.PubSub.broadcast_from!(pubsub, except, name, message),
        else: Phoenix.PubSub.broadcast!(pubsub, name, message)
    end

    defp topics(socket, kind) do
      for {_name, follower} <- all(socket, kind), uniq: true, do: follower.topic
    end
  end
end
