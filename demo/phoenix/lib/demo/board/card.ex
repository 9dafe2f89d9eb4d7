defmodule Demo.Board.Card do
  @moduledoc "A card. Its id is unique within its room, and every query names a room."
  use Ecto.Schema

  @type t :: %__MODULE__{}

  @primary_key {:id, :string, []}
  schema "cards" do
    field :room, :string
    field :column, :string
    field :position, :integer
    field :title, :string
    field :tag, :string
    field :note, :string
  end
end
