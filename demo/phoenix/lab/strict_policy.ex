defmodule DemoLab.StrictPolicy do
  @moduledoc "With `?csp=1`, serves a lab page under the strictest common Content Security Policy."
  @behaviour Plug

  @impl true
  @spec init(term()) :: term()
  def init(options), do: options

  @impl true
  @spec call(Plug.Conn.t(), term()) :: Plug.Conn.t()
  def call(%{params: %{"csp" => _}} = conn, _options) do
    Plug.Conn.put_resp_header(conn, "content-security-policy", "default-src 'self'")
  end

  def call(conn, _options), do: conn
end
