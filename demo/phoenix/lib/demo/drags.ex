defmodule Demo.Drags do
  @moduledoc "Relays the `lv-drag` events of `<lv-drag-highlight>` to everyone else on a topic."

  alias Demo.Visitor

  @max_id_bytes 200
  @max_items 200

  @doc """
  Sends `{:drag, message}` to the topic's other subscribers, on every node.

  The payload comes from the client. Only its known keys are passed on, each of a bounded size, and the
  name and the colour are the server's.
  """
  @spec relay(String.t(), Visitor.t(), term()) :: :ok | {:error, term()}
  def relay(topic, visitor, %{"drag" => _, "seq" => _, "phase" => _, "id" => _} = payload) do
    drag = Map.take(payload, ~w(drag seq phase id list next prev items copy))

    if Enum.all?(drag, &valid?/1) do
      message = Map.merge(drag, %{"label" => visitor.label, "color" => visitor.color})
      Phoenix.PubSub.broadcast_from(Demo.PubSub, self(), topic, {:drag, message})
    else
      {:error, :invalid}
    end
  end

  def relay(_topic, _visitor, _payload), do: {:error, :invalid}

  defp valid?({"seq", seq}), do: is_integer(seq) and seq in 0..1_000_000_000
  defp valid?({"phase", phase}), do: phase in ~w(start move end cancel)
  defp valid?({"copy", copy}), do: is_boolean(copy)

  defp valid?({"items", ids}),
    do: is_list(ids) and length(ids) <= @max_items and Enum.all?(ids, &id?/1)

  defp valid?({key, nil}), do: key in ~w(list next prev)
  defp valid?({_key, id}), do: id?(id)

  defp id?(id), do: is_binary(id) and byte_size(id) <= @max_id_bytes
end
