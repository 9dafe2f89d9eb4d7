defmodule Demo.Repo.Migrations.CreateColumns do
  use Ecto.Migration

  def change do
    create table(:columns, primary_key: false) do
      add :room, :string, primary_key: true
      add :id, :string, primary_key: true
      add :position, :integer, null: false
    end
  end
end
