defmodule Demo.Board.Column do
  @moduledoc "A column's place in one room. Its title and limit are the same in every room."
  use Ecto.Schema

  @type t :: %__MODULE__{}

  @primary_key {:id, :string, []}
  schema "columns" do
    field :room, :string
    field :position, :integer
  end
end
