defmodule Demo.Cities do
  @moduledoc "Some European cities, to search and to put on a map."

  @type city :: %{name: String.t(), lon: number(), lat: number()}

  @external_resource seed = Path.expand("../../priv/cities.json", __DIR__)
  @cities seed |> File.read!() |> Jason.decode!(keys: :atoms)

  @doc "The first five whose names hold this text."
  @spec search(String.t()) :: [city()]
  def search(text) do
    text = text |> String.trim() |> String.downcase()
    @cities |> Enum.filter(&String.contains?(String.downcase(&1.name), text)) |> Enum.take(5)
  end

  @doc "Those inside a map's edges. The edges come from the client, so they may be anything."
  @spec within(map()) :: [city()]
  def within(%{"west" => west, "east" => east, "south" => south, "north" => north})
      when is_number(west) and is_number(east) and is_number(south) and is_number(north) do
    Enum.filter(
      @cities,
      &(&1.lon >= west and &1.lon <= east and &1.lat >= south and &1.lat <= north)
    )
  end

  def within(_edges), do: []
end
