defmodule MyApp.Repo do
  @moduledoc false
  use Ecto.Repo, otp_app: :lv_elements, adapter: Ecto.Adapters.Postgres
end

defmodule MyApp.Migration do
  @moduledoc false
  use Ecto.Migration

  def change do
    create table(:cards) do
      add :board_id, :integer, null: false
      add :column, :string
      add :position, :integer
      add :title, :string
    end

    create index(:cards, [:board_id, :column, :position, :id])

    create table(:folders, primary_key: false) do
      add :id, :uuid, primary_key: true
      add :owner_id, :integer, null: false
      add :parent_id, references(:folders, type: :uuid)
      add :name, :string
      add :rank, :integer
    end

    # As strict as a column gets.
    create table(:steps, primary_key: false) do
      add :id, :serial, primary_key: true
      add :card_id, references(:cards), null: false
      add :state, :string, default: "open"
      add :position, :smallint, null: false
    end

    create unique_index(:steps, [:card_id, :position])
    create constraint(:steps, :positive, check: "position > 0")
  end
end

defmodule MyApp.Card do
  @moduledoc false
  use Ecto.Schema

  schema "cards" do
    field :board_id, :integer
    field :column, :string
    field :position, :integer
    field :title, :string
  end
end

defmodule MyApp.Folder do
  @moduledoc false
  use Ecto.Schema

  @primary_key {:id, :binary_id, autogenerate: true}
  schema "folders" do
    field :owner_id, :integer
    field :parent_id, :binary_id
    field :name, :string
    field :rank, :integer
  end
end

defmodule MyApp.Step do
  @moduledoc false
  use Ecto.Schema

  schema "steps" do
    belongs_to :card, MyApp.Card
    field :state, Ecto.Enum, values: [:open, :done], default: :open
    field :position, :integer
  end
end
