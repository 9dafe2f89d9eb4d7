if Code.ensure_loaded?(Phoenix.LiveView) do
  defmodule LvElements.Live.Drags do
    @moduledoc false
    # The relay behind `LvElements.Live.relay_drags/3`.

    alias LvElements.Live.Followers
    alias Phoenix.LiveView.Socket

    @kind :lv_elements_drags
    @max_id_bytes 200
    @max_items 200

    @spec start(Socket.t(), LvElements.Live.topic(), keyword()) :: Socket.t()
    def start(socket, topic, opts) do
      sender = for key <- [:label, :color], opts[key], into: %{}, do: {"#{key}", opts[key]}

      socket
      |> Followers.hook(@kind, :handle_event, &relay/3)
      |> Followers.hook(@kind, :handle_info, &show/2)
      |> Followers.put(@kind, opts[:event], %{topic: topic, sender: sender})
    end

    defp relay(event, params, socket) do
      case Followers.all(socket, @kind) do
        %{^event => %{topic: topic, sender: sender}} ->
          with {:ok, drag} <- check(params) do
            Followers.broadcast(@kind, topic, Map.merge(drag, sender), self())
          end

          {:halt, socket}

        _other_events ->
          {:cont, socket}
      end
    end

    defp show({@kind, topic, drag}, socket) do
      {:halt,
       for {event, %{topic: ^topic}} <- Followers.all(socket, @kind), reduce: socket do
         socket -> Phoenix.LiveView.push_event(socket, event, drag)
       end}
    end

    defp show(_message, socket), do: {:cont, socket}

    defp check(%{"drag" => _, "seq" => _, "phase" => _, "id" => _} = params) do
      drag = Map.take(params, ~w(drag seq phase id list next prev onto items copy))
      if Enum.all?(drag, &valid?/1), do: {:ok, drag}, else: :error
    end

    defp check(_params), do: :error

    defp valid?({"seq", seq}), do: seq in 0..1_000_000_000
    defp valid?({"phase", phase}), do: phase in ~w(start move end cancel)
    defp valid?({"copy", copy}), do: is_boolean(copy)

    defp valid?({"items", ids}),
      do: is_list(ids) and length(ids) <= @max_items and Enum.all?(ids, &id?/1)

    defp valid?({key, nil}), do: key in ~w(list next prev)
    defp valid?({_key, id}), do: id?(id)

    defp id?(id), do: is_binary(id) and byte_size(id) <= @max_id_bytes
  end
end
