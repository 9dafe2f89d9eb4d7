defmodule Demo.Recipe do
  @moduledoc "A recipe whose ingredients are added, removed and ordered by the form's parameters alone."
  use Ecto.Schema

  import Ecto.Changeset

  @type t :: %__MODULE__{}

  @primary_key false
  embedded_schema do
    field :title, :string

    embeds_many :ingredients, Ingredient, primary_key: false, on_replace: :delete do
      field :name, :string
      field :amount, :string
    end
  end

  @spec example() :: t()
  def example do
    %__MODULE__{
      title: "Pancakes",
      ingredients: [
        %__MODULE__.Ingredient{name: "Flour", amount: "200 g"},
        %__MODULE__.Ingredient{name: "Milk", amount: "300 ml"},
        %__MODULE__.Ingredient{name: "Eggs", amount: "2"}
      ]
    }
  end

  @spec changeset(t(), map()) :: Ecto.Changeset.t()
  def changeset(recipe, params \\ %{}) do
    recipe
    |> cast(params, [:title])
    |> validate_required([:title])
    |> cast_embed(:ingredients,
      with: &ingredient_changeset/2,
      sort_param: :ingredients_sort,
      drop_param: :ingredients_drop
    )
  end

  defp ingredient_changeset(ingredient, params) do
    ingredient |> cast(params, [:name, :amount]) |> validate_required([:name])
  end
end
