defmodule DemoLab.Commands do
  @moduledoc """
  Lets a test act as the server: `POST /lab/commands?room=…` with a JSON object.

  What is under `"set"` is merged into the room's stored state. The rest is sent to the room's lab pages
  as `{:command, map}`. Only JSON is taken, which another site's page cannot send without a preflight.
  """
  @behaviour Plug

  import Plug.Conn

  alias Demo.Store

  @spec topic(map()) :: String.t()
  def topic(params), do: "lab:#{Store.room(params)}"

  @impl true
  @spec init(term()) :: term()
  def init(options), do: options

  @impl true
  @spec call(Plug.Conn.t(), term()) :: Plug.Conn.t()
  def call(conn, _options) do
    if get_req_header(conn, "content-type") == ["application/json"] do
      topic = topic(conn.query_params)
      {set, command} = Map.pop(conn.body_params, "set")
      if is_map(set), do: Store.update(topic, %{}, &{:ok, Map.merge(&1, set)})
      if command != %{}, do: Phoenix.PubSub.broadcast(Demo.PubSub, topic, {:command, command})
      send_resp(conn, 204, "")
    else
      send_resp(conn, 404, "Not Found")
    end
  end
end
