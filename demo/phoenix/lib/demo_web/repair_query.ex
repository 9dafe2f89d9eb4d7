defmodule DemoWeb.RepairQuery do
  @moduledoc """
  Redirects a query that is not UTF-8, such as a link cut off in the middle of a character, to one
  that is. Plug would answer 400. It has to be a redirect, because the LiveView's socket reads the
  query again from the address bar. Goes before `Plug.Parsers`.
  """
  @behaviour Plug

  import Plug.Conn

  @impl true
  @spec init(term()) :: term()
  def init(options), do: options

  @impl true
  @spec call(Plug.Conn.t(), term()) :: Plug.Conn.t()
  def call(%{method: "GET", query_string: query} = conn, _options) do
    if query |> URI.decode_www_form() |> String.valid?() do
      conn
    else
      pairs =
        for {key, value} <- URI.query_decoder(query),
            do: {repair(key), repair(value)}

      conn
      |> put_resp_header("location", "?" <> URI.encode_query(pairs))
      |> send_resp(302, "")
      |> halt()
    end
  end

  def call(conn, _options), do: conn

  defp repair(text) do
    text |> String.chunk(:valid) |> Enum.map_join(&if(String.valid?(&1), do: &1, else: "\uFFFD"))
  end
end
