defmodule Demo.Store do
  @moduledoc """
  Stands where a database would: state that every browser in a room shares, in memory.
  Each state is kept under a PubSub topic, whose subscribers get `:changed` after an update.
  In a cluster an update is copied to the other nodes, and the last copy to arrive wins.
  """
  use Agent

  @spec start_link(term()) :: Agent.on_start()
  def start_link(_), do: Agent.start_link(fn -> %{} end, name: __MODULE__)

  @doc "The room that `?room=` names. Everyone else meets in the lobby."
  @spec room(map()) :: String.t()
  def room(%{"room" => room}) when is_binary(room) do
    if room =~ ~r/\A[A-Za-z0-9_-]{1,64}\z/, do: room, else: "lobby"
  end

  def room(_params), do: "lobby"

  @spec subscribe(String.t()) :: :ok | {:error, term()}
  def subscribe(topic), do: Phoenix.PubSub.subscribe(Demo.PubSub, topic)

  @spec get(String.t(), state) :: state when state: term()
  def get(topic, initial), do: Agent.get(__MODULE__, &Map.get(&1, topic, initial))

  @doc "Runs `change` on the state, one caller at a time, and keeps the result unless it is an error."
  @spec update(String.t(), state, (state -> result)) :: result
        when state: term(), result: {:ok, state} | {:error, term()}
  def update(topic, initial, change) do
    result =
      Agent.get_and_update(__MODULE__, fn states ->
        case change.(Map.get(states, topic, initial)) do
          {:ok, state} -> {{:ok, state}, Map.put(states, topic, state)}
          {:error, reason} -> {{:error, reason}, states}
        end
      end)

    with {:ok, state} <- result do
      announce(topic)
      for node <- Node.list(), do: copy(node, topic, state)
    end

    result
  end

  defp copy(node, topic, state) do
    Agent.cast({__MODULE__, node}, fn states ->
      # Whoever reads on this news is served after the function returns.
      announce(topic)
      Map.put(states, topic, state)
    end)
  end

  defp announce(topic), do: Phoenix.PubSub.local_broadcast(Demo.PubSub, topic, :changed)
end
