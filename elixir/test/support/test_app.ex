defmodule LvElements.TestApp do
  @moduledoc "Starts `MyApp`, the app of the docs' recipes, on a PostgreSQL of its own."

  @with_postgres Path.expand("../../../tools/with-postgres.sh", __DIR__)

  @spec start(keyword()) :: :ok
  def start(endpoint \\ []) do
    Logger.configure(level: :warning)
    {:ok, _apps} = Application.ensure_all_started([:ecto_sql, :postgrex, :phoenix, :bandit])

    Application.put_env(
      :lv_elements,
      MyAppWeb.Endpoint,
      [
        adapter: Bandit.PhoenixAdapter,
        check_origin: ["//127.0.0.1"],
        secret_key_base: String.duplicate("not-a-secret", 6),
        live_view: [signing_salt: "lv-elements"]
      ] ++ endpoint
    )

    children = [
      {MyApp.Repo, url: postgres(), pool_size: 25, log: false},
      {Phoenix.PubSub, name: MyApp.PubSub},
      MyAppWeb.Endpoint
    ]

    {:ok, supervisor} = Supervisor.start_link(children, strategy: :one_for_one)
    Process.unlink(supervisor)
    :ok = Ecto.Migrator.up(MyApp.Repo, 1, MyApp.Migration, log: false)
  end

  # The server lives until `cat` reads the end of its input, which is when this VM stops.
  defp postgres do
    args = ["sh", "-c", "echo $DATABASE_URL; cat"]
    port = Port.open({:spawn_executable, @with_postgres}, [:binary, :exit_status, args: args])

    receive do
      {^port, {:data, url}} ->
        Port.connect(port, spawn(Process, :sleep, [:infinity]))
        Process.unlink(port)
        String.trim(url)

      {^port, {:exit_status, _status}} ->
        raise "PostgreSQL did not start."
    end
  end
end
