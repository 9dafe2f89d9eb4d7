defmodule Demo.Repo.Migrations.CreateCards do
  use Ecto.Migration

  def change do
    create table(:cards, primary_key: false) do
      add :room, :string, primary_key: true
      add :id, :string, primary_key: true
      add :column, :string, null: false
      add :position, :integer, null: false
      add :title, :string, null: false
      add :tag, :string, null: false
      add :note, :text, null: false
    end

    create index(:cards, [:room, :column, :position, :id])
  end
end
