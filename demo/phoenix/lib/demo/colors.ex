defmodule Demo.Colors do
  @moduledoc "The named colours of CSS, in order of hue."

  @type t :: %{name: String.t(), hex: String.t()}

  @path Path.expand("../../priv/colors.json", __DIR__)
  @external_resource @path
  @colors @path |> File.read!() |> Jason.decode!(keys: :atoms)

  @spec all() :: [t()]
  def all, do: @colors

  @spec get(term()) :: t() | nil
  def get(name), do: Enum.find(@colors, &(&1.name == name))

  @doc "A colour some way round the wheel. Repeated, it visits every one."
  @spec next(t()) :: t()
  def next(color) do
    index = Enum.find_index(@colors, &(&1 == color))
    Enum.at(@colors, rem(index + 41, length(@colors)))
  end

  @doc "The WCAG contrast ratios against white and black, to one decimal."
  @spec contrast(t()) :: %{white: float(), black: float()}
  def contrast(%{hex: "#" <> digits}) do
    <<red, green, blue>> = Base.decode16!(digits, case: :lower)
    light = 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue) + 0.05
    %{white: Float.round(1.05 / light, 1), black: Float.round(light / 0.05, 1)}
  end

  defp linear(byte) when byte <= 10, do: byte / 255 / 12.92
  defp linear(byte), do: :math.pow((byte / 255 + 0.055) / 1.055, 2.4)
end
