defmodule Demo.Application do
  @moduledoc false
  use Application

  @impl true
  @spec start(Application.start_type(), term()) :: Supervisor.on_start()
  def start(_type, _args) do
    Enum.each(Application.get_env(:demo, :peers, []), &Node.connect/1)
    children = database() ++ [{Phoenix.PubSub, name: Demo.PubSub}, Demo.Store, DemoWeb.Endpoint]
    Supervisor.start_link(children, strategy: :one_for_one, name: Demo.Supervisor)
  end

  defp database do
    if Demo.Repo.configured?(), do: [Demo.Repo, {Ecto.Migrator, repos: [Demo.Repo]}], else: []
  end
end
