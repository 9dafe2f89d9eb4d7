defmodule Demo.Repo do
  @moduledoc "The board's database. It runs only when `DATABASE_URL` is set."
  use Ecto.Repo, otp_app: :demo, adapter: Ecto.Adapters.Postgres

  @spec configured?() :: boolean()
  def configured?, do: Application.get_env(:demo, __MODULE__)[:url] != nil
end
