if Code.ensure_loaded?(Ecto.Query) do
  defmodule LvElements.Ecto.Key do
    @moduledoc false
    # A schema's primary key, and the values of it that a browser's string can name.

    import Ecto.Query

    alias LvElements.Id

    @type t :: %{name: atom(), type: Ecto.Type.t()}

    @bigint_limit 2 ** 63

    @spec of(Ecto.Query.t()) :: t()
    def of(query) do
      with %{from: %{source: {_source, schema}}, combinations: []} when schema != nil <- query,
           [name] <- schema.__schema__(:primary_key) do
        %{name: name, type: schema.__schema__(:type, name)}
      else
        _ ->
          raise ArgumentError,
                "LvElements.Ecto needs a query on one schema with one primary key, " <>
                  "and got #{inspect(query)}"
      end
    end

    @doc "Only values that the database will take, so that a forged id finds nothing and raises nothing."
    @spec cast(t(), String.t()) :: [term()]
    def cast(%{type: type}, sent) do
      for reading <- Id.readings(sent),
          {:ok, value} <- [Ecto.Type.cast(type, reading)],
          {:ok, stored} <- [Ecto.Type.dump(type, value)],
          fits?(Ecto.Type.type(type), stored),
          do: value
    end

    defp fits?(:binary_id, id), do: Ecto.UUID.dump(id) != :error
    defp fits?(_type, id) when is_integer(id), do: abs(id) < @bigint_limit
    defp fits?(_type, _id), do: true

    @doc "Narrows a query to some ids. `type/2` sends integers as `bigint`, whatever the column."
    @spec among(Ecto.Query.t(), t(), [term()]) :: Ecto.Query.t()
    def among(query, key, ids) do
      where(
        query,
        [r],
        fragment("? = ANY(?)", field(r, ^key.name), type(^ids, ^{:array, key.type}))
      )
    end
  end
end
