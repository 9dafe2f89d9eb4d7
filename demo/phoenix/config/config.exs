import Config

config :demo, DemoWeb.Endpoint,
  adapter: Bandit.PhoenixAdapter,
  url: [host: "127.0.0.1"],
  check_origin: ["//127.0.0.1", "//localhost"],
  render_errors: [formats: [html: DemoWeb.ErrorHTML], layout: false],
  pubsub_server: Demo.PubSub,
  live_view: [signing_salt: "lv-elements"],
  # The demo listens on loopback and guards nothing. A real app keeps this secret.
  secret_key_base: String.duplicate("not-a-secret", 6)

config :demo, lab: config_env() in [:dev, :test]
config :phoenix, :json_library, Jason
config :logger, level: if(config_env() == :test, do: :warning, else: :info)
