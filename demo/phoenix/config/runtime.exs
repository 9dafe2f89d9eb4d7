import Config

config :demo, DemoWeb.Endpoint,
  http: [ip: {127, 0, 0, 1}, port: String.to_integer(System.get_env("PORT", "4000"))]

# The nodes to join, such as PEERS="a@127.0.0.1". Phoenix.PubSub then spans them all.
config :demo, peers: System.get_env("PEERS", "") |> String.split() |> Enum.map(&String.to_atom/1)

# With no database, the board is kept in memory like the other pages.
config :demo, Demo.Repo, url: System.get_env("DATABASE_URL")
